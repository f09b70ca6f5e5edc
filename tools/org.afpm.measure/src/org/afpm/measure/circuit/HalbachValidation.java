package org.afpm.measure.circuit;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;

/** Segmented Halbach rings against the closed form. */
public final class HalbachValidation implements Validation {
  private static final double REMANENCE = 1.2;
  private static final double HEIGHT = 12;

  /** From the magnets' face to the mid-plane, in mm. */
  private static final double DISTANCE = 4;

  /** Of 100 poles at a mean radius of 850 mm. */
  private static final double WAVENUMBER = 50 / 850.0;

  private static final String RING =
      """
      topology=coreless poles=100 innerDiameter=1400 outerDiameter=2000 airGap=1 stator.thickness=6
      magnet.thickness=12 magnet.remanence=1.2 magnet.recoilPermeability=1 magnet.arcRatio=1
      magnet.arrangement=halbach operation.magnetTemperature=20 solver.slices=3
      """;

  @Override
  public String title() {
    return "Halbach rings against the closed form";
  }

  @Override
  public String method() {
    return """
        Two rings face each other across a coreless stator, so long and so far from the axis that \
        the field at the mean radius is plane. With the wavenumber k, the height h, the distance g \
        to the mid-plane and a recoil permeability of 1, an ideal ring gives \
        2·Br·(1 − exp(−k·h))·exp(−k·g) there without back iron, and \
        Br·(exp(k·h) − 1) / sinh(k·(h + g)) with ideal back iron. A ring of n equal segments a \
        pole has sin(x) / x of that, with x = π / 2n, so that 17 are within 0.15 % of the ideal one.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    for (boolean iron : new boolean[] {false, true}) {
      for (int segments : new int[] {2, 17}) {
        for (String solver : List.of("slice-fem", "subdomain", "mec")) {
          rows.add(compare(solver, segments, iron));
        }
      }
    }
    return rows;
  }

  private static Comparison compare(String solver, int segments, boolean iron) {
    int sides = segments / 2;
    String settings =
        "magnet.midArcRatio=%s magnet.sideSegments=%s magnet.sideAngle=%s solver.id=%s %s"
            .formatted(
                1.0 / segments,
                sides,
                180.0 * sides / segments,
                solver,
                iron
                    ? "rotor.yokeThickness=40 rotor.material=linear:100000"
                    : "rotor.yokeThickness=0");
    double ideal =
        iron
            ? Math.expm1(WAVENUMBER * HEIGHT) / Math.sinh(WAVENUMBER * (HEIGHT + DISTANCE))
            : -2 * Math.expm1(-WAVENUMBER * HEIGHT) * Math.exp(-WAVENUMBER * DISTANCE);
    double angle = Math.PI / (2 * segments);
    return Comparison.of(
            "%s segments a pole, %s back iron".formatted(segments, iron ? "with" : "without"),
            solver,
            REMANENCE * ideal * Math.sin(angle) / angle,
            Designs.runNoLoad(Designs.create(RING + settings))
                .value("airGapFluxDensity.fundamental"),
            "T")
        .within(0.5);
  }
}
