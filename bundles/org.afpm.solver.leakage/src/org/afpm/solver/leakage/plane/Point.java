package org.afpm.solver.leakage.plane;

import java.util.Arrays;
import org.afpm.numerics.Vectors;

/**
 * One quadrature point with its material's law, linearised as {@code B = tangent·h + offset}, where
 * h is μ0·H. All vectors are amplitudes along the radius, the circumference and the axis, for one
 * wave after another.
 */
final class Point {
  final double radius;
  final double z;

  /** Its share of ∫ r dr dz. */
  final double weight;

  final Medium medium;
  final int size;
  final double[] offset;
  final double[] field;
  final double[] flux;

  /** The part of the field that currents impress, or null. */
  double[] source;

  /** The whole matrix, row by row, once the steel couples the components; else its diagonal. */
  double[] tangent;

  /** The steel's flux density at which the law was last linearised, and its permeability there. */
  private double[] linearisedAt;

  private SteelLaw.Permeability permeability;

  Point(double radius, double z, double weight, Medium medium) {
    this.radius = radius;
    this.z = z;
    this.weight = weight;
    this.medium = medium;
    size = medium.constant().length;
    offset = new double[size];
    field = new double[size];
    flux = new double[size];
    tangent = medium.constant();
    if (medium.steel().isPresent()) {
      permeability = medium.steel().get().unsaturated();
      freeze(permeability.secant());
    }
  }

  boolean saturable() {
    return medium.steel().isPresent() && !medium.steel().get().isLinear();
  }

  boolean coupled() {
    return tangent.length > size;
  }

  SteelLaw.Permeability permeability() {
    return permeability;
  }

  /** Makes the law linear, with a relative permeability of the steel. */
  void freeze(double steel) {
    tangent = medium.constant().clone();
    for (int i = 0; i < size; i++) {
      tangent[i] += medium.follows()[i % 3] ? medium.share() * steel : 0;
    }
  }

  /** The flux density that the linearised law gives for a field, without the offset. */
  double response(int component, double[] to) {
    if (!coupled()) {
      return tangent[component] * to[component];
    }
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += tangent[component * size + j] * to[j];
    }
    return sum;
  }

  void setSource(int component, double value) {
    source = source == null ? new double[size] : source;
    source[component] = value;
  }

  /** A component of the flux density where the potential is 0. */
  double impressed(int component) {
    return offset[component] + (source == null ? 0 : response(component, source));
  }

  /** Adds the source to the potential's field, and sets the flux density. */
  void respond() {
    if (source != null) {
      Vectors.add(field, 1, source);
    }
    for (int i = 0; i < size; i++) {
      flux[i] = offset[i] + response(i, field);
    }
  }

  /** A component of the flux density in the steel alone, times its share. */
  double steelFlux(int component) {
    return medium.follows()[component % 3]
        ? flux[component] - medium.constant()[component] * field[component]
        : 0;
  }

  /** Takes over the steel's flux density of the first so many waves from another point. */
  void startFrom(Point other, int waves) {
    Arrays.setAll(
        flux,
        i ->
            i < 3 * waves && other.saturable()
                ? other.steelFlux(i) * medium.share() / other.medium.share()
                : 0);
  }

  /**
   * Linearises the law at the steel's present flux density. That is Newton's method on the energy,
   * which is far surer than on the co-energy, where the law is linearised at the field.
   *
   * @return an energy density that measures how far the steel's field and flux are from its law
   */
  double linearise(double damping) {
    if (linearisedAt == null) {
      linearisedAt = new double[size];
      tangent = new double[size * size];
    }
    for (int i = 0; i < size; i++) {
      linearisedAt[i] += damping * (steelFlux(i) / medium.share() - linearisedAt[i]);
    }
    double[] needed = new double[size];
    permeability = medium.steel().orElseThrow().evaluate(linearisedAt, needed, tangent);
    invert();
    double[] off = new double[size];
    for (int i = 0; i < size; i++) {
      off[i] = needed[i] - field[i];
    }
    double mismatch = 0;
    for (int i = 0; i < size; i++) {
      offset[i] = medium.share() * linearisedAt[i] - response(i, needed);
      mismatch += off[i] * response(i, off);
    }
    for (int i = 0; i < size; i++) {
      tangent[i * size + i] += medium.constant()[i];
    }
    return mismatch;
  }

  /**
   * Turns the lower triangle of dH/dB into the share times dB/dH, by sweeping on each component
   * that the steel conducts (Goodnight, 1979).
   */
  private void invert() {
    double[] a = tangent;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        a[i * size + j] = medium.follows()[i % 3] && medium.follows()[j % 3] ? a[i * size + j] : 0;
        a[j * size + i] = a[i * size + j];
      }
    }
    for (int k = 0; k < size; k++) {
      if (medium.follows()[k % 3]) {
        sweep(k);
      }
    }
    for (int i = 0; i < a.length; i++) {
      a[i] *= medium.share();
    }
  }

  private void sweep(int k) {
    double[] a = tangent;
    double reciprocal = 1 / a[k * size + k];
    a[k * size + k] = 1;
    for (int j = 0; j < size; j++) {
      a[k * size + j] *= reciprocal;
    }
    for (int i = 0; i < size; i++) {
      double factor = a[i * size + k];
      if (i != k && factor != 0) {
        a[i * size + k] = 0;
        for (int j = 0; j < size; j++) {
          a[i * size + j] -= factor * a[k * size + j];
        }
      }
    }
  }
}
