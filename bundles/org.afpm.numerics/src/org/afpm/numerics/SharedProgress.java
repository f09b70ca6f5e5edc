package org.afpm.numerics;

import org.afpm.solver.Progress;

/** Splits one progress among equal jobs that run at the same time. */
public final class SharedProgress {
  private final Progress whole;
  private final double[] shares;
  private int started;
  private double sum;

  public SharedProgress(Progress whole, int jobs) {
    this.whole = whole;
    shares = new double[jobs];
  }

  /** The progress of one more job. */
  public synchronized Progress next() {
    int job = started++;
    return Progress.of(fraction -> report(job, fraction), whole::cancelled);
  }

  private synchronized void report(int job, double fraction) {
    sum += fraction - shares[job];
    shares[job] = fraction;
    whole.report(Math.min(1, sum / shares.length));
  }
}
