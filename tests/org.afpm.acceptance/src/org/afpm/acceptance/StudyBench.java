package org.afpm.acceptance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;
import org.afpm.study.ThreadWorkers;
import org.afpm.study.Workers;

/** Runs studies of He's machine with {@link FormulaSolver}. */
public final class StudyBench {
  public final FormulaSolver solver = new FormulaSolver("f", 0);
  public final Engine engine =
      new Engine(
          new Contributions(List.of(solver, new FormulaSolver("exact", 0.01))),
          Designs.ENGINE.materials());
  public final Design base =
      engine.with(
          Designs.example("he", ""),
          Designs.settings(
              "solver.id=f solver.leakage=none solver.saturation=none solver.coreLoss=none"));

  /** Takes the study's parameters and its variables, each as words of the form key=value. */
  public static Study study(String parameters, String variables) {
    Study study = Studies.FORMAT.create();
    Designs.settings(parameters)
        .forEach((key, text) -> Studies.PARAMETERS.get(key).set(study, text));
    Designs.settings(variables)
        .forEach((key, text) -> study.getVariables().add(Studies.variable(key, text)));
    return study;
  }

  public StudyPlan plan(Study study) {
    return StudyPlan.of(study, base, engine);
  }

  public StudyRunner.Finished run(
      Study study, Path out, int threads, Consumer<StudyRow> rows, Progress progress) {
    try (Workers workers = new ThreadWorkers(threads)) {
      return StudyRunner.run(plan(study), new ResultFiles(out), false, workers, rows, progress);
    }
  }

  public StudyRunner.Finished run(Study study, Path out) {
    return run(study, out, 2, row -> {}, Progress.NONE);
  }

  public List<StudyRow> rows(Study study, Path out) {
    List<StudyRow> rows = new ArrayList<>();
    run(study, out, 2, rows::add, Progress.NONE);
    return rows;
  }

  public static List<String> column(List<StudyRow> rows, String key) {
    return rows.stream().map(row -> row.settings().get(key)).toList();
  }
}
