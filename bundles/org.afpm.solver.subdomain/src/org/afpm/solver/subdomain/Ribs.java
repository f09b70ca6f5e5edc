package org.afpm.solver.subdomain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.afpm.geometry.Pole;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An inset rotor as the winding's waves of potential see it in one slice. Ribs and pockets scatter
 * a wave into those whose orders differ by a multiple of the poles; each such family is one problem
 * on the pocket's mouth, like that of {@link Pocket} with both even and odd modes.
 */
final class Ribs {
  private static final int MODES = 24;
  private static final int MOST_WAVES = 200;

  private final int poles;
  private final double radius;
  private final double gap;
  private final double pitch;
  private final double half;
  private final double[] pocket = new double[MODES];
  private final Map<Integer, DecompositionSolver> families = new HashMap<>();

  Ribs(Machine machine, double radius, double gap) {
    this.radius = radius;
    this.gap = gap;
    poles = machine.poles();
    pitch = machine.polePitch(radius);
    half = radius * new Pole(machine).halfAngle(radius);
    Magnets magnets = machine.magnets();
    double recoil = magnets.material().recoilPermeability();
    Arrays.setAll(pocket, i -> half * recoil * mode(i) / Math.tanh(mode(i) * magnets.thickness()));
  }

  /** The share by which the rotor raises a wave's own permeance over that of empty space. */
  double gain(double wavenumber) {
    return 2 / Math.expm1(2 * wavenumber * gap) + scattered(wavenumber, wavenumber) / wavenumber;
  }

  /**
   * What the pockets add to the flux density of one wave for a unit potential of another, over μ0.
   */
  double scattered(double from, double to) {
    int family = (int) Math.floorMod(Math.round(from * radius), (long) poles);
    RealVector mouth = families.computeIfAbsent(family, this::family).solve(overlaps(from));
    return -transfer(from) * transfer(to) * mouth.dotProduct(overlaps(to)) / pitch;
  }

  private DecompositionSolver family(int order) {
    int waves = (int) Math.min(MOST_WAVES, MODES * pitch / (3 * half));
    double[][] matrix = new double[MODES][MODES];
    for (int wave = -waves; wave <= waves; wave++) {
      double wavenumber = (order + wave * poles) / radius;
      double permeance =
          (wavenumber == 0 ? 1 / gap : wavenumber / Math.tanh(wavenumber * gap)) / pitch;
      double[] overlap = overlaps(wavenumber).toArray();
      for (int i = 0; i < MODES; i++) {
        for (int j = 0; j < MODES; j++) {
          matrix[i][j] += permeance * (overlap[i] * overlap[j]);
        }
      }
    }
    RealMatrix whole = new Array2DRowRealMatrix(matrix, false);
    for (int i = 0; i < MODES; i++) {
      whole.addToEntry(i, i, pocket[i]);
    }
    return new CholeskyDecomposition(whole).getSolver();
  }

  /** The modes are cosines and sines in turn; a factor i on the sines makes all overlaps real. */
  private RealVector overlaps(double wavenumber) {
    double[] values = new double[MODES];
    Arrays.setAll(values, i -> Pocket.overlap(wavenumber, mode(i), half, i % 2 == 0));
    return new ArrayRealVector(values, false);
  }

  private double mode(int index) {
    return Math.PI * (index + 1) / (2 * half);
  }

  private double transfer(double wavenumber) {
    return wavenumber / Math.sinh(wavenumber * gap);
  }
}
