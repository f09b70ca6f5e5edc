package org.afpm.solver.slicefem;

import java.util.ArrayList;
import java.util.List;
import org.afpm.geometry.Cycles;
import org.afpm.geometry.Symmetry;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;

/** Collects one slice's flux linkages and torque at equal steps over one belt of the phases. */
final class Belt {
  private final Symmetry symmetry;
  private final List<Samples> linkages = new ArrayList<>();
  private final List<Double> torques = new ArrayList<>();

  Belt(Symmetry symmetry) {
    this.symmetry = symmetry;
  }

  void add(SliceModel model, SliceState.Pair potential, double torque) {
    linkages.add(
        Samples.of(symmetry.phases().count(), phase -> model.linkage(phase, potential.stator())));
    torques.add(torque);
  }

  /** Of phase 0, over the magnets' electrical angle. */
  Harmonics linkage() {
    return Harmonics.of(
        new Cycles(symmetry, linkages.size()).inPhase((k, phase) -> linkages.get(k).get(phase)));
  }

  /**
   * The whole machine's over the magnets' electrical angle, given the cogging that is faster than
   * the steps.
   */
  Harmonics torque(Harmonics cogging) {
    Cycles cycles = new Cycles(symmetry, torques.size());
    Samples rest = Samples.of(torques.size(), k -> torques.get(k) - cogging.value(cycles.angle(k)));
    return Harmonics.of(rest).repeated(symmetry.phases().belts()).plus(cogging);
  }
}
