package org.afpm.solver.saturation;

import java.util.List;
import org.afpm.io.BuiltIn;
import org.afpm.solver.Options;
import org.afpm.solver.Saturation;
import org.afpm.solver.SolverException;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.osgi.service.component.annotations.Component;

/**
 * The permeability iteration of Tak and Ro (2020), eqs 42–48, on the steels' monotone cubic curves.
 * It departs from the paper twice. A reluctance takes the secant permeability, not the slope of eq.
 * 43. And as plain substitution swings without end past the knee, the fixed point of eq. 48 is
 * found by Newton's method on the permeabilities' logarithms.
 */
@Component
public final class PchipSaturation extends BuiltIn implements Saturation {
  private static final double TOLERANCE = 1e-7;
  private static final double DIFFERENCE_STEP = 1e-6;
  private static final double LONGEST_STEP = 1.5;
  private static final int MOST_STEPS = 100;

  public PchipSaturation() {
    super("pchip", "Permeability iteration on a monotone cubic B-H curve (Tak)", "1.0.0");
  }

  @Override
  public double[] relativePermeabilities(Circuit circuit, Options options) {
    List<MagnetisationCurve> parts = circuit.parts();
    RealVector logs = new ArrayRealVector(parts.size());
    for (int part = 0; part < parts.size(); part++) {
      logs.setEntry(part, Math.log(parts.get(part).relativePermeability(1)));
    }
    RealVector mismatch = mismatch(circuit, logs);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (mismatch.getLInfNorm() < TOLERANCE) {
        return logs.map(Math::exp).toArray();
      }
      RealVector change =
          new QRDecomposition(jacobian(circuit, logs, mismatch)).getSolver().solve(mismatch);
      double share = Math.min(1, LONGEST_STEP / change.getLInfNorm());
      RealVector next = mismatch(circuit, logs.combine(1, -share, change));
      while (next.getNorm() >= mismatch.getNorm() && share > 1e-3) {
        share /= 2;
        next = mismatch(circuit, logs.combine(1, -share, change));
      }
      logs = logs.combine(1, -share, change);
      mismatch = next;
    }
    throw new SolverException(
        "pchip did not converge in %s steps: a permeability is still off by %s %%. Check the steels' B-H curves."
            .formatted(MOST_STEPS, Math.round(100 * Math.expm1(mismatch.getLInfNorm()))));
  }

  /** The logarithm of each assumed permeability over that of the flux density that it leads to. */
  private static RealVector mismatch(Circuit circuit, RealVector logs) {
    double[] values = circuit.fluxDensities(logs.map(Math::exp).toArray());
    for (int part = 0; part < values.length; part++) {
      values[part] =
          logs.getEntry(part)
              - Math.log(circuit.parts().get(part).relativePermeability(Math.abs(values[part])));
    }
    return new ArrayRealVector(values, false);
  }

  private static RealMatrix jacobian(Circuit circuit, RealVector logs, RealVector mismatch) {
    RealMatrix jacobian = new Array2DRowRealMatrix(logs.getDimension(), logs.getDimension());
    for (int part = 0; part < logs.getDimension(); part++) {
      RealVector moved = logs.copy();
      moved.addToEntry(part, DIFFERENCE_STEP);
      jacobian.setColumnVector(
          part, mismatch(circuit, moved).subtract(mismatch).mapDivide(DIFFERENCE_STEP));
    }
    return jacobian;
  }
}
