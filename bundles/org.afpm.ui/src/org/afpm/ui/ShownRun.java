package org.afpm.ui;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.afpm.engine.Contributions;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.project.StoredRun;

/**
 * A run as views show it.
 *
 * @param title what it is a run of, for headings and legends
 * @param design its input, which nobody may change
 * @param run the solver and its result
 * @param stale a sentence on why the figures may no longer hold
 */
public record ShownRun(String title, Design design, Run run, Optional<String> stale) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  /** A run from a file, stale if the contributions that solved it have changed since. */
  public static ShownRun of(StoredRun stored, Contributions installed) {
    return new ShownRun(
        stored.source() + ", " + localTime(stored.time()),
        stored.design(),
        stored.run(),
        stored.outdated(installed));
  }

  /** A moment as the workbench writes it everywhere. */
  public static String localTime(Instant time) {
    return TIME.format(time.atZone(ZoneId.systemDefault()));
  }
}
