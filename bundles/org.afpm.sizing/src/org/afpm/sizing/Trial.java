package org.afpm.sizing;

import java.util.ArrayList;
import java.util.List;
import org.afpm.analysis.Run;
import org.afpm.analysis.rating.Armature;
import org.afpm.analysis.rating.Circuit;
import org.afpm.analysis.rating.Thermal;
import org.afpm.analysis.rating.ThermalResults;
import org.afpm.geometry.Slices;
import org.afpm.io.Decimals;
import org.afpm.model.Parameters;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** A draft as its solver sees it: which requirements it misses, and the draft to try next. */
record Trial(Requirements needs, Drafter.Fitted fitted, Run run) {
  /** In percent. */
  private static final double DEMAGNETISATION_MARGIN = 10;

  /** Of the inverter's voltage; the rest is left to its current control. */
  private static final double VOLTAGE_USE = 0.96;

  /** The torque over that without saturation, under which more current no longer pays. */
  private static final double SATURATED = 0.6;

  /** Of the rated power. */
  private static final double USUAL_COPPER_LOSS = 0.07;

  private static final double THICKEST_MAGNETS = 2;
  private static final int MOST_SEGMENTS = 16;

  /** A sentence for each requirement that is missed. */
  List<String> shortfalls() {
    List<String> missed = new ArrayList<>();
    if (value("size.diameter") > 1e3 * needs.diameter()) {
      missed.add(
          "the diameter with the end turns is " + Decimals.brief(value("size.diameter")) + " mm");
    }
    if (value("size.length") > 1e3 * needs.length()) {
      missed.add(
          "the length is "
              + Decimals.brief(value("size.length"))
              + " mm with the shallowest winding");
    }
    if (torque() < needs.torque() && saturation() < SATURATED) {
      missed.add("the iron saturates at a torque of " + Decimals.brief(torque()) + " N·m");
    }
    if (heat() > 1) {
      missed.add(
          continuousCurrent() == 0
              ? "the losses in iron and magnets alone overheat the machine"
              : "the machine overheats, as its cooling allows only "
                  + Decimals.format(100 / Math.sqrt(heat()), 3)
                  + " % of the lasting current");
    }
    if (demagnetises()) {
      missed.add(
          "the magnets are within "
              + Decimals.brief(DEMAGNETISATION_MARGIN)
              + " % of demagnetising at "
              + Decimals.brief(machine().operation().magnetTemperature())
              + " °C");
    }
    if (value("efficiency") < 100 * needs.efficiency().orElse(0)) {
      missed.add("the efficiency is " + Decimals.brief(value("efficiency")) + " %");
    }
    // The next current and turns would mend these two, so they are a cause only on their own.
    if (missed.isEmpty() && torque() < needs.torque()) {
      missed.add("the torque is " + Decimals.brief(torque()) + " N·m");
    }
    if (missed.isEmpty() && voltageUse() > 1) {
      missed.add(
          "the winding needs a DC voltage of "
              + Decimals.brief(voltageUse() * needs.dcVoltage())
              + " V");
    }
    return missed;
  }

  /** Whether the run's magnets are at least about as warm as they get. */
  boolean warmEnough() {
    return Math.abs(next(false).magnetTemperature() - fitted.draft().magnetTemperature()) < 3;
  }

  /** Whether a smaller machine, a lower current or more turns would gain little. */
  boolean tight() {
    return torque() < 1.03 * needs.torque()
        && strain(true) > 0.7
        && (strain(true) < 1.15 || fitted.wide())
        && voltageUse() > 0.8;
  }

  /** Whether the next draft has the same shape, and its current no longer brings it nearer. */
  boolean stuck() {
    Draft now = fitted.draft();
    Draft next = next(false);
    boolean sameShape =
        next.diameter() == now.diameter()
            && next.depth() == now.depth()
            && next.magnets() == now.magnets()
            && next.segments() == now.segments();
    boolean hopeless =
        strain(false) > 1.1
            || value("efficiency") < 100 * needs.efficiency().orElse(0) - 0.2
            || value("size.length") > 1e3 * needs.length();
    return sameShape
        && (hopeless && torque() < 1.02 * needs.torque()
            || saturation() < 0.75 * SATURATED && torque() < needs.torque());
  }

  /** The square of the lasting current over that of the one which the cooling allows. */
  private double heat() {
    return Math.pow(needs.continuousShare() * current() / continuousCurrent(), 2);
  }

  /**
   * The copper loss over what the cooling and the efficiency allow, and over the usual share if
   * that is still an aim.
   */
  private double strain(boolean free) {
    double power = needs.torque() * needs.speed();
    double copper = value("loss.copper");
    if (needs.efficiency().isEmpty()) {
      return Math.max(
          heat(), free ? needs.continuousShare() * copper / (USUAL_COPPER_LOSS * power) : 0);
    }
    double allowed =
        power * (1 / needs.efficiency().getAsDouble() - 1) - (value("loss.total") - copper);
    double strain = copper / Math.max(allowed, copper / 3);
    // Once the copper loses less than the rest, a larger machine only loses more.
    return Math.max(heat(), 2 * copper < value("loss.total") ? Math.min(strain, 0.85) : strain);
  }

  /** Takes whether the shape may still change for more than the requirements' sake. */
  Draft next(boolean free) {
    Draft now = fitted.draft();
    double lack = 1.008 * needs.torque() / Math.max(torque(), needs.torque() / 2);
    double more = Math.min(1.5, Math.pow(lack, Math.min(2, Math.pow(saturation(), -1.5))));
    double heat = strain(free) * more * more / 0.93;
    int segments = nextSegments(heat);
    boolean weak = demagnetises() || saturation() < SATURATED;
    double magnets =
        weak && segments == now.segments()
            ? Math.min(THICKEST_MAGNETS, 1.25 * now.magnets())
            : now.magnets();
    double armature = 1 - Math.pow(run.result().find("powerFactor").orElse(1), 2);
    double turns =
        Drafter.turnsPerPath(machine()) * VOLTAGE_USE / (voltageUse() * Math.pow(more, armature));
    Draft next =
        new Draft(
            now.diameter(),
            now.depth(),
            magnets,
            segments,
            now.ampereTurns() * more,
            turns,
            Math.min(
                machine().cooling().windingLimit(),
                run.result().find(ThermalResults.MEAN_WINDING).orElse(Thermal.CEILING)),
            Math.min(
                run.result().find(ThermalResults.CONTINUOUS_MAGNET).orElse(now.magnetTemperature()),
                run.result().find(ThermalResults.MAGNET).orElse(Thermal.CEILING)));
    return segments == now.segments() ? reshaped(next, heat, free) : next;
  }

  /** The depth follows the heat, and where it cannot, the diameter does. */
  private Draft reshaped(Draft draft, double heat, boolean shrink) {
    boolean saturated = saturation() < SATURATED;
    boolean deepest = draft.depth() >= 1 || fitted.lengthy() || fitted.depthFixed() || saturated;
    boolean strained = saturated || demagnetises() && draft.magnets() >= THICKEST_MAGNETS;
    if (!fitted.wide() && (strained || heat > 1.04 && deepest) && continuousCurrent() > 0) {
      return draft.resized(
          draft.diameter() * Math.max(1.04, Math.min(1.2, Math.pow(heat, 0.2))), draft.depth());
    }
    if (heat > 1.04 && !deepest) {
      return draft.resized(
          draft.diameter(), Math.min(1, draft.depth() * Math.min(1.6, Math.pow(heat, 1.4))));
    }
    if (heat < 0.8 && shrink) {
      return (draft.depth() < 0.3 || fitted.depthFixed()) && !strained
          ? draft.resized(draft.diameter() * Math.max(0.85, Math.pow(heat, 0.2)), draft.depth())
          : draft.resized(draft.diameter(), draft.depth() * Math.max(0.65, heat));
    }
    return draft;
  }

  private int nextSegments(double heat) {
    int now = fitted.draft().segments();
    double share = run.result().find("loss.magnet").orElse(0) / value("loss.total");
    boolean hot =
        demagnetises()
            || value("efficiency") < 100 * needs.efficiency().orElse(0)
            || heat > 1
                && run.result().find(ThermalResults.CONTINUOUS_MAGNET).orElse(Thermal.CEILING)
                    > machine().cooling().magnetLimit() - 1;
    boolean free = machine().magnets().radialSegments() == now;
    int most =
        (int) Math.max(now, Math.min(MOST_SEGMENTS, Slices.range(machine()).length() / 2e-3));
    return free && share > (hot ? 0.02 : 0.15) ? Math.min(most, now == 1 ? 4 : 2 * now) : now;
  }

  private double saturation() {
    double unsaturated =
        1.5 * machine().polePairs() * value("fluxLinkage.fundamental") * Math.sqrt(2) * current();
    return Math.max(0.05, Math.min(1, value("torque.mean") / unsaturated));
  }

  private boolean demagnetises() {
    return run.result().find("demagnetisation.field").isPresent()
        && machine().magnets().material().coercivity().isPresent()
        && run.result().find("demagnetisation.margin").orElse(0) < DEMAGNETISATION_MARGIN;
  }

  /** The voltage that is needed at the base speed or at the top speed, over the inverter's. */
  private double voltageUse() {
    double base = Math.sqrt(2) * value("voltage.line") / needs.dcVoltage();
    return needs.topSpeed() > needs.speed()
        ? Math.max(base, topVoltage() / Circuit.voltageLimit(machine()))
        : base;
  }

  /**
   * The current that the torque leaves weakens the field. Saturation would lower both inductances,
   * so the q axis has its unsaturated one and the d axis that at the full current.
   */
  private double topVoltage() {
    double peak = Math.sqrt(2) * current();
    double drag = (value("torque.mean") - torque()) * needs.topSpeed() / needs.speed();
    double q = Math.min(peak, peak * (needs.topTorque() + drag) / value("torque.mean"));
    double linkage = value("fluxLinkage.fundamental");
    double d = -Math.min(Math.sqrt(peak * peak - q * q), linkage / value("inductance.d"));
    double across = Math.max(value("inductance.q"), new Armature(machine()).inductance());
    Complex weakened = new Complex(linkage + value("inductance.d") * d, across * q);
    return Circuit.voltage(
            value("resistance"),
            needs.topSpeed() * machine().polePairs(),
            weakened,
            new Current(d, q))
        .abs();
  }

  private double torque() {
    return value("torque.shaft");
  }

  private double current() {
    return Parameters.DESIGN.get("operation.current").si(fitted.design());
  }

  private double continuousCurrent() {
    return run.result().find("current.continuous").orElse(0);
  }

  private Machine machine() {
    return fitted.machine();
  }

  private double value(String key) {
    return run.result()
        .find(key)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    run.solver()
                        + " does not give "
                        + key
                        + ", which sizing needs. Use slice-fem."));
  }
}
