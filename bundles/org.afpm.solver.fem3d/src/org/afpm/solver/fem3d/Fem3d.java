package org.afpm.solver.fem3d;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.field3d.Job;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.io.Decimals;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/** Nonlinear 3D finite elements that need no outside program. */
@Component
public final class Fem3d implements FieldSolver {
  private static final Option.Real REFINEMENT =
      new Option.Real(
          "refinement",
          "Mesh refinement",
          "Divides all element sizes. The time grows with about its fourth power.",
          "",
          1,
          0.1,
          4);
  private static final Option.Whole POSITIONS =
      new Option.Whole(
          "positions",
          "Rotor positions",
          "In 60 electrical degrees. One or two may be added so that they also divide the cogging period evenly.",
          7,
          1,
          120);

  private static final Option.Real TOLERANCE =
      new Option.Real(
          "tolerance",
          "Tolerance",
          "Refines the mesh further until torque, ripple and cogging are this certain, as a share of the mean torque. 0 refines nothing.",
          "%",
          0,
          0,
          100);

  /** From one mesh to the next. The unknowns grow about 2.5-fold. */
  private static final double STEP = 1.4;

  /** Of the time, for a mesh that is one step coarser than the one that is asked for. */
  private static final double COARSE_SHARE = 0.25;

  @Override
  public String id() {
    return "fem3d";
  }

  @Override
  public String name() {
    return "Nonlinear 3D finite elements";
  }

  @Override
  public String version() {
    return "1.1.0";
  }

  @Override
  public List<Option> options() {
    return List.of(REFINEMENT, POSITIONS, TOLERANCE);
  }

  @Override
  public Speed speed() {
    return Speed.SLOW;
  }

  @Override
  public boolean modelsRadialEnds() {
    return true;
  }

  @Override
  public boolean followsAxisShift() {
    return true;
  }

  @Override
  public Optional<String> objection(Machine machine) {
    return machine.eccentricity().centred()
        ? Optional.empty()
        : Optional.of(
            "its model of one sector needs a centred rotor and equal gaps. The solver fourier treats eccentricity.");
  }

  @Override
  public FieldSolution solve(SolveRequest request, Progress progress) {
    boolean full = request.scope() == SolveRequest.Scope.FULL;
    double refinement =
        request.options().get(REFINEMENT)
            / (request.detail() == SolveRequest.Detail.FINE ? 1 : STEP * STEP);
    memory(request).require(refinement);
    FieldSolution first =
        solve(
                request,
                full ? refinement / STEP : refinement,
                Optional.empty(),
                progress.part(0, full ? COARSE_SHARE : 1))
            .build();
    return full ? refined(request, refinement, first, progress.part(COARSE_SHARE, 1)) : first;
  }

  /** Solves on one mesh after a coarser one, and on finer ones until the tolerance is met. */
  private FieldSolution refined(
      SolveRequest request, double refinement, FieldSolution coarser, Progress progress) {
    double tolerance = request.options().get(TOLERANCE) / 100;
    // How many more meshes a tolerance takes is not known, so each has half of what is left.
    double share = tolerance == 0 ? 1 : 0.5;
    FieldSolution.Builder solution =
        solve(request, refinement, Optional.of(coarser), progress.part(0, share))
            .extras(
                Result.builder()
                    .scalar("fem3d.lastRefinement", "Refinement of the last mesh", refinement, "1")
                    .build());
    double reached = uncertainty(solution.build());
    if (tolerance == 0 || reached <= tolerance) {
      return solution.build();
    }
    double finer = STEP * refinement;
    if (finer <= REFINEMENT.max() && memory(request).fits(finer)) {
      return refined(request, finer, solution.build(), progress.part(share, 1));
    }
    String text =
        "The torque is still uncertain by %s %%, more than fem3d.tolerance, but %s."
            .formatted(
                Decimals.format(100 * reached, 2),
                finer > REFINEMENT.max()
                    ? "there is no finer mesh"
                    : "a finer mesh would not fit Java's heap");
    return solution
        .extras(
            Result.builder()
                .warning(text)
                .check(new Check("convergence", "Convergence", Check.Status.UNKNOWN, text))
                .build())
        .build();
  }

  private static Memory memory(SolveRequest request) {
    return new Memory(request.machine(), Runtime.getRuntime().maxMemory());
  }

  /** The greatest one of any sweep, over the greatest mean or swing of the torque. */
  private static double uncertainty(FieldSolution solution) {
    List<Sweep> sweeps =
        Stream.concat(solution.noLoad().stream(), solution.loads().stream()).toList();
    double scale =
        sweeps.stream()
            .map(sweep -> sweep.torque().orElseThrow())
            .mapToDouble(torque -> Math.max(Math.abs(torque.mean()), torque.max() - torque.min()))
            .max()
            .orElse(0);
    double margin =
        sweeps.stream()
            .mapToDouble(
                sweep ->
                    Math.max(
                        sweep.torqueUncertainty().orElseThrow(),
                        sweep.meanTorqueUncertainty().orElseThrow()))
            .max()
            .orElse(0);
    return margin == 0 ? 0 : margin / scale;
  }

  private FieldSolution.Builder solve(
      SolveRequest request, double refinement, Optional<FieldSolution> coarser, Progress progress) {
    Model model = Model.of(BlockMesh.of(request.machine(), refinement));
    // One sweep at a time has all cores, and needs the memory of one factor.
    Job.Method method =
        new Job.Method(id(), request.options().get(POSITIONS), 1, () -> new Newton(model));
    return new Job(model.mesh(), method, request, progress).solve(coarser);
  }
}
