package org.afpm.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Engine;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.io.Digest;
import org.afpm.io.UserFiles;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Result;

/**
 * The analyses whose figures a study names, as in {@code map.torque.peak}. Their options are among
 * the study's settings, as in {@code map.steps}, and are no part of its designs.
 */
record Analyses(List<Task<Analysis>> tasks) {
  /** Of a file's digest, which stands in messages. */
  private static final int DIGITS = 16;

  static Analyses of(List<String> figures, Map<String, String> settings, Engine engine) {
    List<String> terms = figures.stream().flatMap(figure -> Trial.terms(figure).stream()).toList();
    List<Task<Analysis>> tasks = new ArrayList<>();
    for (Analysis analysis : engine.contributions().of(ContributionKind.ANALYSIS)) {
      Map<String, String> own = new LinkedHashMap<>(settings);
      own.keySet().removeIf(key -> !key.startsWith(prefix(analysis)));
      if (figures(analysis).anyMatch(terms::contains)) {
        tasks.add(Task.qualified(analysis, own));
      } else if (!own.isEmpty()) {
        throw new InvalidInputException(
            "%s is an option of an analysis, but no objective, constraint or hold names one of its figures: %s."
                .formatted(
                    own.keySet().iterator().next(),
                    figures(analysis).collect(Collectors.joining(", "))));
      }
    }
    return new Analyses(tasks);
  }

  /** The figures of all installed analyses. */
  static List<String> figures(Engine engine) {
    return engine.contributions().of(ContributionKind.ANALYSIS).stream()
        .flatMap(Analyses::figures)
        .toList();
  }

  /** Their options by their keys, but for any key that a design has. */
  static Map<String, Option> options(Engine engine) {
    Map<String, Option> options = new LinkedHashMap<>();
    for (Analysis analysis : engine.contributions().of(ContributionKind.ANALYSIS)) {
      Task.options(analysis)
          .forEach(option -> options.put(prefix(analysis) + option.key(), option));
    }
    Input.keys(engine).forEach(options::remove);
    return options;
  }

  /**
   * What besides the study's text decides their figures: their versions, and their files' contents.
   */
  List<String> versions() {
    List<String> versions = new ArrayList<>();
    for (Task<Analysis> task : tasks) {
      String name = "analysis/" + task.contribution().id();
      versions.add(name + " " + task.contribution().version());
      task.files()
          .forEach(
              (key, file) ->
                  versions.add(
                      name
                          + "."
                          + key
                          + " "
                          + Digest.of(UserFiles.read(file)).substring(0, DIGITS)));
    }
    return versions;
  }

  /**
   * An analysis may solve with any solver and model, and the versions are recorded before it runs.
   */
  Stream<Contribution> mayUse(Engine engine) {
    return engine.contributions().all().stream()
        .filter(each -> !tasks.isEmpty() && ContributionKind.of(each).inDesign());
  }

  /** A design's run with the declared figures, the checks and the warnings of each analysis. */
  Result addedTo(Result run, Subject subject, Progress progress) {
    Result.Builder all = Result.builder().add(run);
    for (Task<Analysis> task : tasks) {
      String prefix = prefix(task.contribution());
      Result found = subject.analyse(task, progress).run().result();
      for (Figure figure : task.contribution().figures()) {
        String key = prefix + figure.key();
        if (run.scalars().containsKey(key)) {
          all.warning(
              "The run has %s already, so that of the analysis %s is left out."
                  .formatted(key, task.contribution().id()));
        } else if (found.scalars().containsKey(figure.key())) {
          all.scalar(key, found.scalars().get(figure.key()));
        }
      }
      found
          .checks()
          .forEach(
              check ->
                  all.check(
                      new Check(
                          prefix + check.id(), check.label(), check.status(), check.message())));
      found.warnings().forEach(all::warning);
    }
    return all.build();
  }

  private static Stream<String> figures(Analysis analysis) {
    return analysis.figures().stream().map(figure -> prefix(analysis) + figure.key());
  }

  private static String prefix(Analysis analysis) {
    return analysis.id() + ".";
  }
}
