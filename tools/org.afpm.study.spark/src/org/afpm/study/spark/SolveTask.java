package org.afpm.study.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.afpm.engine.Engine;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.study.Candidate;
import org.afpm.study.RowSolver;
import org.afpm.study.StudyInput;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.ThreadWorkers;
import org.afpm.study.Workers;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;

/** Solves some designs on one core of an executor. */
record SolveTask(StudyInput input) implements FlatMapFunction<Iterator<Candidate>, StudyRow> {
  /** The executor's tasks share it, since making one may take a solve. */
  private static RowSolver latest;

  @Override
  public Iterator<StudyRow> call(Iterator<Candidate> candidates) {
    Progress progress = Progress.cancelledWhen(TaskContext.get()::isInterrupted);
    List<StudyRow> rows = new ArrayList<>();
    try (Workers core = new ThreadWorkers(1)) {
      core.solve(solver(input, progress), candidates, rows::add, progress);
    }
    return rows.iterator();
  }

  private static synchronized RowSolver solver(StudyInput input, Progress progress) {
    if (latest == null || !latest.input().equals(input)) {
      StudyPlan plan = StudyPlan.of(input, Engine.standard());
      if (!plan.input().versions().equals(input.versions())) {
        throw new SolverException(
            "The study needs "
                + input.versions()
                + ", but an executor has "
                + plan.input().versions()
                + ".");
      }
      latest = new RowSolver(plan, progress);
    }
    return latest;
  }
}
