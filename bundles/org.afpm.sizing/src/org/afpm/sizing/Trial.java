package org.afpm.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.physics.Run;
import org.afpm.physics.rating.Armature;
import org.afpm.physics.rating.Circuit;
import org.afpm.physics.rating.ConstantResults;
import org.afpm.physics.rating.Standstill;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * A draft as its solver sees it at the full torque, and the requirements that it misses. The torque
 * is asked for from standstill to the base speed, so the worse of the two counts.
 */
record Trial(Requirements needs, Drafter.Fitted fitted, Run run, Standstill rest) {
  /** The least share by which the demagnetising field stays under the magnets' knee. */
  static final double DEMAGNETISATION_MARGIN = 0.1;

  /** The torque over that without saturation, under which more current no longer pays. */
  static final double SATURATED = 0.6;

  /** Keeps the steps of a draft finite that gives next to no torque. */
  private static final double DEEPEST_SATURATION = 0.05;

  /** The share of the continuous current that is used. It is interpolated, and so not exact. */
  private static final double RATING_USE = 0.99;

  /** The excess of a machine that overheats without any current: worse than any that has some. */
  private static final double NO_RATING = 100;

  // A run gives its figures in %, mm and kA/m.
  private static final double PERCENT = 100;
  private static final double MILLIMETRES_A_METRE = 1e3;
  private static final double KILO = 1e3;

  /**
   * A requirement that is missed.
   *
   * @param words a clause for the refusal
   * @param excess the factor by which it is missed
   */
  record Shortfall(String words, double excess) {}

  Trial(Requirements needs, Drafter.Fitted fitted, Run run) {
    this(
        needs,
        fitted,
        run,
        Standstill.of(
            fitted.machine(),
            needs.continuousShare() * fitted.machine().operation().current().rms()));
  }

  List<Shortfall> shortfalls() {
    List<Shortfall> missed = new ArrayList<>();
    if (diameter() > needs.diameter()) {
      missed.add(
          new Shortfall(
              "the diameter with the end turns is " + Decimals.millimetres(diameter()),
              diameter() / needs.diameter()));
    }
    if (length() > needs.length()) {
      missed.add(
          new Shortfall(
              "the length is " + Decimals.millimetres(length()) + " with the shallowest winding",
              length() / needs.length()));
    }
    if (rimSpeed() > needs.rimSpeed().orElse(Double.POSITIVE_INFINITY)) {
      missed.add(
          new Shortfall(
              "the rim moves at " + Decimals.brief(rimSpeed()) + " m/s",
              rimSpeed() / needs.rimSpeed().getAsDouble()));
    }
    if (torque() < needs.torque() && saturation() < SATURATED) {
      missed.add(lackOfTorque("the iron saturates at a torque of "));
    }
    if (heat() > 1) {
      missed.add(overheating());
    }
    if (demagnetises()) {
      missed.add(
          new Shortfall(
              "the magnets are within %s %% of demagnetising"
                  .formatted(Decimals.brief(PERCENT * DEMAGNETISATION_MARGIN)),
              (1 - margin().getAsDouble()) / (1 - DEMAGNETISATION_MARGIN)));
    }
    if (efficiencyLack() > 0) {
      missed.add(
          new Shortfall(
              "the efficiency is " + Decimals.brief(value("efficiency")) + " %",
              1 + efficiencyLack() / (1 - needs.efficiency().getAsDouble())));
    }
    // The next current and turns would mend these two, so they are a cause only on their own.
    if (missed.isEmpty() && torque() < needs.torque()) {
      missed.add(lackOfTorque("the torque is "));
    }
    if (missed.isEmpty() && voltageUse() > 1) {
      missed.add(
          new Shortfall(
              "the winding needs a DC voltage of %s V"
                  .formatted(Decimals.brief(voltageUse() * needs.dcVoltage())),
              voltageUse()));
    }
    return missed;
  }

  boolean met() {
    return shortfalls().isEmpty();
  }

  /** How far it is from the requirements: 1 if it meets them, and else more. */
  double distance() {
    return shortfalls().stream().mapToDouble(Shortfall::excess).reduce(1, (a, b) -> a * b);
  }

  private Shortfall lackOfTorque(String opening) {
    return new Shortfall(
        opening + Dimension.TORQUE.describe(torque()),
        needs.torque() / Math.max(torque(), DEEPEST_SATURATION * needs.torque()));
  }

  private Shortfall overheating() {
    if (continuousCurrent() == 0) {
      return new Shortfall(
          "the losses in iron and magnets alone overheat the machine",
          NO_RATING * (1 + (value("loss.total") - value("loss.copper")) / needs.power()));
    }
    return new Shortfall(
        "the machine overheats, as its cooling allows only %s %% of the lasting current%s"
            .formatted(
                Decimals.format(PERCENT / Math.sqrt(heat()), 3),
                rest.current() == continuousCurrent() ? " at standstill" : ""),
        Math.min(NO_RATING, Math.sqrt(heat())));
  }

  /** The square of the lasting current over that of the one which the cooling allows. */
  double heat() {
    return Math.pow(lastingCurrent() / (RATING_USE * continuousCurrent()), 2);
  }

  /** The required efficiency less the actual one, as a ratio. */
  double efficiencyLack() {
    return needs.efficiency().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : needs.efficiency().getAsDouble() - value("efficiency") / PERCENT;
  }

  /** The torque over that without saturation. */
  double saturation() {
    double perAmpere =
        machine().phases().count() / 2.0 * machine().polePairs() * value("fluxLinkage.fundamental");
    double unsaturated = perAmpere * peakCurrent();
    return Math.max(DEEPEST_SATURATION, Math.min(1, value("torque.mean") / unsaturated));
  }

  boolean demagnetises() {
    return margin().orElse(1) < DEMAGNETISATION_MARGIN;
  }

  /**
   * The share by which the field at the full current stays under the knee, at a cold start and with
   * the magnets as warm as the lasting current makes them. The run's own margin would take a short
   * overload, or a draft that is still too small, as lasting.
   */
  OptionalDouble margin() {
    return DoubleStream.of(machine().cooling().coldStartTemperature(), hottestMagnets())
        .flatMap(temperature -> machine().magnets().material().kneeAt(temperature).stream())
        .flatMap(
            knee ->
                run.result().find("demagnetisation.field").stream()
                    .map(kiloamperes -> knee > 0 ? 1 - KILO * kiloamperes / knee : 0))
        .min();
  }

  /** In °C, at the lasting current. */
  double hottestMagnets() {
    return Math.max(machine().operation().magnetTemperature(), rest.magnets());
  }

  /**
   * The voltage that is needed at the base speed or at the top speed, over the inverter's. A
   * machine that need not weaken its field also keeps its EMF under the link at a cold start.
   */
  double voltageUse() {
    double base = Math.sqrt(2) * value("voltage.line") / needs.dcVoltage();
    return Math.max(
        base,
        needs.topSpeed() > needs.speed()
            ? topVoltage() / Circuit.voltageLimit(machine())
            : ConstantResults.coldEmf(machine(), value("fluxLinkage.fundamental"), needs.speed())
                / needs.dcVoltage());
  }

  /**
   * The current that the torque leaves weakens the field. Saturation would lower both inductances,
   * so the q axis has its unsaturated one and the d axis that at the full current.
   */
  private double topVoltage() {
    double peak = peakCurrent();
    double drag = (value("torque.mean") - value("torque.shaft")) * needs.topSpeed() / needs.speed();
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

  /** At the top speed, in m/s. */
  double rimSpeed() {
    return needs.topSpeed() * Drafter.rimRadius(machine());
  }

  /** At the shaft. At rest nothing drags, but the magnets may be warmer, and so weaker. */
  double torque() {
    double weakening =
        machine().magnets().material().remanenceAt(hottestMagnets()) / machine().remanence();
    return Math.min(value("torque.shaft"), weakening * value("torque.mean"));
  }

  double length() {
    return value("size.length") / MILLIMETRES_A_METRE;
  }

  private double diameter() {
    return value("size.diameter") / MILLIMETRES_A_METRE;
  }

  private double current() {
    return machine().operation().current().rms();
  }

  private double peakCurrent() {
    return Math.sqrt(2) * current();
  }

  double lastingCurrent() {
    return needs.continuousShare() * current();
  }

  double continuousCurrent() {
    return Math.min(rest.current(), run.result().find("current.continuous").orElse(0));
  }

  Machine machine() {
    return fitted.machine();
  }

  double value(String key) {
    return run.result()
        .find(key)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "%s does not give %s, which sizing needs. Use slice-fem."
                        .formatted(run.solver(), key)));
  }
}
