package org.afpm.solver.slicefem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.geometry.Slices;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.machine.Current;

/**
 * One slice at one current. Waveforms and inductances are for a metre of radial length.
 *
 * @param linkage of phase 0, over the magnets' electrical angle
 * @param torque the whole machine's, at equal steps over 60 electrical degrees
 * @param inductance if it was asked for
 * @param zeroSequenceInductance if the phases are in delta
 * @param histories of the iron, the winding and the magnets
 */
record LoadSlice(
    Harmonics linkage,
    Samples torque,
    Optional<Inductance> inductance,
    OptionalDouble zeroSequenceInductance,
    Histories histories) {
  /** Three positions cancel the sixth and the twelfth harmonic of an inductance. */
  private static final int INDUCTANCE_POSITIONS = 3;

  /** Solves 60 electrical degrees at each current. The three phases give the rest of a period. */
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
    SliceState state = new SliceState(model, progress);
    HistoryProbes probes = new HistoryProbes(model, slice.width(), losses);
    List<LoadSlice> results = new ArrayList<>();
    for (Current current : request.loads()) {
      List<SliceState.Pair> potentials = new ArrayList<>();
      double[] linkage = new double[6 * positions];
      double[] torque = new double[positions];
      double[] work = new double[2];
      double commonWork = 0;
      for (int k = 0; k < positions; k++) {
        double magnetAngle = Math.PI / 3 * k / positions;
        double rotorAngle = magnetAngle - slice.skew();
        if (k > 1) {
          state.extrapolateFrom(potentials.get(k - 2));
        }
        state.solve(magnetAngle, model.currentLoad(current, rotorAngle));
        potentials.add(state.potential());
        torque[k] =
            model.machine.stator().slotted()
                ? state.torque()
                : model.conductorTorque(current, rotorAngle, state.potential().stator());
        for (int sixth = 0; sixth < 6; sixth++) {
          // 60° on, phase 0 has what phase 1 has now, with the sign changed.
          linkage[k + sixth * positions] =
              (sixth % 2 == 0 ? 1 : -1) * model.linkage(sixth % 3, state.potential().stator());
        }
        if (full && k * INDUCTANCE_POSITIONS % positions < INDUCTANCE_POSITIONS) {
          work[0] += state.incrementalWork(model.currentLoad(new Current(1, 0), rotorAngle));
          work[1] += state.incrementalWork(model.currentLoad(new Current(0, 1), rotorAngle));
        }
        if (delta) {
          commonWork += state.incrementalWork(model.commonLoad());
        }
        progress.report((results.size() + (k + 1.0) / positions) / request.loads().size());
      }
      double scale = 2.0 / 3 * model.copies / INDUCTANCE_POSITIONS;
      results.add(
          new LoadSlice(
              Harmonics.of(Samples.of(linkage)),
              Samples.of(torque),
              full
                  ? Optional.of(new Inductance(scale * work[0], scale * work[1]))
                  : Optional.empty(),
              delta
                  ? OptionalDouble.of(model.copies * commonWork / (3 * positions))
                  : OptionalDouble.empty(),
              probes.read(potentials)));
      state.startFrom(potentials.get(0));
    }
    return results;
  }
}
