package org.afpm.ui.study;

import java.util.Optional;
import org.afpm.study.StudyPlan;
import org.afpm.ui.DesignSession;

/**
 * What a study would do if it ran as it is edited.
 *
 * @param plan empty while the study has a problem
 * @param unsaved the base design in its editor, if that shows something else than the file holds
 */
record CheckedStudy(Optional<StudyPlan> plan, String problem, Optional<DesignSession> unsaved) {
  /** Whether rows are of an earlier version of the study, its design or the product. */
  boolean outdates(RowStore rows) {
    return plan.filter(
            now -> rows.outdated().isPresent() || !now.input().continues(rows.plan().input()))
        .isPresent();
  }

  /** A sentence with a space before it, or nothing. */
  String caution() {
    return unsaved
        .map(open -> open.file().getFileName())
        .map(" The study takes %s as it is saved, not as its editor shows it."::formatted)
        .orElse("");
  }
}
