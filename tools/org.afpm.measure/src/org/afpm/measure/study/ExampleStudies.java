package org.afpm.measure.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.model.study.Study;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;
import org.afpm.study.ThreadWorkers;
import org.afpm.study.Workers;

/** Runs studies for measurements and tests, in a folder that is deleted afterwards. */
public final class ExampleStudies {
  private ExampleStudies() {}

  public static Path path(String name) {
    return Designs.ROOT
        .resolve("examples")
        .resolve("studies")
        .resolve(name + Studies.FORMAT.extension());
  }

  /** An example, after a change to it. */
  public static StudyPlan plan(String name, Consumer<Study> change) {
    Study study = Studies.FORMAT.read(path(name));
    change.accept(study);
    return StudyPlan.of(
        study, ModelFormat.DESIGN.read(Studies.designFile(study, path(name))), Designs.ENGINE);
  }

  public static List<StudyRow> rows(StudyPlan plan) {
    List<StudyRow> rows = new ArrayList<>();
    run(plan, Runtime.getRuntime().availableProcessors(), rows::add);
    return rows;
  }

  public static StudyRunner.Finished run(StudyPlan plan) {
    return run(plan, Runtime.getRuntime().availableProcessors(), row -> {});
  }

  static StudyRunner.Finished run(StudyPlan plan, int threads, Consumer<StudyRow> rows) {
    try (Workers workers = new ThreadWorkers(threads)) {
      Path folder = Files.createTempDirectory("afpm-study");
      try {
        return StudyRunner.run(
            plan, new ResultFiles(folder.resolve("rows.csv")), false, workers, rows, Progress.NONE);
      } finally {
        for (String name : folder.toFile().list()) {
          Files.delete(folder.resolve(name));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
