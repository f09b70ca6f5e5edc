package org.afpm.field3d;

import java.util.function.Supplier;
import org.afpm.solver.Progress;

/** Solves positions one after the other, each from the solution of the one before. */
public interface Chain extends AutoCloseable {
  /** Takes a progress that only cancels. */
  Solved solve(Position position, Progress progress);

  /** Gives further chains that start from this one's last solution. It outlasts this chain. */
  Supplier<Chain> branches();

  @Override
  void close();
}
