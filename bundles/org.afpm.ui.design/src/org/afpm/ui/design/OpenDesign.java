package org.afpm.ui.design;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.model.Parameter;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.project.Inputs;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.ShownRun;
import org.afpm.ui.forms.ModelDocument;
import org.eclipse.swt.widgets.Control;

/** A design in its editor, with the machine, problems and results that follow from it. */
final class OpenDesign implements DesignSession, LiveSolver.Listener {
  private final ModelDocument<Design> document;
  private final Supplier<Path> file;
  private final DesignFields fields;
  private final Optional<StoredRun> stored;
  private final LiveSolver live = new LiveSolver(this);
  private final RunRecord runs = new RunRecord();
  private final Map<String, List<String>> choices = new HashMap<>();
  private Engine engine;
  private Snapshot snapshot;
  private List<Problem> solverProblems = List.of();

  /** The design that the live solver last started on. */
  private Design input;

  private Optional<String> solving = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private Optional<String> in3d = Optional.empty();

  OpenDesign(ModelDocument<Design> document, Supplier<Path> file, Optional<StoredRun> stored) {
    this.document = document;
    this.file = file;
    this.stored = stored;
    fields = new DesignFields(document, this);
    engine = Projects.engine(RunStore.of(file()).designs());
    stored.ifPresent(run -> runs.add(ShownRun.of(run, engine.contributions())));
    edited();
  }

  @Override
  public Design design() {
    return document.model();
  }

  @Override
  public Design solvable() {
    Problem.refuse(fields.refused());
    return engine.pinned(design());
  }

  @Override
  public Path file() {
    return file.get();
  }

  @Override
  public String source() {
    return stored.map(StoredRun::source).orElse(file().getFileName().toString());
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Optional<Machine> machine() {
    return snapshot.machine();
  }

  @Override
  public List<Problem> problems() {
    return fields.problems();
  }

  @Override
  public Optional<ShownRun> latestRun() {
    return runs.latest();
  }

  @Override
  public boolean readOnly() {
    return stored.isPresent();
  }

  @Override
  public void replace(String label, Design design) {
    refuseIfReadOnly();
    document.replace(label, design);
  }

  @Override
  public void onChange(Control owner, Runnable listener) {
    fields.onChange(owner, listener);
  }

  @Override
  public void run(String solver) {
    String name = file().getFileName().toString();
    String title = "Run " + name + " with " + solver;
    if (!fields.refused().isEmpty()) {
      Errors.show(title, new InvalidInputException(Problem.describe(fields.refused())));
      return;
    }
    Design solved = design();
    Design copy = copy();
    Engine used = engine;
    RunStore store = RunStore.of(file());
    String source = source();
    Jobs.run(
        title,
        progress -> {
          Simulation simulation = used.prepare(copy, solver);
          StoredRun run = StoredRun.of(source, copy, simulation, simulation.run(false, progress));
          progress.checkCancelled();
          // The figures are shown even if the folder then refuses the file.
          Jobs.onUiThread(() -> finished(solved, run.run()));
          Path saved = store.add(run);
          Projects.refresh(saved);
          return saved;
        },
        saved -> {
          ActiveDesign.changed();
          if (readOnly()) {
            Editors.open(saved);
          }
        });
  }

  @Override
  public void checked(List<Problem> problems) {
    solverProblems = problems;
    announce();
  }

  @Override
  public void solving(Optional<String> solver) {
    solving = solver;
    announce();
  }

  @Override
  public void solved(Run run) {
    runs.add(new ShownRun(file().getFileName().toString(), input, run, Optional.empty()));
    announce();
  }

  @Override
  public void failed(String message) {
    failure = Optional.of(message);
    announce();
  }

  @Override
  public void in3d(Optional<String> state) {
    in3d = state;
    announce();
  }

  /** That the live figures are going on to 3D, or why they did not get there. */
  Optional<String> in3d() {
    return in3d;
  }

  /** The design as of the last edit that can change a result. */
  Design input() {
    return input;
  }

  /** Starts the live figures anew, after a change of their settings. */
  void solveAgain() {
    restart(input);
    announce();
  }

  DesignFields fields() {
    return fields;
  }

  RunRecord runs() {
    return runs;
  }

  /** The solver that is at work on the live figures. */
  Optional<String> solving() {
    return solving;
  }

  /** Why the live figures of this design could not be computed. */
  Optional<String> failure() {
    return failure;
  }

  List<Problem> designProblems() {
    return snapshot.problems().isEmpty() ? solverProblems : snapshot.problems();
  }

  List<String> choices(Parameter parameter) {
    return choices.computeIfAbsent(parameter.key(), key -> engine.choices(parameter));
  }

  /** Takes in material libraries and plug-ins that have changed. */
  void renewEngine() {
    Engine known = engine;
    engine = Projects.engine(RunStore.of(file()).designs());
    choices.clear();
    if (!known.contributions().all().equals(engine.contributions().all())) {
      keepOptions(known.pinned(design()));
      restart(design());
    }
    announce();
  }

  /** Brings everything up to date with the design. */
  void edited() {
    if (input == null || !Inputs.same(input, design())) {
      restart(design());
    }
    announce();
  }

  void close() {
    live.cancel();
  }

  /** Options that the design has so far left to a default keep their values if that changes. */
  private void keepOptions(Design pinned) {
    if (!readOnly() && !Inputs.same(engine.pinned(pinned), engine.pinned(design()))) {
      document.replace("Keep Options", pinned);
    }
  }

  private void restart(Design design) {
    input = design;
    in3d = Optional.empty();
    snapshot = Snapshot.of(input);
    solverProblems = List.of();
    solving = Optional.empty();
    failure = Optional.empty();
    live.cancel();
    if (!readOnly()) {
      runs.compareWith(input);
      if (snapshot.machine().isPresent()) {
        live.start(engine, input);
      }
    }
  }

  private void finished(Design solved, Run run) {
    if (readOnly()) {
      return;
    }
    boolean current = Inputs.same(solved, input);
    if (current) {
      live.cancel();
      in3d = Optional.empty();
      solving = Optional.empty();
      failure = Optional.empty();
    }
    if (current || runs.latest().flatMap(ShownRun::stale).isPresent() || runs.latest().isEmpty()) {
      runs.add(new ShownRun(file().getFileName().toString(), solved, run, Optional.empty()));
      runs.compareWith(input);
      announce();
    }
  }

  private void refuseIfReadOnly() {
    if (readOnly()) {
      throw new InvalidInputException("A stored run cannot be changed. Save it as a design first.");
    }
  }

  private void announce() {
    fields.changed();
    ActiveDesign.changed();
  }
}
