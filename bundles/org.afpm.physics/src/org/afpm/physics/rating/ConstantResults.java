package org.afpm.physics.rating;

import org.afpm.io.Decimals;
import org.afpm.physics.Checks;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Drive;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** The machine's constants at its terminals, and the EMF that they give at the top speed. */
public final class ConstantResults {
  private static final double RPM = Math.PI / 30;

  private ConstantResults() {}

  public static void add(Result.Builder result, Rating rating) {
    Machine machine = rating.machine();
    double linkage = rating.magnetLinkage().orElse(0);
    if (linkage > 0) {
      double torque = Circuit.torque(machine, new Complex(linkage), Current.ofRms(1, 0));
      result
          .scalar(
              "constant.kv",
              "Kv, for the peak line EMF",
              1 / lineEmf(machine, linkage, RPM),
              "rpm/V")
          .scalar(
              "constant.kt",
              "Kt, for the rms line current",
              torque / Circuit.lineCurrentRatio(machine),
              "N·m/A");
      judgeEmf(result, machine, linkage);
    }
  }

  /** At the top speed, or at the working speed if that is higher or the design gives none. */
  public static void judgeEmf(Result.Builder result, Machine machine, double linkage) {
    Drive drive = machine.drive();
    double working = machine.operation().speed();
    judgeEmf(
        result,
        machine,
        linkage,
        drive.maxSpeedGiven() ? Math.max(working, drive.maxSpeed()) : working,
        drive.maxSpeedGiven() ? "" : " No top speed is given: set drive.maxSpeed.");
  }

  /**
   * Once the inverter trips, an EMF above its link drives current through the diodes. The magnets
   * are taken at a cold start, where they are strongest.
   *
   * @param linkage the magnets', at the working temperature
   * @param remark is added to the message
   */
  public static void judgeEmf(
      Result.Builder result, Machine machine, double linkage, double speed, String remark) {
    double emf = coldEmf(machine, linkage, speed);
    double link = machine.drive().dcVoltage();
    String figures =
        "At %s rpm, with magnets at %s °C, the peak line EMF is %s V on a DC link of %s V"
            .formatted(
                Decimals.brief(speed / RPM),
                Decimals.brief(coldest(machine)),
                Decimals.format(emf, 3),
                Decimals.brief(link));
    Checks.TOP_SPEED_EMF.judge(
        result,
        emf <= link,
        figures
            + (emf <= link
                ? "."
                : ": if the inverter trips there, the machine brakes and overcharges the link through the diodes.")
            + remark);
  }

  /** The {@link #lineEmf} at a cold start, from the linkage at the working temperature. */
  public static double coldEmf(Machine machine, double linkage, double speed) {
    return lineEmf(machine, linkage, speed)
        * machine.magnets().material().remanenceAt(coldest(machine))
        / machine.remanence();
  }

  private static double coldest(Machine machine) {
    return Math.min(
        machine.operation().magnetTemperature(), machine.cooling().coldStartTemperature());
  }

  /** The peak of the fundamental. */
  public static double lineEmf(Machine machine, double linkage, double speed) {
    return Circuit.lineRatio(machine) * speed * machine.polePairs() * linkage;
  }
}
