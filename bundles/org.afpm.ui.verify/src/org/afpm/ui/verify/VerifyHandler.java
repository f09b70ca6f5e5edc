package org.afpm.ui.verify;

import org.afpm.solver.InvalidInputException;
import org.afpm.solver.SolverException;
import org.afpm.solver.getdp.GetDpSolver;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Errors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Verifies the design in front, or says what is in the way. */
public final class VerifyHandler extends AbstractHandler {
  static final String TITLE = "Verify in 3D";

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get()
        .ifPresent(
            session -> {
              try {
                Verification verification = Verification.of(session);
                new GetDpSolver()
                    .missingPrograms()
                    .ifPresentOrElse(
                        advice -> Errors.show(TITLE, new SolverException(advice)),
                        () ->
                            new VerifyDialog(HandlerUtil.getActiveShell(event), verification)
                                .open());
              } catch (InvalidInputException e) {
                Errors.show(TITLE, e);
              }
            });
    return null;
  }
}
