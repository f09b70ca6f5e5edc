package org.afpm.solver.slicefem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.geometry.Construction;
import org.afpm.geometry.Cycles;
import org.afpm.geometry.Excitation;
import org.afpm.geometry.Role;
import org.afpm.geometry.Slices;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.WindingLayout;

/**
 * One slice at one current. Waveforms and inductances are for a metre of radial length.
 *
 * @param belt its flux linkages and torque
 * @param leakierSlots their change with the slots' permeance, where teeth saturate
 * @param inductance if it was asked for
 * @param zeroSequenceInductance if the phases are in delta
 * @param histories of the iron, the winding and the magnets
 */
record LoadSlice(
    Belt belt,
    Optional<Belt> leakierSlots,
    Optional<Inductance> inductance,
    OptionalDouble zeroSequenceInductance,
    Histories histories) {
  /** Three positions cancel the sixth and the twelfth harmonic of an inductance. */
  private static final int INDUCTANCE_POSITIONS = 3;

  /** Solves one belt at each current. The other phases give the rest of a period. */
  static List<LoadSlice> solve(
      SliceModel model,
      Slices.Slice slice,
      SolveRequest request,
      Settings settings,
      Progress progress) {
    int positions = settings.loadPositions(request);
    boolean losses = request.detail() != SolveRequest.Detail.LINKAGE;
    boolean delta = losses && model.machine.winding().delta();
    boolean full = request.scope() == SolveRequest.Scope.FULL;
    boolean saturates =
        full
            && Construction.stator(model.machine)
                .with(Role.TOOTH)
                .anyMatch(tooth -> !tooth.material().curve().isLinear());
    SliceState state = new SliceState(model, progress);
    HistoryProbes probes = new HistoryProbes(model, slice.width(), losses);
    WindingLayout layout = model.machine.winding().layout();
    int phases = layout.phases().count();
    Cycles cycles = new Cycles(model.symmetry, positions);
    Excitation alongD = Excitation.balanced(layout, new Current(1, 0));
    Excitation alongQ = Excitation.balanced(layout, new Current(0, 1));
    List<LoadSlice> results = new ArrayList<>();
    for (Current current : request.loads()) {
      Excitation excitation = Excitation.balanced(layout, current);
      List<SliceState.Pair> potentials = new ArrayList<>();
      Belt belt = new Belt(model.symmetry);
      Belt leakier = new Belt(model.symmetry);
      double[] work = new double[2];
      double commonWork = 0;
      for (int k = 0; k < positions; k++) {
        double magnetAngle = cycles.angle(k);
        double rotorAngle = magnetAngle - slice.skew();
        if (k > 1) {
          state.extrapolateFrom(potentials.get(k - 2));
        }
        state.solve(magnetAngle, model.currentLoad(excitation, rotorAngle));
        potentials.add(state.potential());
        belt.add(
            model,
            state.potential(),
            model.machine.stator().slotted()
                ? state.torque()
                : model.conductorTorque(excitation, rotorAngle, state.potential().stator()));
        if (saturates) {
          SliceState.Pair change = state.leakierSlots();
          leakier.add(model, change, state.torqueOf(change));
        }
        if (full && k * INDUCTANCE_POSITIONS % positions < INDUCTANCE_POSITIONS) {
          work[0] += state.incrementalWork(model.currentLoad(alongD, rotorAngle));
          work[1] += state.incrementalWork(model.currentLoad(alongQ, rotorAngle));
        }
        if (delta) {
          commonWork +=
              state.incrementalWork(model.currentLoad(Excitation.common(layout.phases()), 0));
        }
        progress.report((results.size() + (k + 1.0) / positions) / request.loads().size());
      }
      double scale = 2.0 / phases * model.copies / INDUCTANCE_POSITIONS;
      results.add(
          new LoadSlice(
              belt,
              Optional.of(leakier).filter(own -> saturates),
              full
                  ? Optional.of(new Inductance(scale * work[0], scale * work[1]))
                  : Optional.empty(),
              delta
                  ? OptionalDouble.of(model.copies * commonWork / (phases * positions))
                  : OptionalDouble.empty(),
              probes.read(potentials)));
      state.startFrom(potentials.get(0));
    }
    return results;
  }
}
