package org.afpm.solver.slicefem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.geometry.Excitation;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slices;
import org.afpm.io.BuiltIn;
import org.afpm.numerics.Once;
import org.afpm.numerics.Outcome;
import org.afpm.numerics.SharedProgress;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/** Nonlinear finite elements on radial slices, after He, Li, Peng and Yang (2021). */
@Component
public final class SliceFem extends BuiltIn implements FieldSolver {
  public SliceFem() {
    super(
        "slice-fem",
        "Nonlinear finite elements on radial slices (He)",
        "1.2.0",
        Settings.REFINEMENT,
        Settings.POSITIONS,
        Settings.SECTOR);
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
            "its slices need a centred rotor and equal gaps. The solvers fourier and fem3d treat a misplaced rotor.");
  }

  @Override
  public FieldSolution solve(SolveRequest request, Progress progress) {
    Machine machine = request.machine();
    Settings settings = Settings.of(request);
    List<Slices.Slice> slices = Slices.of(machine, request.slicing());
    boolean full = request.scope() == SolveRequest.Scope.FULL;
    int count = slices.size();
    SharedProgress shared =
        new SharedProgress(
            progress, count * ((full ? 1 : 0) + (request.loads().isEmpty() ? 0 : 1)));

    // Each slice's two sweeps are separate jobs, which keeps all threads busy to the end.
    AtomicReferenceArray<List<LoadSlice>> loads = new AtomicReferenceArray<>(count);
    AtomicReferenceArray<NoLoadSlice> noLoad = new AtomicReferenceArray<>(count);
    List<Runnable> jobs = new ArrayList<>();
    List<Runnable> shortJobs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Slices.Slice slice = slices.get(i);
      Supplier<SliceModel> model =
          new Once<>(() -> new SliceModel(machine, slice.radius(), settings));
      if (!request.loads().isEmpty()) {
        jobs.add(
            () ->
                loads.set(
                    index, LoadSlice.solve(model.get(), slice, request, settings, shared.next())));
      }
      if (full) {
        shortJobs.add(
            () ->
                noLoad.set(
                    index, NoLoadSlice.solve(model.get(), slice.skew(), settings, shared.next())));
      }
    }
    jobs.addAll(shortJobs);
    FieldSolution.Builder solution = FieldSolution.builder();
    double mean = Slices.readingRadius(machine);
    if (full && slices.stream().noneMatch(slice -> Math.abs(slice.radius() - mean) < 1e-9 * mean)) {
      jobs.add(() -> solution.gapField(circleAt(machine, mean, settings, progress)));
    }
    Outcome.inParallel(jobs);

    SliceSum sum = new SliceSum(machine, slices, settings.refinement());
    if (!request.loads().isEmpty()) {
      sum.skewWarning().ifPresent(solution::warning);
    }
    List<NoLoadSlice> unloaded =
        IntStream.range(0, full ? count : 0).mapToObj(noLoad::get).toList();
    if (full) {
      sum.addNoLoad(solution, unloaded);
      settings
          .doubt(machine)
          .ifPresent(check -> solution.extras(Result.builder().check(check).build()));
    }
    for (int load = 0; load < request.loads().size(); load++) {
      int own = load;
      solution.load(
          sum.load(
              IntStream.range(0, count).mapToObj(i -> loads.get(i).get(own)).toList(), unloaded));
    }
    return solution.build();
  }

  @Override
  public Optional<FieldMap> sliceField(
      SolveRequest request, double radius, double rotorAngle, Progress progress) {
    Machine machine = request.machine();
    Interval range = Slices.range(machine);
    double inside = Math.max(range.at(0.01), Math.min(range.at(0.99), radius));
    SliceModel model = new SliceModel(machine, inside, Settings.of(request));
    double magnetAngle = rotorAngle + new Pole(machine).skewAt(inside);
    Current current = request.loads().stream().findFirst().orElse(Current.ZERO);
    SliceState state = new SliceState(model, progress);
    state.solve(
        magnetAngle * machine.polePairs(),
        model.currentLoad(
            Excitation.balanced(machine.winding().layout(), current),
            rotorAngle * machine.polePairs()));
    return Optional.of(SlicePicture.of(model, state, magnetAngle * inside));
  }

  private static GapCircle circleAt(
      Machine machine, double radius, Settings settings, Progress progress) {
    SliceModel model = new SliceModel(machine, radius, settings);
    SliceState state = new SliceState(model, progress);
    state.solve(
        machine.polePairs() * new Pole(machine).skewAt(radius),
        new double[model.stator.basis.size()]);
    return NoLoadSlice.circle(model, state);
  }
}
