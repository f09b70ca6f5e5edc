package org.afpm.solver.conformal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.afpm.geometry.Carter;
import org.afpm.solver.Options;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The slot models against closed forms and an independent series solution. */
class SlottingTest {
  private static final Slotting ONE = new OneSlotMap();
  private static final Slotting ROW = new MultiSlotMap();

  private static Slotting.Permeance of(
      Slotting model, Slotting.Slots slots, double distance, int samples) {
    return model.permeance(slots, distance, samples, Options.DEFAULTS);
  }

  @Test
  void allGiveCartersFactorForTaksSlots() {
    Slotting.Slots slots = new Slotting.Slots(19.373e-3, 2e-3, 30e-3, 1.5e-3);
    for (Slotting model : List.of(new CarterSlotting(), ONE, ROW)) {
      assertEquals(1.02095, of(model, slots, 0.75e-3, 64).carterFactor(), 5e-6, model.id());
    }
  }

  @Test
  void theMapsAgreeForDeepDistantSlots() {
    Slotting.Slots slots = new Slotting.Slots(30, 4, 20, 2);
    Slotting.Permeance one = of(ONE, slots, 0.3, 90);
    Slotting.Permeance row = of(ROW, slots, 0.3, 90);
    assertArrayEquals(one.axial().toArray(), row.axial().toArray(), 1e-5);
    assertArrayEquals(one.tangential().toArray(), row.tangential().toArray(), 1e-5);
  }

  @Test
  void theDipOnTheSmoothIronIsCarters() {
    Slotting.Permeance permeance = of(ONE, new Slotting.Slots(30, 4, 20, 2), 2, 3000);
    assertEquals(1 / Math.sqrt(2), permeance.axial().get(1500), 1e-5);
  }

  @Test
  void fluxBendsTowardsTheTooth() {
    Samples tangential = of(ROW, new Slotting.Slots(10, 4, 8, 3), 0.5, 20).tangential();
    assertTrue(tangential.get(6) < -0.1 && tangential.get(14) > 0.1, tangential::toString);
  }

  @Test
  void closeShallowSlotsMatchASeriesSolution() {
    for (Slotting.Slots slots :
        List.of(
            new Slotting.Slots(10, 8, 1, 3),
            new Slotting.Slots(13, 10, 15, 7.5),
            new Slotting.Slots(6, 3, 0.5, 12))) {
      assertEquals(bySeries(slots), of(ROW, slots, 1, 32).carterFactor(), 5e-4, slots::toString);
    }
  }

  @Property(tries = 150, seed = "3")
  void anySlotLiesBetweenNoneAndADeepOne(
      @ForAll @DoubleRange(min = 0.01, max = 0.98) double opening,
      @ForAll @DoubleRange(min = -2.5, max = 1) double logDepth,
      @ForAll @DoubleRange(min = -2, max = 1) double logGap,
      @ForAll @IntRange(min = 1, max = 40) int samples) {
    double gap = Math.pow(10, logGap);
    Slotting.Slots slots = new Slotting.Slots(1, opening, Math.pow(10, logDepth), gap);
    double carter = Carter.factor(1, opening, gap);
    double row = of(ROW, slots, gap / 20, samples).carterFactor();
    assertEquals(carter, of(ONE, slots, gap / 20, samples).carterFactor(), 1e-4 * carter);
    assertEquals(row, of(ROW, slots, gap, 8).carterFactor(), 1e-4 * row);
    assertTrue(row > 1 - 1e-6 && row < 1 + slots.depth() / gap, "factor " + row);
  }

  /** Cosine series in gap and slot, joined at the opening by the least energy. */
  private static double bySeries(Slotting.Slots slots) {
    int modes = 60;
    double half = slots.opening() / 2;
    double[] waves = Samples.of(modes, m -> (m + 0.5) * Math.PI / half).toArray();
    RealMatrix energy = new Array2DRowRealMatrix(modes, modes);
    RealVector mean = new ArrayRealVector(modes);
    for (int n = 0; n < 400; n++) {
      double k = 2 * Math.PI * n / slots.pitch() + 1e-9;
      RealVector overlap =
          new ArrayRealVector(waves)
              .map(w -> Math.sin((w - k) * half) / (w - k) + Math.sin((w + k) * half) / (w + k));
      energy =
          energy.add(
              overlap
                  .outerProduct(overlap)
                  .scalarMultiply(
                      (n == 0 ? 1 : 2) * k / Math.tanh(k * slots.gap()) / slots.pitch()));
      mean = n == 0 ? overlap : mean;
    }
    for (int m = 0; m < modes; m++) {
      energy.addToEntry(m, m, half * waves[m] / Math.tanh(waves[m] * slots.depth()));
    }
    return 1
        / (1
            - mean.dotProduct(new LUDecomposition(energy).getSolver().solve(mean))
                / (slots.gap() * slots.pitch()));
  }
}
