package org.afpm.ui.verify;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;

/**
 * A design to be solved twice: by a fast solver and in 3D.
 *
 * @param file of the design, beside which both runs are stored
 * @param design a copy that no editor changes
 * @param fastSolver the design's own, unless that is a slow one
 */
record Verification(Engine engine, Path file, Design design, String fastSolver) {
  private static final String SOLVER = "getdp";

  /** Refuses a design that either solver cannot treat. */
  static Verification of(DesignSession session) {
    Engine engine = session.engine();
    Design design = session.solvable();
    engine.prepare(design, SOLVER);
    FieldSolver own = engine.prepare(design).solver().contribution();
    return new Verification(
        engine,
        session.file(),
        design,
        own.speed() == FieldSolver.Speed.SLOW ? "slice-fem" : own.id());
  }

  /** The design's value of an option of the 3D solver, as text. */
  String setting(Option option) {
    Options options = engine.prepare(design, SOLVER).solver().options();
    return Decimals.brief(
        option instanceof Option.Real real
            ? options.get(real)
            : options.get((Option.Whole) option));
  }

  /** The same with other values for options of the 3D solver. */
  Verification with(Map<Option, String> values) {
    Map<String, String> settings = new LinkedHashMap<>();
    values.forEach(
        (option, text) -> {
          if (!text.strip().equals(setting(option))) {
            settings.put(SOLVER + "." + option.key(), text);
          }
        });
    return new Verification(engine, file, engine.with(design, settings), fastSolver);
  }

  /** Solves in the background, then opens the comparison. */
  void start() {
    Jobs.run(
        "Verifying " + file.getFileName() + " in 3D",
        // The fast run comes first: a folder that takes no files should fail before the long wait.
        progress ->
            new ComparisonInput(
                solveAndStore(fastSolver, progress.part(0, 0.02)),
                solveAndStore(SOLVER, progress.part(0.02, 1))),
        runs -> {
          Projects.refresh(runs.first());
          Projects.refresh(runs.second());
          Editors.open(runs, ComparisonInput.EDITOR);
        });
  }

  private Path solveAndStore(String solver, Progress progress) {
    Simulation simulation = engine.prepare(design, solver);
    return RunStore.of(file)
        .add(
            StoredRun.of(
                file.getFileName().toString(),
                design,
                simulation,
                simulation.run(false, progress)));
  }
}
