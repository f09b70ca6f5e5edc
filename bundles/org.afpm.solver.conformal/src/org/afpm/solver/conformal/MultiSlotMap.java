package org.afpm.solver.conformal;

import org.afpm.io.BuiltIn;
import org.afpm.io.Decimals;
import org.afpm.solver.Options;
import org.afpm.solver.Slotting;
import org.afpm.solver.SolverException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.osgi.service.component.annotations.Component;

/**
 * The numerical Schwarz–Christoffel map of Guo and Huang (2016), eq. 7, for an endless row of slots
 * of finite depth.
 */
@Component
public final class MultiSlotMap extends BuiltIn implements Slotting {
  /** A bottom that lies this many openings deep changes the gap's field by exp(-4π). */
  private static final double DEEPEST = 2;

  private static final double TOLERANCE = 1e-7;
  private static final double DIFFERENCE_STEP = 1e-5;
  private static final double LONGEST_STEP = 1.5;
  private static final int MOST_STEPS = 60;

  public MultiSlotMap() {
    super(
        "sc-multi-slot",
        "Schwarz–Christoffel map of a row of slots with finite depth (Guo)",
        "1.0.0");
  }

  @Override
  public Permeance permeance(Slots slots, double distance, int samples, Options options) {
    StripMap map = solve(slots);
    return new GapLine(map, slots.gap() / map.gap(), slots, distance).periodic(samples);
  }

  /** The parameter problem, by Newton's method on the logarithms of the prevertices' spacings. */
  private static StripMap solve(Slots slots) {
    double half = slots.opening() / 2;
    RealVector sides =
        new ArrayRealVector(
                new double[] {
                  half, Math.min(slots.depth(), DEEPEST * slots.opening()), slots.pitch() / 2 - half
                })
            .mapDivide(slots.gap());
    RealVector logs = firstGuess(sides);
    RealVector mismatch = mismatch(logs, sides);
    for (int step = 0; step < MOST_STEPS && !mismatch.isNaN(); step++) {
      if (mismatch.getLInfNorm() < TOLERANCE) {
        return map(logs);
      }
      RealMatrix jacobian = new Array2DRowRealMatrix(3, 3);
      for (int i = 0; i < 3; i++) {
        RealVector moved = logs.copy();
        moved.addToEntry(i, DIFFERENCE_STEP);
        jacobian.setColumnVector(
            i, mismatch(moved, sides).subtract(mismatch).mapDivide(DIFFERENCE_STEP));
      }
      RealVector change = new QRDecomposition(jacobian).getSolver().solve(mismatch);
      logs = logs.combine(1, -Math.min(1, LONGEST_STEP / change.getLInfNorm()), change);
      mismatch = mismatch(logs, sides);
    }
    throw new SolverException(
        "sc-multi-slot found no map for an opening of %s mm in a pitch of %s mm. Set solver.slotting to sc-slot."
            .formatted(Decimals.brief(1e3 * slots.opening()), Decimals.brief(1e3 * slots.pitch())));
  }

  /** From the map of one deep slot, in which the field falls as exp(-π·depth/opening). */
  private static RealVector firstGuess(RealVector sides) {
    double corner = FastMath.asinh(sides.getEntry(0));
    double decay = Math.exp(-Math.PI * sides.getEntry(1) / (2 * sides.getEntry(0)));
    return new ArrayRealVector(
            new double[] {corner * decay, corner * (1 - decay), Math.PI / 2 * sides.getEntry(2)})
        .map(Math::log);
  }

  private static StripMap map(RealVector logs) {
    return StripMap.ofRow(
        Math.exp(logs.getEntry(0)), Math.exp(logs.getEntry(1)), Math.exp(logs.getEntry(2)));
  }

  private static RealVector mismatch(RealVector logs, RealVector sides) {
    StripMap map = map(logs);
    return new ArrayRealVector(map.sides()).ebeDivide(sides).mapDivide(map.gap()).map(Math::log);
  }
}
