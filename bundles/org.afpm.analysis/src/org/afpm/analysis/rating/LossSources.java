package org.afpm.analysis.rating;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.analysis.Simulation;
import org.afpm.geometry.CoilShape;
import org.afpm.solver.Configured;
import org.afpm.solver.LossModel;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * The losses at one current, for any speed: the field's course over the angle does not depend on
 * it.
 */
public final class LossSources {
  private final Rating rating;
  private final Machine machine;
  private final Current current;
  private final List<FluxHistory> histories;
  private final WindingEddy winding;
  private final Optional<MagnetEddy> magnets;

  public LossSources(Rating rating, Sweep sweep, Current current) {
    this.rating = rating;
    this.current = current;
    machine = rating.machine();
    histories = sweep.fluxHistories();
    winding = new WindingEddy(machine, histories);
    magnets =
        sweep.magnetHistories().isEmpty() || machine.magnets().material().resistivity().isEmpty()
            ? Optional.empty()
            : Optional.of(new MagnetEddy(machine, sweep.magnetHistories()));
  }

  /** At a speed in rad/s, and the machine's working temperatures. */
  public Losses at(double speed) {
    Map<Loss, Double> parts = new EnumMap<>(Loss.class);
    double rate = speed * machine.polePairs();
    addWinding(parts, rate);
    rating
        .simulation()
        .coreLoss()
        .ifPresent(
            model ->
                parts.putAll(Simulation.guarded(model.contribution(), () -> iron(model, rate))));
    magnets.ifPresent(
        eddy ->
            parts.put(
                Loss.MAGNET,
                eddy.loss(rate, machine.magnets().material().resistivity().orElseThrow())));
    parts.put(Loss.WINDAGE, Friction.windage(machine, speed));
    parts.put(Loss.BEARING, rating.bearingTorque() * speed);
    return new Losses(parts);
  }

  /**
   * The resistance that skin effect and the slots' leakage field add to a phase, in closed form.
   */
  public static double addedResistance(Rating rating, double angularFrequency) {
    Machine machine = rating.machine();
    double skin =
        Wires.skinFactor(machine.winding().wire(), resistivity(machine), angularFrequency) - 1;
    return skin * rating.resistance() + proximityResistance(rating, angularFrequency);
  }

  /** The slots' magnetic energy gives the integral of the squared leakage field over them. */
  private static double proximityResistance(Rating rating, double angularFrequency) {
    Machine machine = rating.machine();
    return 2
        * MagnetisationCurve.MU_0
        * rating.armature().slotInductance()
        * new CoilShape(machine).fillFactor()
        * Wires.proximityLoss(
            machine.winding().wire(), resistivity(machine), angularFrequency, false);
  }

  private static double resistivity(Machine machine) {
    return machine
        .winding()
        .wire()
        .material()
        .resistivityAt(machine.operation().windingTemperature());
  }

  /**
   * The solver's field gives the whole proximity loss; the closed form only tells the current's
   * share of it.
   */
  private void addWinding(Map<Loss, Double> parts, double rate) {
    double squares = 3 * current.rms() * current.rms();
    double proximity = squares * proximityResistance(rating, rate);
    double added = squares * addedResistance(rating, rate);
    OptionalDouble solved = winding.loss(rate, resistivity(machine));
    parts.put(Loss.COPPER, squares * rating.resistance());
    boolean withCurrent = !rating.field().solution().loads().isEmpty();
    if (solved.isPresent() && withCurrent) {
      double own = Math.min(proximity, solved.getAsDouble());
      parts.put(Loss.CURRENT_DISPLACEMENT, added - proximity + own);
      parts.put(Loss.WINDING_EDDY, solved.getAsDouble() - own);
    } else if (solved.isPresent() || machine.stator().slotted()) {
      parts.put(Loss.CURRENT_DISPLACEMENT, added);
      solved.ifPresent(loss -> parts.put(Loss.WINDING_EDDY, loss));
    }
  }

  private Map<Loss, Double> iron(Configured<LossModel> model, double rate) {
    Map<Loss, Double> parts = new EnumMap<>(Loss.class);
    for (FluxHistory history : histories) {
      if (history.part() != FluxHistory.Part.WINDING) {
        boolean rotor = history.part() == FluxHistory.Part.ROTOR_IRON;
        double share = rotor ? 1 : machine.stator().stackingFactor();
        model
            .contribution()
            .lossDensity(
                rotor ? machine.rotor().steel() : machine.stator().steel(),
                history.tangential().times(1 / share),
                history.axial().times(1 / share),
                rate / (2 * Math.PI * history.periods()),
                model.options())
            .ifPresent(
                density ->
                    parts.merge(
                        Loss.valueOf(history.part().name()),
                        density * share * history.volume(),
                        Double::sum));
      }
    }
    return parts;
  }
}
