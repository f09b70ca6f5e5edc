package org.afpm.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.afpm.io.Digest;
import org.afpm.io.UserFiles;
import org.afpm.io.table.NumberTable;
import org.afpm.io.table.TableOptions;
import org.afpm.io.table.Tables;
import org.afpm.physics.Admission;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.Configured;
import org.afpm.solver.Context;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Table;
import org.afpm.solver.machine.Machine;

/**
 * The one {@link Context}. The product's own analyses and exporters reach through it what the API
 * does not publish: the simulation, and the lines of a table for messages.
 */
public final class TaskContext implements Context {
  private static final String SOLVER = "solver.id";

  /** Guarded by this object: EMF fills its caches while it is read. */
  private final Subject subject;

  private final Task<?> task;
  private final Options options;
  private final Machine machine;
  private final Map<String, String> digests;
  private final List<AnalysisRun.Solved> kept;
  private final Set<Contribution> used;
  private Simulation simulation;

  TaskContext(Subject subject, Task<?> task) {
    this(
        subject,
        task,
        new ConcurrentHashMap<>(),
        new CopyOnWriteArrayList<>(),
        new CopyOnWriteArraySet<>());
  }

  private TaskContext(
      Subject subject,
      Task<?> task,
      Map<String, String> digests,
      List<AnalysisRun.Solved> kept,
      Set<Contribution> used) {
    this.used = used;
    this.subject = subject;
    this.task = task;
    this.digests = digests;
    this.kept = kept;
    options = task.values();
    machine = subject.machine();
  }

  public static TaskContext of(Context context) {
    return (TaskContext) context;
  }

  public Subject subject() {
    return subject;
  }

  /** Made on first use, since a drawing needs no solver that treats the design. */
  public synchronized Simulation simulation() {
    if (simulation == null) {
      simulation = subject.simulation();
      used.addAll(OptionValues.owners(simulation));
    }
    return simulation;
  }

  /** The table in a file, which may have so many rows. */
  public NumberTable numbers(Option.File file, int mostRows) {
    return Tables.single(
        content(file), path(file).toString(), task.tableOptions().withMostRows(mostRows));
  }

  public Path path(Option.File file) {
    return options
        .get(file)
        .orElseThrow(() -> new InvalidInputException(name(file) + " is missing."));
  }

  @Override
  public Machine machine() {
    return machine;
  }

  /** A slow solver's stand-in finds the axis, so that it takes no minutes. */
  @Override
  public Machine aligned(Progress progress) {
    return simulation()
        .standIn()
        .orElse(simulation())
        .aligned(Progress.cancelledWhen(progress::cancelled))
        .machine();
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public String name(Option option) {
    return task.naming().apply(option);
  }

  @Override
  public byte[] content(Option.File file) {
    byte[] content = UserFiles.read(path(file));
    digests.put(file.key(), Digest.of(content));
    return content;
  }

  @Override
  public Table table(Option.File file) {
    return new Table(
        file.label(),
        numbers(file, TableOptions.DETECT.mostRows()).columns().stream()
            .map(column -> new Table.Column(column.name(), column.unit(), column.values()))
            .toList());
  }

  @Override
  public boolean noLoad() {
    return subject.noLoad();
  }

  @Override
  public Configured<FieldSolver> solver() {
    return simulation().solver();
  }

  @Override
  public Result solve(Progress progress) {
    progress.checkCancelled();
    return simulation().run(noLoad(), progress).result();
  }

  @Override
  public Result solveAndKeep(Progress progress) {
    progress.checkCancelled();
    Run run = simulation().run(noLoad(), progress);
    kept.add(solved(run));
    return run.result();
  }

  @Override
  public synchronized Context with(Map<String, String> settings) {
    Subject changed =
        new Subject(
            subject.engine(),
            subject.engine().with(subject.design(), settings),
            settings.getOrDefault(SOLVER, subject.solver()).strip(),
            subject.fileName(),
            noLoad());
    TaskContext other = new TaskContext(changed, task, digests, kept, used);
    Admission.require(task.contribution(), other.machine);
    return other;
  }

  AnalysisRun.Solved solved(Run run) {
    return new AnalysisRun.Solved(subject.design(), simulation(), run);
  }

  /** Of each file as it was read. One that was opened by its path is taken as it is now. */
  Map<String, String> digests() {
    task.files()
        .forEach(
            (key, file) -> {
              if (Files.isRegularFile(file)) {
                digests.computeIfAbsent(key, any -> Digest.of(UserFiles.read(file)));
              }
            });
    return digests;
  }

  /** Those of this context and of all that came from it. */
  List<Contribution> used() {
    return List.copyOf(used);
  }

  List<AnalysisRun.Solved> kept() {
    return kept;
  }
}
