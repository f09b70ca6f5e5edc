package org.afpm.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.afpm.solver.Progress;

/** One line on a terminal with the share that is done and the time that is left. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long QUIET_NANOS = 200_000_000;

  private final PrintWriter terminal;
  private final String label;
  private final long start = System.nanoTime();
  private long drawn = start;
  private int length;

  ProgressBar(PrintWriter terminal, String label) {
    this.terminal = terminal;
    this.label = label;
  }

  @Override
  public synchronized void report(double fraction) {
    long now = System.nanoTime();
    if (now - drawn < QUIET_NANOS || fraction <= 0) {
      return;
    }
    drawn = now;
    double done = Math.min(1, fraction);
    int filled = (int) (WIDTH * done);
    long left = Math.round((now - start) / 1e9 * (1 - done) / done);
    draw(
        String.format(
            Locale.ROOT,
            "%s [%s%s] %3.0f %%, %d:%02d left",
            label,
            "#".repeat(filled),
            " ".repeat(WIDTH - filled),
            100 * done,
            left / 60,
            left % 60));
  }

  @Override
  public boolean cancelled() {
    return false;
  }

  @Override
  public synchronized void close() {
    if (length > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, length - line.length())) + "\r");
    terminal.flush();
    length = line.length();
  }
}
