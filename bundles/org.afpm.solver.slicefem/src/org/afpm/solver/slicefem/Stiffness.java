package org.afpm.solver.slicefem;

import org.afpm.numerics.FrontalCholesky;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * The nonlinear stiffness of one side: its internal forces, its tangent and the tangent's factor.
 */
final class Stiffness {
  /** An element keeps its matrix while its reluctivity is within this share of the one in use. */
  private static final double TANGENT_LAG = 0.2;

  private final Mesh mesh;
  private final FrontalCholesky factor;
  private final double[][][] matrices;

  /** For saturable elements, the reluctivity tensors at the last potential and in the matrix. */
  private final double[][] latest;

  private final double[][] inUse;
  private final boolean[] changed;
  private final double[] local;
  private final double[] sum;
  private boolean factorised;

  Stiffness(Mesh mesh) {
    this.mesh = mesh;
    factor = new FrontalCholesky(mesh.dissection);
    int count = mesh.elements.length;
    matrices = new double[count][][];
    latest = new double[count][];
    inUse = new double[count][];
    changed = new boolean[count];
    int largest = 0;
    for (int e = 0; e < count; e++) {
      Mesh.Element element = mesh.elements[e];
      boolean linear = element.shape().medium.curve().isLinear();
      matrices[e] = linear ? element.matrix() : Mesh.copy(element.matrix());
      if (!linear) {
        latest[e] = new double[3 * element.shape().areas.length];
        inUse[e] = new double[latest[e].length];
      }
      largest = Math.max(largest, element.shape().size);
    }
    local = new double[largest];
    sum = new double[largest];
  }

  /** Subtracts ∫ H·curl N at a potential from a vector, and notes the tangent there. */
  void subtractForces(double[] potential, double[] target) {
    for (int e = 0; e < matrices.length; e++) {
      Mesh.Element element = mesh.elements[e];
      if (latest[e] != null) {
        subtractIron(element, potential, target, latest[e]);
      } else if (element.live()) {
        addProduct(element.unknowns(), matrices[e], -1, potential, target);
      }
    }
  }

  /** Adds the tangent times a vector. */
  void addTangentProduct(double[] vector, double[] target) {
    for (int e = 0; e < matrices.length; e++) {
      if (mesh.elements[e].live()) {
        addProduct(mesh.elements[e].unknowns(), matrices[e], 1, vector, target);
      }
    }
  }

  /** Brings the tangent and its factor up to the last potential, where they lag too far. */
  void update() {
    update(TANGENT_LAG);
  }

  /** The same for a share by which they may lag. */
  void update(double lag) {
    boolean any = !factorised;
    for (int e = 0; e < matrices.length; e++) {
      changed[e] = latest[e] != null && lags(latest[e], inUse[e], lag);
      if (changed[e]) {
        System.arraycopy(latest[e], 0, inUse[e], 0, latest[e].length);
        mesh.elements[e].shape().integrate(latest[e], matrices[e]);
        Mesh.applySigns(matrices[e], mesh.elements[e].signs());
        any = true;
      }
    }
    if (any) {
      factor.factorise(matrices, e -> changed[e]);
      factorised = true;
    }
  }

  /** Applies the inverse of the tangent with its stand-in rows, in place. */
  void solve(double[] vector) {
    factor.solve(vector);
    dropStandIns(vector);
  }

  void dropStandIns(double[] vector) {
    for (int unknown : mesh.standIns) {
      vector[unknown] = 0;
    }
  }

  private static boolean lags(double[] now, double[] before, double lag) {
    for (int i = 0; i < now.length; i += 3) {
      // The trace of the squared relative change, times the old tensor's squared determinant.
      double xx = now[i] - before[i];
      double xz = now[i + 1] - before[i + 1];
      double zz = now[i + 2] - before[i + 2];
      double determinant = before[i] * before[i + 2] - before[i + 1] * before[i + 1];
      double trace = xx * before[i + 2] + zz * before[i] - 2 * xz * before[i + 1];
      double square = trace * trace - 2 * (xx * zz - xz * xz) * determinant;
      if (square >= lag * lag * determinant * determinant) {
        return true;
      }
    }
    return false;
  }

  private void addProduct(
      int[] unknowns, double[][] matrix, double sign, double[] vector, double[] target) {
    int size = unknowns.length;
    for (int i = 0; i < size; i++) {
      local[i] = vector[unknowns[i]];
    }
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      double product = 0;
      for (int j = 0; j < size; j++) {
        product += row[j] * local[j];
      }
      target[unknowns[i]] += sign * product;
    }
  }

  private void subtractIron(
      Mesh.Element element, double[] potential, double[] target, double[] tensors) {
    Shape shape = element.shape();
    MagnetisationCurve curve = shape.medium.curve();
    int[] unknowns = element.unknowns();
    int size = shape.size;
    for (int i = 0; i < size; i++) {
      local[i] = element.signs()[i] * potential[unknowns[i]];
      sum[i] = shape.springs[i] * local[i];
    }
    for (int point = 0; point < shape.areas.length; point++) {
      double[] tangential = shape.tangential[point];
      double[] axial = shape.axial[point];
      double bx = 0;
      double bz = 0;
      for (int i = 0; i < size; i++) {
        bx += tangential[i] * local[i];
        bz += axial[i] * local[i];
      }
      double square = bx * bx + bz * bz;
      double magnitude = Math.sqrt(square);
      double secant = curve.reluctivity(magnitude);
      double excess =
          square > 1e-18 ? (curve.differentialReluctivity(magnitude) - secant) / square : 0;
      tensors[3 * point] = secant + excess * bx * bx;
      tensors[3 * point + 1] = excess * bx * bz;
      tensors[3 * point + 2] = secant + excess * bz * bz;
      double hx = shape.areas[point] * secant * bx;
      double hz = shape.areas[point] * secant * bz;
      for (int i = 0; i < size; i++) {
        sum[i] += hx * tangential[i] + hz * axial[i];
      }
    }
    for (int i = 0; i < size; i++) {
      target[unknowns[i]] -= element.signs()[i] * sum[i];
    }
  }
}
