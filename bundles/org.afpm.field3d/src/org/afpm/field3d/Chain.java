package org.afpm.field3d;

import org.afpm.solver.Progress;

/** Solves positions one after the other, each from the solution of the one before. */
public interface Chain extends AutoCloseable {
  /** Takes a progress that only cancels. */
  Solved solve(Position position, Progress progress);

  @Override
  void close();
}
