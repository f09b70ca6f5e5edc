package org.afpm.measure.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.afpm.geometry.Pole;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.physics.Simulation;
import org.afpm.physics.rating.Friction;
import org.afpm.physics.rating.MagnetEddy;
import org.afpm.physics.rating.Wires;
import org.afpm.solver.Options;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.MagnetHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Winding;
import org.afpm.solver.material.Conductor;
import org.afpm.solver.material.MagnetisationCurve;
import org.afpm.solver.material.Steel;

/** The loss models against exact solutions. */
public final class LossValidation implements Validation {
  private static final double MU_0 = MagnetisationCurve.MU_0;

  /** So slow that eddy currents do not react on the field. */
  private static final double SLOW = 2 * Math.PI;

  private static final double RESISTIVITY = 1.5e-6;
  private static final String LARGE_ROTOR =
      "poles=10 innerDiameter=2000 outerDiameter=2400 magnet.thickness=5 magnet.tangentialSegments=1 ";

  @Override
  public String title() {
    return "Losses against closed forms";
  }

  @Override
  public String method() {
    return """
        A magnet in a uniform alternating field has the stream function of Saint-Venant's torsion problem, whose series \
        solution is the reference for rectangular plates; a disc loses πσω²B²R⁴h/16. Under a travelling wave, a long magnet \
        on iron has the field cosh(kz) and the 2D current σ·∂A/∂t. A wire's skin factor is that of the Kelvin functions at \
        their argument x, and its proximity loss at low frequency is σω²B²d²/32 for a round and σω²B²w²/24 for a \
        rectangular section. The core's reference is the three-term formula for a sinusoid. Windage in a narrow gap is \
        that of Couette flow, πμω²R⁴/(2g).""";
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    for (int length : List.of(2, 10, 20, 40, 100, 200)) {
      rows.add(plate(length, 1, 1));
    }
    rows.add(plate(40, 4, 1));
    rows.add(plate(40, 2, 3));
    rows.add(disc());
    rows.add(travellingWave());
    addWires(rows);
    rows.add(core());
    Machine narrow =
        Designs.machine(Designs.create("topology=double-stator outerDiameter=100 airGap=0.2"));
    rows.add(
        Comparison.of(
                "Windage in two gaps of 0.2 mm at 10 rad/s",
                "rating",
                2 * Math.PI * 1.962e-5 * 100 * Math.pow(0.05, 4) / (2 * 2e-4),
                Friction.windage(narrow, 10),
                "W")
            .within(0.1));
    return rows;
  }

  private static Comparison plate(int millimetres, int radial, int tangential) {
    Machine machine =
        Designs.machine(
            Designs.create(
                LARGE_ROTOR
                    + "magnet.shape=rectangular magnet.width=20 magnet.length=%d magnet.radialSegments=%d magnet.tangentialSegments=%d outerDiameter=%d"
                        .formatted(millimetres, radial, tangential, 2002 + 2 * millimetres)));
    double a = Math.max(1e-3 * millimetres / radial, 0.02 / tangential);
    double b = Math.min(1e-3 * millimetres / radial, 0.02 / tangential);
    double series =
        IntStream.range(0, 20)
            .mapToDouble(
                i -> Math.tanh((2 * i + 1) * Math.PI * a / (2 * b)) / Math.pow(2 * i + 1, 5))
            .sum();
    double exact =
        radial
            * tangential
            * a
            * b
            * b
            * b
            / 12
            * (1 - 192 * b / (Math.pow(Math.PI, 5) * a) * series);
    String pieces =
        radial * tangential == 1 ? "" : " in %d × %d pieces".formatted(radial, tangential);
    return magnet(
            "Magnet %d × 20 mm%s, uniform field".formatted(millimetres, pieces), machine, exact, 0)
        .within(1.5);
  }

  private static Comparison disc() {
    Machine machine =
        Designs.machine(Designs.create(LARGE_ROTOR + "magnet.shape=round magnet.width=30"));
    return magnet(
            "Round magnet of 30 mm, uniform field", machine, Math.PI * Math.pow(0.015, 4) / 8, 0)
        .within(3);
  }

  private static Comparison travellingWave() {
    Machine machine =
        Designs.machine(
            Designs.create(
                LARGE_ROTOR
                    + "innerDiameter=1600 magnet.shape=rectangular magnet.width=15 magnet.length=390"));
    double k = 2 * Math.PI / 0.015;
    double x = k * 0.005;
    double meanSquare = (0.5 + Math.sinh(2 * x) / (4 * x)) / Math.pow(Math.sinh(x) / x, 2);
    return magnet(
            "Magnet 390 × 15 mm, one wave across it",
            machine,
            0.39 * 0.015 * meanSquare / (k * k),
            1)
        .within(4);
  }

  /**
   * One magnet in a field of 1 T, against the exact integral of the squared electric field for
   * dB/dt = 1.
   */
  private static Comparison magnet(String subject, Machine machine, double exact, int waves) {
    List<Samples> points =
        IntStream.range(0, 24)
            .mapToObj(
                point ->
                    Samples.of(
                        12, i -> Math.cos(2 * Math.PI * (i / 12.0 - waves * (point + 0.5) / 24))))
            .toList();
    MagnetEddy eddy =
        new MagnetEddy(
            machine, List.of(new MagnetHistory(new Pole(machine).radii().middle(), 1, points)));
    return Comparison.of(
        subject,
        "rating",
        1e3 * SLOW * SLOW / (2 * RESISTIVITY) * 0.005 * exact,
        1e3 * eddy.loss(SLOW, RESISTIVITY) / machine.poles(),
        "mW");
  }

  private static void addWires(List<Comparison> rows) {
    Conductor copper = Designs.machine(Designs.create("")).winding().wire().material();
    double resistivity = copper.resistivity();
    Winding.Wire round = new Winding.Wire(copper, true, 2e-3, 2e-3, 1);
    Winding.Wire flat = new Winding.Wire(copper, false, 3e-3, 1e-3, 1);
    // x = a·√(ωμσ)
    DoubleUnaryOperator skin =
        x -> Wires.skinFactor(round, resistivity, x * x * resistivity / (MU_0 * 1e-6));
    rows.add(
        Comparison.of(
                "Skin factor of a round wire, x = 2", "rating", 1.0782, skin.applyAsDouble(2), "")
            .within(0.05));
    rows.add(
        Comparison.of(
                "Skin factor of a round wire, x = 4", "rating", 1.6779, skin.applyAsDouble(4), "")
            .within(0.05));
    double rate = 100 * Math.PI;
    double scale = 1e-6 * rate * rate / resistivity;
    rows.add(
        Comparison.of(
                "Wire of 2 mm in 1 T at 50 Hz",
                "rating",
                scale * 4e-6 / 32,
                1e-6 * Wires.proximityLoss(round, resistivity, rate, true),
                "W/cm³")
            .within(0.1));
    rows.add(
        Comparison.of(
                "Wire 3 mm wide in an axial 1 T at 50 Hz",
                "rating",
                scale * 9e-6 / 24,
                1e-6 * Wires.proximityLoss(flat, resistivity, rate, true),
                "W/cm³")
            .within(0.1));
  }

  private static Comparison core() {
    Simulation simulation = Designs.ENGINE.prepare(Designs.create(""));
    Steel steel = simulation.machine().stator().steel();
    Samples wave = Samples.of(72, i -> 1.5 * Math.sin(2 * Math.PI * i / 72));
    double density =
        simulation
            .coreLoss()
            .orElseThrow()
            .contribution()
            .lossDensity(steel, wave.times(0.6), wave.times(0.8), 400, Options.DEFAULTS)
            .orElseThrow();
    return Comparison.of(
            steel.name() + " at 1.5 T and 400 Hz",
            "bertotti",
            steel.loss().orElseThrow().specificLoss(400, 1.5),
            density / steel.density(),
            "W/kg")
        .within(0.1);
  }
}
