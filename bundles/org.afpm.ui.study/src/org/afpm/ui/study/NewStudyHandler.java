package org.afpm.ui.study;

import java.nio.file.Path;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.model.study.Study;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Machine;
import org.afpm.study.Studies;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Projects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Writes a first study beside the design in front, and opens it. */
public final class NewStudyHandler extends AbstractHandler {
  private static final String TITLE = "New Study";

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get().ifPresent(session -> Errors.attempt(TITLE, () -> create(session)));
    return null;
  }

  private static void create(DesignSession session) {
    if (session.readOnly()) {
      throw new InvalidInputException(
          "A study varies a design, and this is a stored run. Open its design first.");
    }
    String name = session.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
    Path file =
        Projects.freeFile(session.file().getParent(), name + "-study", Studies.FORMAT.extension());
    double gap = Dimension.LENGTH.toPlain(session.machine().map(Machine::airGap).orElse(1e-3));
    Study study = Studies.FORMAT.create();
    study.setDesign(Studies.reference(file, session.file()));
    study
        .getVariables()
        .add(
            Studies.variable("airGap", Decimals.brief(gap) + ":" + Decimals.brief(2 * gap) + ":6"));
    Studies.FORMAT.write(file, study);
    Editors.open(file);
  }
}
