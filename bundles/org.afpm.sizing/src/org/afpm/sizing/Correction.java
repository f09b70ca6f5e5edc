package org.afpm.sizing;

import java.util.OptionalDouble;
import org.afpm.geometry.Slices;
import org.afpm.physics.rating.Thermal;
import org.afpm.physics.rating.ThermalResults;
import org.afpm.solver.machine.Machine;

/**
 * The draft to try after a trial, and when to stop. Most steps follow the strain: the copper loss
 * over what the cooling and the efficiency allow. The constants only steer the search. Whether a
 * design is good enough is for the {@link Trial} to say.
 */
final class Correction {
  /** The torque that is aimed at, over the required one; and the most that is accepted. */
  private static final double TORQUE_AIM = 1.008;

  private static final double MOST_TORQUE = 1.03;

  /** With more torque than this over the required one, a lower current is still to be tried. */
  private static final double SPARE_TORQUE = 1.02;

  /** The share of the inverter's voltage that is aimed at; the rest is left to its control. */
  private static final double VOLTAGE_AIM = 0.96;

  private static final double LEAST_VOLTAGE_USE = 0.8;

  /** The strain that is aimed at, and the range in which a design is taken as it is. */
  private static final double STRAIN_AIM = 0.93;

  private static final double LEAST_STRAIN = 0.7;
  private static final double MOST_STRAIN = 1.15;

  /** The machine grows or shrinks where its next strain is so far from the aim. */
  private static final double GROW_ABOVE = 1.04;

  private static final double SHRINK_BELOW = 0.8;

  /** No other current mends a strain, a lack of efficiency or a saturation past these. */
  private static final double HOPELESS_STRAIN = 1.1;

  private static final double HOPELESS_EFFICIENCY_LACK = 0.002;
  private static final double HOPELESS_SATURATION = 0.75 * Trial.SATURATED;

  /** The copper loss over the power, where no efficiency is required. */
  private static final double USUAL_COPPER_LOSS = 0.07;

  /** The strain where the other losses leave the copper nothing. */
  private static final double GREATEST_LOSS_STRAIN = 3;

  /** A strain at which the machine neither grows nor shrinks. */
  private static final double NEUTRAL_STRAIN = 0.85;

  /** The greatest factors of one step, up and down. */
  private static final double MOST_MORE_CURRENT = 1.5;

  private static final double MOST_WIDER = 1.2;
  private static final double MOST_NARROWER = 0.85;
  private static final double MOST_DEEPER = 1.6;
  private static final double MOST_SHALLOWER = 0.65;

  /** In saturation the current goes with a higher power of the torque, up to its square. */
  private static final double SATURATION_EXPONENT = -1.5;

  private static final double STEEPEST_CURRENT = 2;

  /** At one torque, the strain falls with about the fifth power of the diameter. */
  private static final double DIAMETER_EXPONENT = 0.2;

  /** A deeper slot has less loss, but a longer way for its heat. */
  private static final double DEPTH_EXPONENT = 1.4;

  /** Under this share of the greatest depth, the diameter shrinks instead. */
  private static final double SHALLOW = 0.3;

  /** One step of the magnets' thickness, and the greatest over the usual one. */
  private static final double THICKER_MAGNETS = 1.25;

  private static final double THICKEST_MAGNETS = 2;

  /** The magnets' share of all loss at which they are cut, if they are at a limit or anyway. */
  private static final double MAGNET_LOSS_AT_A_LIMIT = 0.02;

  private static final double MAGNET_LOSS = 0.15;

  private static final int FIRST_SEGMENTS = 4;
  private static final int MOST_SEGMENTS = 16;
  private static final double SHORTEST_SEGMENT = 2e-3;

  /** In K: temperatures that are this near count as the same. */
  private static final double NEAR_TEMPERATURE = 3;

  private final Trial trial;
  private final Requirements needs;
  private final Drafter.Fitted fitted;
  private final Draft now;
  private final Machine machine;

  Correction(Trial trial) {
    this.trial = trial;
    needs = trial.needs();
    fitted = trial.fitted();
    now = fitted.draft();
    machine = trial.machine();
  }

  /** Whether the run's magnets are about as warm as they get. */
  boolean warmEnough() {
    return Math.abs(magnetTemperature() - now.magnetTemperature()) < NEAR_TEMPERATURE;
  }

  /** Whether a smaller machine, a lower current or more turns would gain little. */
  boolean tight() {
    return trial.torque() < MOST_TORQUE * needs.torque()
        && strain(true) > LEAST_STRAIN
        && (strain(true) < MOST_STRAIN || fitted.wide())
        && trial.voltageUse() > LEAST_VOLTAGE_USE;
  }

  /** Whether the next draft has the same shape, and its current no longer brings it nearer. */
  boolean stuck() {
    Draft next = next(false);
    boolean sameShape =
        next.diameter() == now.diameter()
            && next.depth() == now.depth()
            && next.magnets() == now.magnets()
            && next.segments() == now.segments();
    boolean hopeless =
        strain(false) > HOPELESS_STRAIN
            || trial.efficiencyLack() > HOPELESS_EFFICIENCY_LACK
            || trial.length() > needs.length();
    return sameShape
        && (hopeless && trial.torque() < SPARE_TORQUE * needs.torque()
            || trial.saturation() < HOPELESS_SATURATION && trial.torque() < needs.torque());
  }

  /** Takes whether the shape may still change for more than the requirements' sake. */
  Draft next(boolean free) {
    double more = moreCurrent();
    double strain = strain(free) * more * more / STRAIN_AIM;
    int segments = segments(strain);
    boolean weak = trial.demagnetises() || saturated();
    double magnets =
        weak && segments == now.segments()
            ? Math.min(THICKEST_MAGNETS, THICKER_MAGNETS * now.magnets())
            : now.magnets();
    // Only the part of the voltage that the armature's flux takes rises with the current.
    double armature = 1 - Math.pow(find("powerFactor").orElse(1), 2);
    double voltageUse = trial.voltageUse() * Math.pow(more, armature);
    Draft next =
        new Draft(
            now.diameter(),
            now.depth(),
            magnets,
            segments,
            now.ampereTurns() * more,
            Drafter.turnsPerPath(machine) * VOLTAGE_AIM / voltageUse,
            Math.min(
                machine.cooling().windingLimit(),
                find(ThermalResults.MEAN_WINDING).orElse(Thermal.CEILING)),
            magnetTemperature());
    return segments == now.segments() ? reshaped(next, strain, free) : next;
  }

  private double moreCurrent() {
    double lack = TORQUE_AIM * needs.torque() / Math.max(trial.torque(), needs.torque() / 2);
    double exponent = Math.min(STEEPEST_CURRENT, Math.pow(trial.saturation(), SATURATION_EXPONENT));
    return Math.min(MOST_MORE_CURRENT, Math.pow(lack, exponent));
  }

  /** The steady one, but no more than at the continuous current, which an overload starts from. */
  private double magnetTemperature() {
    return Math.min(
        find(ThermalResults.CONTINUOUS_MAGNET).orElse(now.magnetTemperature()),
        find(ThermalResults.MAGNET).orElse(Thermal.CEILING));
  }

  /** Takes whether the usual copper loss is still an aim. */
  private double strain(boolean free) {
    double copper = trial.value("loss.copper");
    if (needs.efficiency().isEmpty()) {
      double usual = USUAL_COPPER_LOSS * needs.power() / needs.continuousShare();
      return Math.max(trial.heat(), free ? copper / usual : 0);
    }
    double others = trial.value("loss.total") - copper;
    double allowed = needs.power() * (1 / needs.efficiency().getAsDouble() - 1) - others;
    double strain = copper / Math.max(allowed, copper / GREATEST_LOSS_STRAIN);
    // Once the copper loses less than the rest, a larger machine only loses more.
    return Math.max(trial.heat(), copper < others ? Math.min(strain, NEUTRAL_STRAIN) : strain);
  }

  /** The depth follows the strain, and where it cannot, the diameter does. */
  private Draft reshaped(Draft draft, double strain, boolean shrink) {
    boolean deepest = draft.depth() >= 1 || fitted.lengthy() || fitted.depthFixed() || saturated();
    boolean overloaded = saturated() || trial.demagnetises() && draft.magnets() >= THICKEST_MAGNETS;
    boolean grow = strain > GROW_ABOVE;
    double wider = Math.pow(strain, DIAMETER_EXPONENT);
    if (!fitted.wide() && (overloaded || grow && deepest) && trial.continuousCurrent() > 0) {
      return draft.resized(
          draft.diameter() * Math.max(GROW_ABOVE, Math.min(MOST_WIDER, wider)), draft.depth());
    }
    if (grow && !deepest) {
      double deeper = Math.min(MOST_DEEPER, Math.pow(strain, DEPTH_EXPONENT));
      return draft.resized(draft.diameter(), Math.min(1, draft.depth() * deeper));
    }
    if (strain < SHRINK_BELOW && shrink) {
      return (draft.depth() < SHALLOW || fitted.depthFixed()) && !overloaded
          ? draft.resized(draft.diameter() * Math.max(MOST_NARROWER, wider), draft.depth())
          : draft.resized(draft.diameter(), draft.depth() * Math.max(MOST_SHALLOWER, strain));
    }
    return draft;
  }

  private int segments(double strain) {
    int count = now.segments();
    boolean hottest =
        find(ThermalResults.CONTINUOUS_MAGNET).orElse(Thermal.CEILING)
            > machine.cooling().magnetLimit() - NEAR_TEMPERATURE;
    boolean atALimit = trial.demagnetises() || trial.efficiencyLack() > 0 || strain > 1 && hottest;
    boolean fixed = machine.magnets().radialSegments() != count;
    double share = find("loss.magnet").orElse(0) / trial.value("loss.total");
    if (fixed || share <= (atALimit ? MAGNET_LOSS_AT_A_LIMIT : MAGNET_LOSS)) {
      return count;
    }
    int most = (int) Math.min(MOST_SEGMENTS, Slices.range(machine).length() / SHORTEST_SEGMENT);
    return Math.max(count, Math.min(most, count == 1 ? FIRST_SEGMENTS : 2 * count));
  }

  private boolean saturated() {
    return trial.saturation() < Trial.SATURATED;
  }

  private OptionalDouble find(String key) {
    return trial.run().result().find(key);
  }
}
