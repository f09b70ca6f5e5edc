package org.afpm.engine;

import org.afpm.model.design.Design;
import org.afpm.physics.Admission;
import org.afpm.physics.Simulation;
import org.afpm.solver.Analysis;
import org.afpm.solver.Exporter;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.machine.Machine;

/**
 * A design that is to be analysed, reported or exported.
 *
 * @param engine with its contributions
 * @param design which no other thread may change meanwhile
 * @param solver the id of the solver whose results are wanted
 * @param fileName stands in for a missing name of the design
 * @param noLoad whether the working current is left out
 */
public record Subject(
    Engine engine, Design design, String solver, String fileName, boolean noLoad) {
  public String title() {
    return design.getName().isBlank() ? fileName : design.getName();
  }

  public Machine machine() {
    return Snapshot.of(design).orRefuse();
  }

  public Subject solvedBy(String other) {
    return new Subject(engine, design, other, fileName, noLoad);
  }

  public Simulation simulation() {
    return engine.prepare(design, solver);
  }

  /**
   * The same with the solver that an analysis works with, or bad input if either cannot treat it.
   */
  public Subject admittedBy(Analysis analysis) {
    Subject own = solvedBy(analysis.solver().orElse(solver));
    Admission.require(analysis, own.simulation().machine());
    return own;
  }

  public AnalysisRun analyse(Task<Analysis> task, Progress progress) {
    Analysis analysis = task.contribution();
    TaskContext context = new TaskContext(admittedBy(analysis), task);
    long start = System.nanoTime();
    Findings findings = Simulation.guarded(analysis, () -> analysis.run(context, progress));
    analysis.figures().forEach(figure -> requireUnit(analysis, figure, findings));
    return new AnalysisRun(
        task,
        context.digests(),
        context.solved(context.simulation().finished(start, findings.result())),
        findings,
        context.kept(),
        context.used());
  }

  /** A study compares a figure with limits in its declared unit. */
  private static void requireUnit(Analysis analysis, Figure figure, Findings findings) {
    Scalar found = findings.result().scalars().get(figure.key());
    if (found != null && !found.unit().equals(figure.unit())) {
      throw new SolverException(
          "%s declares %s in %s, but gives it in %s."
              .formatted(analysis.id(), figure.key(), figure.unit(), found.unit()));
    }
  }

  /** An exporter's files, of which there is at least one. */
  public Exporter.Output export(Task<Exporter> task, String extension, Progress progress) {
    Exporter exporter = task.contribution();
    Admission.require(exporter, machine());
    Exporter.Output output =
        Simulation.guarded(
            exporter, () -> exporter.export(new TaskContext(this, task), extension, progress));
    if (output.files().isEmpty()) {
      throw new InvalidInputException(
          ("There is nothing to export. " + String.join(" ", output.notices())).strip());
    }
    return output;
  }
}
