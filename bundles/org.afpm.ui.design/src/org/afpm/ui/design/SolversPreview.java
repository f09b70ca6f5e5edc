package org.afpm.ui.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.engine.ContributionKind;
import org.afpm.physics.Admission;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.SolverException;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.CardList;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Icons;
import org.afpm.ui.Jobs;
import org.afpm.ui.PagePreview;
import org.afpm.ui.Styles;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The installed solvers beside the solvers page, each with whether it can treat the design. */
public final class SolversPreview implements PagePreview {
  private record Verdict(String id, CardList.Card card) {}

  private record Question(List<FieldSolver> solvers, Optional<Machine> machine) {}

  private CardList<Verdict> list;
  private Question asked;

  @Override
  public void create(Composite parent, DesignSession session) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 10, 0).applyTo(area);
    Styles.heading(new Label(area, SWT.NONE)).setText("Installed solvers");
    list = Controls.fill(new CardList<>(area, Verdict.class, Verdict::card), 100, 100);
    list.viewer()
        .addDoubleClickListener(
            event ->
                list.selection().stream()
                    .filter(any -> !session.readOnly())
                    .findFirst()
                    .ifPresent(
                        verdict -> session.set("Field solver", Map.of("solver.id", verdict.id()))));
    session.onChange(list, () -> ask(session));
    ask(session);
  }

  /** Asks on a thread of its own, as an objection is a plug-in's code. */
  private void ask(DesignSession session) {
    List<FieldSolver> solvers = session.engine().contributions().of(ContributionKind.SOLVER);
    Optional<Machine> machine = session.machine();
    Question question = new Question(solvers, machine);
    if (question.equals(asked)) {
      return;
    }
    asked = question;
    Jobs.detach(
        "Asking solvers",
        () -> {
          List<Optional<String>> objections =
              solvers.stream()
                  .map(solver -> machine.flatMap(each -> objection(solver, each)))
                  .toList();
          Jobs.onUiThread(
              list,
              () -> {
                if (asked == question) {
                  list.show(
                      IntStream.range(0, solvers.size())
                          .mapToObj(i -> verdict(solvers.get(i), objections.get(i)))
                          .toList(),
                      "No solver is installed.");
                }
              });
        });
  }

  private static Optional<String> objection(FieldSolver solver, Machine machine) {
    try {
      return Admission.objection(solver, machine);
    } catch (InvalidInputException | SolverException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static Verdict verdict(FieldSolver solver, Optional<String> objection) {
    String time =
        switch (solver.speed()) {
          case INSTANT -> "milliseconds";
          case INTERACTIVE -> "seconds";
          case SLOW -> "seconds to minutes";
        };
    return new Verdict(
        solver.id(),
        objection
            .map(
                reason ->
                    new CardList.Card(
                        Icons.UNSUITED.image(), solver.id() + " · not for this design", reason))
            .orElseGet(
                () ->
                    new CardList.Card(
                        Icons.SUITED.image(), solver.id() + " · " + time, solver.name())));
  }
}
