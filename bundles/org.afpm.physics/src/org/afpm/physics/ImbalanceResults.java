package org.afpm.physics;

import java.util.List;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.LateralForce;
import org.afpm.solver.field.Sweep;

/**
 * What a misplaced rotor does: each coil's waveforms, and the forces on the bearings with their
 * stiffness.
 */
final class ImbalanceResults {
  private static final int SAMPLES_PER_PERIOD = 60;

  private ImbalanceResults() {}

  static void add(Result.Builder result, Field field, boolean loaded) {
    addPull(
        result, field, FieldQuantity.NET_AXIAL_FORCE, "axialForce.net", "Net axial pull", 1, "N");
    addPull(
        result,
        field,
        FieldQuantity.AXIAL_STIFFNESS,
        "axialStiffness",
        "Axial stiffness",
        1e-3,
        "N/mm");
    addPull(
        result, field, FieldQuantity.TILTING_MOMENT, "tiltingMoment", "Tilting moment", 1, "N·m");
    addPull(
        result,
        field,
        FieldQuantity.TILT_STIFFNESS,
        "tiltStiffness",
        "Tilt stiffness",
        Math.PI / 180,
        "N·m/deg");
    field
        .solution()
        .noLoad()
        .filter(sweep -> !sweep.coilLinkages().isEmpty())
        .ifPresent(sweep -> addCoils(result, field, sweep));
    (loaded ? field.sweep(0) : field.solution().noLoad())
        .flatMap(Sweep::lateralForce)
        .ifPresent(force -> addLateral(result, field, force));
  }

  private static void addPull(
      Result.Builder result,
      Field field,
      FieldQuantity quantity,
      String key,
      String label,
      double scale,
      String unit) {
    double factor = scale * field.ends().factor(FieldQuantity.AXIAL_FORCE);
    field
        .solution()
        .quantity(quantity)
        .ifPresent(value -> result.scalar(key, label, value * factor, unit));
  }

  private static void addCoils(Result.Builder result, Field field, Sweep sweep) {
    int periods = sweep.periods();
    int count = 360 * ((SAMPLES_PER_PERIOD * periods + 359) / 360);
    Axis angle = rotorAngle(count, (double) periods / field.machine().polePairs());
    double rate = 2 * Math.PI * field.machine().frequency() / periods;
    List<Harmonics> linkages =
        sweep.coilLinkages().stream()
            .map(own -> Harmonics.of(own).times(field.ends().fluxLinkage()))
            .toList();
    for (int coil = 1; coil <= linkages.size(); coil++) {
      Harmonics linkage = linkages.get(coil - 1);
      result.series(
          "coilFluxLinkage." + coil,
          Series.line(
              "Coil " + coil, angle, new Axis("Coil flux linkage", "Wb", linkage.sample(count))));
      result.series(
          "coilBackEmf." + coil,
          Series.line(
              "Coil " + coil,
              angle,
              new Axis("Coil back-EMF", "V", linkage.derivative().sample(count).times(rate))));
    }
    Samples amplitudes =
        Samples.of(linkages.size(), coil -> rate * periods * linkages.get(coil).amplitude(periods));
    result
        .scalar("coilBackEmf.min", "Coil back-EMF, least fundamental", amplitudes.min(), "V")
        .scalar("coilBackEmf.max", "Coil back-EMF, greatest fundamental", amplitudes.max(), "V")
        .series(
            "coilBackEmf.fundamental",
            Series.bars(
                "Coil back-EMF, fundamental",
                new Axis("Coil", "1", Samples.of(linkages.size(), coil -> coil + 1)),
                new Axis("Amplitude", "V", amplitudes)));
  }

  private static void addLateral(Result.Builder result, Field field, LateralForce force) {
    Samples x = force.x().times(field.ends().fluxLinkage());
    Samples y = force.y().times(field.ends().fluxLinkage());
    Samples size = Samples.of(x.size(), i -> Math.hypot(x.get(i), y.get(i)));
    Axis angle =
        rotorAngle(
            x.size(),
            field.solution().noLoad().map(Sweep::periods).orElse(1)
                / (double) field.machine().polePairs());
    result
        .scalar("unbalancedForce.mean", "Unbalanced force, mean", size.mean(), "N")
        .scalar("unbalancedForce.peak", "Unbalanced force, peak", size.max(), "N")
        .series(
            "unbalancedForce.x",
            Series.line("Towards the first tooth", angle, new Axis("Unbalanced force", "N", x)))
        .series(
            "unbalancedForce.y",
            Series.line("90° further on", angle, new Axis("Unbalanced force", "N", y)));
  }

  private static Axis rotorAngle(int count, double revolutions) {
    return new Axis("Rotor angle", "deg", Samples.of(count, i -> 360 * revolutions * i / count));
  }
}
