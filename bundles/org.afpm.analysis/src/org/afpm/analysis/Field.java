package org.afpm.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.EndCorrection;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.LoadCorrection;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** A solver's solution with the radial ends added: the waveforms that all results follow from. */
public record Field(Machine machine, FieldSolution solution, EndCorrection ends) {
  /** A phase's flux linkage at no load, over the sweep's whole length. */
  public Harmonics magnetLinkage(Sweep noLoad, int phase) {
    Harmonics linkage = Harmonics.of(noLoad.fluxLinkage(phase)).times(ends.fluxLinkage());
    return ends.harmonics().isEmpty()
        ? linkage
        : linkage.plus(endGain(noLoad, phase).repeated(noLoad.periods()));
  }

  /** What the radial ends add to the harmonics of the magnets' flux linkage, over one period. */
  private Harmonics endGain(Sweep noLoad, int phase) {
    double fundamental =
        ends.fluxLinkage()
            * Harmonics.of(noLoad.fluxLinkage(phase), noLoad.periods()).amplitude(noLoad.periods());
    Harmonics gain =
        Harmonics.of(
            Collections.max(ends.harmonics().keySet()),
            order -> new Complex(fundamental * ends.harmonics().getOrDefault(order, 0.0)));
    return gain.delayed(axis(phase));
  }

  /**
   * The cogging torque over the no-load sweep's length, if the solver gives it. It is a force on
   * the teeth, and loses as much to the ends as their pull.
   */
  public Optional<Harmonics> cogging() {
    return slicesCogging().map(torque -> torque.times(ends.factor(FieldQuantity.AXIAL_FORCE)));
  }

  private Optional<Harmonics> slicesCogging() {
    return solution.noLoad().flatMap(Sweep::torque).map(Harmonics::of);
  }

  /** The sweep of a requested current; from a solver without armature field, that at no load. */
  public Optional<Sweep> sweep(int load) {
    return load < solution.loads().size()
        ? Optional.of(solution.loads().get(load))
        : solution.noLoad();
  }

  /** The torque at a requested current, over the length of its {@link #sweep}. */
  public Harmonics torque(int load, Current current) {
    LoadCorrection extra = onLoad(load, current);
    double mean =
        1.5
            * machine.polePairs()
            * (extra.linkageD() * current.q() - extra.linkageQ() * current.d());
    return scaledTorque(load, current).plus(Harmonics.of(Samples.of(mean)));
  }

  /**
   * What the ends change on load. Without a solver's own armature field there is nothing to
   * correct.
   */
  public LoadCorrection onLoad(int load, Current current) {
    return load < solution.loads().size() ? ends.onLoad(current) : LoadCorrection.NONE;
  }

  private Harmonics scaledTorque(int load, Current current) {
    if (load < solution.loads().size()) {
      Sweep sweep = solution.loads().get(load);
      Harmonics own =
          ownTorque(sweep)
              .orElseGet(
                  () ->
                      balanceTorque(
                          sweep,
                          current,
                          phase ->
                              Harmonics.of(sweep.fluxLinkage(phase)).times(ends.fluxLinkage())));
      return solution
          .noLoad()
          .filter(noLoad -> !ends.harmonics().isEmpty())
          .map(
              noLoad ->
                  own.plus(
                      balanceTorque(
                          sweep,
                          current,
                          phase -> endGain(noLoad, phase).repeated(sweep.periods()))))
          .orElse(own);
    }
    Sweep noLoad = solution.noLoad().orElseThrow();
    return balanceTorque(noLoad, current, phase -> magnetLinkage(noLoad, phase))
        .plus(cogging().orElse(Harmonics.ZERO));
  }

  /** The fundamental flux linkage in the rotor's frame, as d + i·q, without the radial ends. */
  public Complex rotorFrameLinkage(Sweep sweep) {
    Complex sum = Complex.ZERO;
    for (int phase = 0; phase < 3; phase++) {
      Complex own =
          Harmonics.of(sweep.fluxLinkage(phase), sweep.periods()).coefficient(sweep.periods());
      sum = sum.add(own.multiply(Harmonics.turn(axis(phase))));
    }
    return sum.divide(3);
  }

  /** The torque Σ i·dψ/dθ, whose mean is that of the power balance. */
  private Harmonics balanceTorque(Sweep sweep, Current current, IntFunction<Harmonics> linkage) {
    int periods = sweep.periods();
    List<Harmonics> slopes =
        IntStream.range(0, 3).mapToObj(phase -> linkage.apply(phase).derivative()).toList();
    int count = 2 * (slopes.get(0).highestOrder() + periods) + 1;
    double[] torque = new double[count];
    double axis = axis(0);
    for (int phase = 0; phase < 3; phase++) {
      Samples slope = slopes.get(phase).sample(count);
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * periods * i / count - axis;
        torque[i] += machine.polePairs() * current.inPhase(phase, angle) * slope.get(i) / periods;
      }
    }
    return Harmonics.of(Samples.of(torque));
  }

  private Optional<Harmonics> ownTorque(Sweep sweep) {
    double further = ends.factor(FieldQuantity.AXIAL_FORCE) - ends.fluxLinkage();
    Harmonics cogging =
        slicesCogging()
            .filter(any -> solution.noLoad().orElseThrow().periods() == sweep.periods())
            .orElse(Harmonics.ZERO);
    return sweep
        .torque()
        .map(torque -> Harmonics.of(torque).times(ends.fluxLinkage()).plus(cogging.times(further)));
  }

  private double axis(int phase) {
    return machine.winding().layout().axis() + phase * 2 * Math.PI / 3;
  }
}
