package org.afpm.study;

import java.util.Iterator;
import java.util.function.Consumer;
import org.afpm.solver.Progress;

/** Where the designs of a study are solved. */
public interface Workers extends AutoCloseable {
  /**
   * Solves every candidate, and hands on one row for each: in their order, and on the calling
   * thread.
   *
   * @throws java.util.concurrent.CancellationException soon after the progress is cancelled
   */
  void solve(
      RowSolver solver, Iterator<Candidate> candidates, Consumer<StudyRow> rows, Progress progress);

  @Override
  void close();

  /** The way to a Spark cluster, which the add-on names in {@code META-INF/services}. */
  interface Cluster {
    Workers connect(String master);
  }
}
