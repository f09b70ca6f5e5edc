package org.afpm.analysis.rating;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Topology;
import org.apache.commons.math3.complex.Complex;

/** The circuit, the losses, the powers and the magnets' margin at the working point. */
public final class LoadResults {
  private final Result.Builder result;
  private final Rating rating;
  private final Machine machine;
  private final Sweep sweep;
  private final Current current;
  private final double speed;
  private final double torque;
  private final Losses losses;

  private LoadResults(Result.Builder result, Rating rating, Sweep sweep) {
    this.result = result;
    this.rating = rating;
    this.sweep = sweep;
    machine = rating.machine();
    current = machine.operation().current();
    speed = machine.operation().speed();
    torque = rating.field().torque(0, current).mean();
    losses = new LossSources(rating, sweep, current).at(speed);
  }

  /** Takes the sweep of the working point. */
  public static void add(Result.Builder result, Rating rating, Sweep sweep) {
    LoadResults results = new LoadResults(result, rating, sweep);
    results.addCircuit();
    results.addLosses();
    results.addPowers();
    results.addMagnetLimits();
    ThermalResults.add(result, rating, results.losses, results.torque);
  }

  private void addCircuit() {
    result.scalar(
        "currentDensity",
        "Current density, rms",
        1e-6 * current.rms() / (machine.currentPaths() * machine.winding().wire().area()),
        "A/mm²");
    String note = sweep.inductance().isPresent() ? "" : ", unsaturated estimate";
    rating
        .inductance(sweep)
        .ifPresent(
            inductance ->
                result
                    .scalar("inductance.d", "Inductance, d axis" + note, inductance.d(), "H")
                    .scalar("inductance.q", "Inductance, q axis" + note, inductance.q(), "H"));
    rating.linkage(0, current).ifPresent(this::addVoltage);
  }

  private void addVoltage(Complex linkage) {
    double squares = 3 * current.rms() * current.rms();
    double resistance = squares > 0 ? losses.electrical() / squares : 0;
    Complex voltage = Circuit.voltage(resistance, speed * machine.polePairs(), linkage, current);
    double line = Circuit.lineRatio(machine) * voltage.abs();
    result
        .scalar("voltage.phase", "Phase voltage, rms", voltage.abs() / Math.sqrt(2), "V")
        .scalar("voltage.line", "Line voltage, rms", line / Math.sqrt(2), "V");
    if (squares > 0) {
      double active = voltage.getReal() * current.d() + voltage.getImaginary() * current.q();
      result.scalar(
          "powerFactor",
          "Power factor",
          Math.abs(active) / (voltage.abs() * Math.sqrt(2) * current.rms()),
          "1");
    }
    if (line > machine.drive().dcVoltage() * 1.001) {
      result.warning(
          "This working point needs a DC voltage of %s V, but drive.dcVoltage is %s V."
              .formatted(Decimals.brief(line), Decimals.brief(machine.drive().dcVoltage())));
    }
  }

  /** The keys that begin with "loss." add up to the total; their parts have keys of their own. */
  private void addLosses() {
    addLoss("loss.copper", "Copper loss, DC", Loss.COPPER);
    addLoss(
        "loss.copperAc", "Copper loss, added by AC", Loss.CURRENT_DISPLACEMENT, Loss.WINDING_EDDY);
    boolean statorKnown =
        Stream.of(Loss.TEETH, Loss.STATOR_YOKE).anyMatch(losses.parts()::containsKey);
    if (statorKnown || machine.topology() == Topology.CORELESS) {
      addLoss("loss.core", "Core loss", Loss.TEETH, Loss.STATOR_YOKE, Loss.ROTOR_IRON);
    } else {
      addLoss("loss.rotorIron", "Rotor iron loss", Loss.ROTOR_IRON);
    }
    addLoss("coreLoss.teeth", "Core loss in the teeth", Loss.TEETH);
    addLoss("coreLoss.statorYoke", "Core loss in the stator yoke", Loss.STATOR_YOKE);
    addLoss("coreLoss.rotor", "Core loss in the rotor", Loss.ROTOR_IRON);
    addLoss("loss.magnet", "Magnet loss", Loss.MAGNET);
    addLoss("loss.windage", "Windage loss", Loss.WINDAGE);
    addLoss("loss.bearing", "Bearing loss", Loss.BEARING);
  }

  private void addLoss(String key, String label, Loss... kinds) {
    if (Stream.of(kinds).anyMatch(losses.parts()::containsKey)) {
      result.scalar(key, label, losses.of(kinds), "W");
    }
  }

  private void addPowers() {
    String note = losses.lacking(machine).isPresent() ? ", incomplete" : "";
    PowerFlow flow = PowerFlow.of(torque, speed, losses);
    result
        .scalar("loss.total", "Total loss" + note, losses.total(), "W")
        .scalar("power.input", "Input power", flow.input(), "W")
        .scalar("power.output", "Output power", flow.output(), "W");
    if (flow.input() > 0) {
      result.scalar("efficiency", "Efficiency" + note, flow.efficiency(), "%");
    }
    result
        .scalar(
            "torque.shaft",
            "Torque at the shaft",
            speed > 0 ? flow.mechanical() / speed : torque,
            "N·m")
        .scalar(
            "torqueDensity",
            "Torque over active mass",
            Math.abs(torque) / rating.masses().total(),
            "N·m/kg");
    Caveats.of(rating, losses).forEach(result::warning);
  }

  private void addMagnetLimits() {
    sweep
        .demagnetisingField()
        .ifPresent(
            field -> {
              result.scalar("demagnetisation.field", "Demagnetising field", field / 1e3, "kA/m");
              addMargin("demagnetisation.margin", "on load", field);
            });
    Optional<Inductance> inductance = rating.inductance(sweep);
    OptionalDouble linkage = rating.magnetLinkage();
    if (speed > 0 && inductance.isPresent() && linkage.isPresent()) {
      double rate = speed * machine.polePairs();
      double peak =
          Circuit.shortCircuitPeak(
              rating.resistance(), rate, linkage.getAsDouble(), inductance.get());
      Current lasting =
          Circuit.shortCircuit(rating.resistance(), rate, linkage.getAsDouble(), inductance.get());
      result
          .scalar("shortCircuit.current", "Short-circuit current, rms", lasting.rms(), "A")
          .scalar("shortCircuit.peak", "Short-circuit current, first d-axis peak", peak, "A");
      double beyondLoad = Math.max(0, peak - Math.max(0, -current.d()));
      sweep
          .demagnetisingField()
          .ifPresent(
              field ->
                  addMargin(
                      "demagnetisation.shortCircuitMargin",
                      "in a short circuit",
                      field + beyondLoad * rating.armature().magnetField()));
    }
  }

  private void addMargin(String key, String when, double field) {
    double temperature = machine.operation().magnetTemperature();
    OptionalDouble knee = machine.magnets().material().kneeAt(temperature);
    if (knee.orElse(0) > 0) {
      result.scalar(
          key, "Demagnetisation margin " + when, 100 * (1 - field / knee.getAsDouble()), "%");
    }
    if (knee.isPresent() && field > knee.getAsDouble()) {
      result.warning(
          "At %s °C the magnets would lose remanence for good %s: the field reaches %s kA/m, and their knee is at %s kA/m."
              .formatted(
                  Decimals.brief(temperature),
                  when,
                  Decimals.format(field / 1e3, 3),
                  Decimals.format(knee.getAsDouble() / 1e3, 3)));
    }
  }
}
