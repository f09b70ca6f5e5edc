package org.afpm.solver.leakage.plane;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.Arrays;
import org.afpm.numerics.Vectors;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * One quadrature point with its material's law, linearised as {@code B = tangent·h + offset}, where
 * h is μ0·H. All vectors are wave amplitudes along the radius, the circumference and the axis.
 */
final class Point {
  final double radius;
  final double z;

  /** Its share of ∫ r dr dz. */
  final double weight;

  final Medium medium;
  final double[] tangent = new double[9];
  final double[] offset = new double[3];
  final double[] field = new double[3];
  final double[] flux = new double[3];

  /** The steel's relative secant permeability where the law was last linearised. */
  private double permeability;

  Point(double radius, double z, double weight, Medium medium) {
    this.radius = radius;
    this.z = z;
    this.weight = weight;
    this.medium = medium;
    freeze(medium.steel().map(curve -> curve.relativePermeability(0)).orElse(0.0));
  }

  boolean saturable() {
    return medium.steel().isPresent() && !medium.steel().get().isLinear();
  }

  double permeability() {
    return permeability;
  }

  /** Makes the law linear, with a relative permeability of the steel. */
  void freeze(double steel) {
    permeability = steel;
    Arrays.fill(tangent, 0);
    for (int i = 0; i < 3; i++) {
      tangent[4 * i] = medium.constant()[i] + (medium.follows()[i] ? medium.share() * steel : 0);
    }
  }

  /** Sets the flux density from the field. */
  void respond() {
    for (int i = 0; i < 3; i++) {
      flux[i] =
          offset[i]
              + tangent[3 * i] * field[0]
              + tangent[3 * i + 1] * field[1]
              + tangent[3 * i + 2] * field[2];
    }
  }

  /** The flux density in the steel alone, times its share, along a direction. */
  double steelFlux(int direction) {
    return medium.follows()[direction]
        ? flux[direction] - medium.constant()[direction] * field[direction]
        : 0;
  }

  /**
   * Linearises the law at the steel's present flux density. That is Newton's method on the energy,
   * which is far surer than on the co-energy, where the law is linearised at the field.
   */
  void linearise(double[] previous, double damping) {
    MagnetisationCurve curve = medium.steel().orElseThrow();
    double square = 0;
    for (int i = 0; i < 3; i++) {
      previous[i] += damping * (steelFlux(i) / medium.share() - previous[i]);
      square += previous[i] * previous[i];
    }
    double magnitude = Math.sqrt(square);
    freeze(curve.relativePermeability(magnitude));
    double fall =
        medium.share() * (permeability - 1 / (MU_0 * curve.differentialReluctivity(magnitude)));
    for (int i = 0; i < 3; i++) {
      offset[i] = fall * previous[i] / permeability;
      for (int j = 0; square > 1e-18 && j < 3; j++) {
        tangent[3 * i + j] -= fall * previous[i] * previous[j] / square;
      }
    }
  }

  /** An energy density that measures how far the steel's field and flux are from its curve. */
  double mismatch() {
    double[] steel = {steelFlux(0), steelFlux(1), steelFlux(2)};
    MagnetisationCurve curve = medium.steel().orElseThrow();
    double magnitude = Math.sqrt(Vectors.dot(steel, steel)) / medium.share();
    double square = 0;
    for (int i = 0; i < 3; i++) {
      double off = MU_0 * curve.reluctivity(magnitude) * steel[i] / medium.share() - field[i];
      square += medium.follows()[i] ? off * off : 0;
    }
    return medium.share() * square / (MU_0 * curve.differentialReluctivity(magnitude));
  }
}
