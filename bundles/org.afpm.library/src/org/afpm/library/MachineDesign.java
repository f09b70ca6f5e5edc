package org.afpm.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.engine.Ids;
import org.afpm.engine.Snapshot;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.Contribution;
import org.afpm.solver.Exporter;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A design for Java programs. It is immutable, and any thread may use it.
 *
 * <p>Keys and values are those of {@code afpm parameters}. Bad input ends in an {@link
 * InvalidInputException}, and a failed solve in a {@link org.afpm.solver.SolverException}.
 */
public final class MachineDesign {
  private final Engine engine;

  /** Guarded by this object: EMF fills its caches while it is read. */
  private final Design design;

  private MachineDesign(Engine engine, Design design) {
    this.engine = engine;
    this.design = design;
  }

  /** Reads a design file. */
  public static MachineDesign open(Path file) {
    return new MachineDesign(Engine.standard(), ModelFormat.DESIGN.read(file));
  }

  /** A valid design with the given settings, and sensible values for all others. */
  public static MachineDesign create(Map<String, String> settings) {
    Engine engine = Engine.standard();
    return new MachineDesign(engine, engine.create(settings));
  }

  /** The design with one parameter or option changed. Limits are checked when it is used. */
  public synchronized MachineDesign with(String key, String value) {
    return new MachineDesign(engine, engine.with(design, Map.of(key, value)));
  }

  /** The design with one more contribution to choose from, which hides any other of its id. */
  public synchronized MachineDesign using(Contribution contribution) {
    List<Contribution> all = new ArrayList<>(engine.contributions().all());
    all.removeIf(other -> Ids.same(other, contribution));
    all.add(contribution);
    return new MachineDesign(
        new Engine(new Contributions(all), engine.materials()), EcoreUtil.copy(design));
  }

  /** The design in SI units, as solvers see it. */
  public synchronized Machine machine() {
    return Snapshot.of(design).orRefuse();
  }

  /** Solves at no load and at the working point, with the solver that {@code solver.id} names. */
  public Result run() {
    return run(Progress.NONE);
  }

  /** The same, with progress and cancellation. */
  public Result run(Progress progress) {
    return simulation().run(false, progress).result();
  }

  /** Runs an analysis with texts for its options, as {@code afpm analyse} does. */
  public Findings analyse(String id, Map<String, String> options, Progress progress) {
    return subject()
        .analyse(
            Task.of(engine.contributions().get(ContributionKind.ANALYSIS, id), options), progress)
        .findings();
  }

  /** The files of a format with its usual extension, as {@code afpm export} would save them. */
  public Exporter.Output export(String format, Map<String, String> options, Progress progress) {
    Exporter exporter = engine.contributions().get(ContributionKind.EXPORTER, format);
    return subject()
        .export(
            Task.of(exporter, options),
            exporter.extensions().stream().findFirst().orElse(""),
            progress);
  }

  /** Writes the design file. After a crash it is whole, old or new. */
  public synchronized void save(Path file) {
    ModelFormat.DESIGN.write(file, engine.pinned(design));
  }

  private synchronized Subject subject() {
    return new Subject(engine, EcoreUtil.copy(design), design.getSolver().getId(), "", false);
  }

  private synchronized Simulation simulation() {
    return engine.prepare(design);
  }
}
