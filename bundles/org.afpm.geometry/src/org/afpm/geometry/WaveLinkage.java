package org.afpm.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/** The flux linkage of phase 0 with waves of axial flux density that travel with the magnets. */
public final class WaveLinkage {
  /** The field on one circle. */
  @FunctionalInterface
  public interface Waves {
    /**
     * The crest, under a north pole, of the wave of an odd electrical order.
     *
     * @param z the heights to average over: those of a winding in air, or the face of a slotted
     *     core
     */
    double amplitude(int order, Interval z);
  }

  private final Machine machine;
  private final CoilShape shape;
  private final int highestOrder;
  private final List<CoilShape.Layer> heights;

  /** By layer and order, the sum of direction·exp(-i·order·angle) over the sides of phase 0. */
  private final Complex[][] sides;

  public WaveLinkage(Machine machine, int highestOrder) {
    this.machine = machine;
    this.highestOrder = highestOrder;
    shape = new CoilShape(machine);
    heights =
        machine.stator().slotted()
            ? List.of(new CoilShape.Layer(Interval.point(Stack.facePlane(machine)), 1))
            : shape.layers(0);
    WindingLayout layout = machine.winding().layout();
    sides = new Complex[layout.layers()][highestOrder + 1];
    for (Complex[] layer : sides) {
      Arrays.fill(layer, Complex.ZERO);
    }
    for (WindingLayout.Side side : layout.sides()) {
      if (side.phase() == 0) {
        Complex term = Harmonics.turn(-layout.polePairs() * layout.slotAngle(side.slot()));
        Complex step = term.multiply(term);
        term = term.multiply(side.direction());
        for (int order = 1; order <= highestOrder; order += 2) {
          sides[side.layer()][order] = sides[side.layer()][order].add(term);
          term = term.multiply(step);
        }
      }
    }
  }

  /** For a metre of radial length, over the magnets' electrical angle. */
  public Harmonics at(double radius, Waves field) {
    List<Interval> widths = new ArrayList<>();
    for (int layer = 0; layer < sides.length; layer++) {
      widths.add(machine.stator().slotted() ? Interval.point(0) : shape.across(layer, radius));
    }
    return Harmonics.of(
        highestOrder, order -> order % 2 == 0 ? Complex.ZERO : wave(radius, widths, order, field));
  }

  private Complex wave(double radius, List<Interval> widths, int order, Waves field) {
    double wavenumber = order * machine.polePairs() / radius;
    double amplitude = 0;
    for (CoilShape.Layer layer : heights) {
      amplitude += layer.share() * field.amplitude(order, layer.z());
    }
    Complex sum = Complex.ZERO;
    for (int layer = 0; layer < sides.length; layer++) {
      sum = sum.add(sides[layer][order].multiply(spread(widths.get(layer), wavenumber)));
    }
    // A side links the vector potential, which lags the flux density by a quarter of a wave.
    return sum.multiply(new Complex(0, -shape.linkageTurns() * amplitude / wavenumber));
  }

  /** The mean of exp(-i·wavenumber·x) over a coil side's width. */
  public static Complex spread(Interval x, double wavenumber) {
    return Harmonics.turn(-wavenumber * x.middle())
        .multiply(SlotCoupling.sinc(wavenumber * x.length() / 2));
  }
}
