package org.afpm.study;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.afpm.engine.Engine;
import org.afpm.io.Links;
import org.afpm.io.Spelling;
import org.afpm.model.Migration;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyConstraint;
import org.afpm.model.study.StudyFactory;
import org.afpm.model.study.StudyGoal;
import org.afpm.model.study.StudyHold;
import org.afpm.model.study.StudyMethod;
import org.afpm.model.study.StudyObjective;
import org.afpm.model.study.StudyPackage;
import org.afpm.model.study.StudySetting;
import org.afpm.model.study.StudyVariable;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The study file, and the making of its parts. */
public final class Studies {
  public static final ModelFormat<Study> FORMAT =
      new ModelFormat<>(
          "study",
          ".afpmstudy",
          Study.class,
          StudyPackage.eINSTANCE.getStudy(),
          List.of(Migration.ONLY_ADDS));

  public static final Parameters PARAMETERS = new Parameters(FORMAT.root());

  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private Studies() {}

  public static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(FORMAT.extension());
  }

  /** Whether the study searches for the best designs, instead of covering a given set. */
  public static boolean optimizes(Study study) {
    return study.getMethod() == StudyMethod.NSGA_II
        || study.getMethod() == StudyMethod.DIFFERENTIAL_EVOLUTION;
  }

  /** The file of the base design. */
  public static Path designFile(Study study, Path studyFile) {
    if (study.getDesign().isBlank()) {
      throw new InvalidInputException("The study names no base design.");
    }
    try {
      return studyFile.resolveSibling(study.getDesign().strip().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "design is " + Spelling.quote(study.getDesign()) + ", which is no file name.", e);
    }
  }

  /** How a study file names a design file: relative to itself, so that both can move together. */
  public static String reference(Path studyFile, Path designFile) {
    return Links.relative(studyFile.toAbsolutePath().normalize().getParent(), designFile);
  }

  /**
   * A copy in which the files that its analyses read, which its file names relative to itself, have
   * whole paths.
   */
  public static Study located(Study study, Path studyFile, Engine engine) {
    return withFiles(
        study,
        engine,
        (key, file) -> studyFile.resolveSibling(file).toAbsolutePath().normalize().toString());
  }

  /** A copy with another name for each file that its analyses read, given its key and its path. */
  public static Study withFiles(Study study, Engine engine, BiFunction<String, Path, String> name) {
    Study copy = EcoreUtil.copy(study);
    Map<String, Option> options = Analyses.options(engine);
    for (StudySetting setting : copy.getSettings()) {
      if (options.get(setting.getKey().strip()) instanceof Option.File
          && !setting.getValue().isBlank()) {
        try {
          setting.setValue(
              name.apply(setting.getKey().strip(), Path.of(setting.getValue().strip())));
        } catch (InvalidPathException e) {
          throw new InvalidInputException(
              setting.getKey()
                  + " is "
                  + Spelling.quote(setting.getValue())
                  + ", which is no file name.",
              e);
        }
      }
    }
    return copy;
  }

  /** Where the results of a study file go unless another place is named. */
  public static Path resultsFile(Path studyFile) {
    String name = studyFile.getFileName().toString();
    return studyFile.resolveSibling(name.replaceFirst("(?i)\\.afpmstudy$", "") + ".csv");
  }

  /**
   * The figures to offer for a design. It takes a solve; a slow or failing solver offers no
   * results.
   */
  public static List<String> figures(Design design, String solver, Engine engine) {
    List<String> keys = new ArrayList<>(List.of(Trial.MAGNET_VOLUME));
    keys.addAll(Analyses.figures(engine));
    try {
      Simulation simulation = engine.prepare(design, solver);
      if (simulation.solver().contribution().speed() != FieldSolver.Speed.SLOW) {
        Result result = simulation.run(false, Progress.NONE).result();
        keys.addAll(result.scalars().keySet());
        StudyRow.counts(result).forEach(count -> keys.add(count.column().key()));
      }
    } catch (InvalidInputException
        | SolverException
        | UncheckedIOException
        | CancellationException reportedByTheRun) {
      return keys;
    }
    return keys.stream().sorted().toList();
  }

  public static StudySetting setting(String key, String value) {
    StudySetting setting = FACTORY.createStudySetting();
    setting.setKey(key);
    setting.setValue(value);
    return setting;
  }

  public static StudyVariable variable(String key, String values) {
    StudyVariable variable = FACTORY.createStudyVariable();
    variable.setKey(key);
    variable.setValues(values);
    return variable;
  }

  /** An empty value stands for the base design's. */
  public static StudyHold hold(String figure, String value, String by) {
    StudyHold hold = FACTORY.createStudyHold();
    hold.setFigure(figure);
    hold.setValue(value);
    hold.setBy(by);
    return hold;
  }

  public static StudyObjective objective(String figure, StudyGoal goal) {
    StudyObjective objective = FACTORY.createStudyObjective();
    objective.setFigure(figure);
    objective.setGoal(goal);
    return objective;
  }

  /** An empty limit is none. */
  public static StudyConstraint constraint(String figure, String min, String max) {
    StudyConstraint constraint = FACTORY.createStudyConstraint();
    constraint.setFigure(figure);
    constraint.setMin(min);
    constraint.setMax(max);
    return constraint;
  }

  static int count(Study study, String key) {
    return (int) PARAMETERS.get(key).si(study);
  }
}
