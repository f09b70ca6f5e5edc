package org.afpm.measure.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Eccentricity;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * An independent reference for a machine without any iron: Neumann's integral between the currents
 * round the magnets' edges and the turns of a coil, in three dimensions. It takes sector magnets
 * with a recoil permeability of 1.
 */
final class LoopLinkage {
  private static final GaussRule ALONG = GaussRule.of(12);
  private static final GaussRule ACROSS = GaussRule.of(2);

  /**
   * A piece of a loop, seen along the axis: where it lies, and its directed length times its
   * current or turns.
   */
  private record Element(Complex at, Complex length) {}

  private final Machine machine;
  private final CoilShape coils;
  private final List<Element> magnets = new ArrayList<>();

  LoopLinkage(Machine machine) {
    this.machine = machine;
    coils = new CoilShape(machine);
    Pole pole = new Pole(machine);
    for (int i = 0; i < machine.poles(); i++) {
      addLoop(
          magnets,
          pole.radii(),
          2 * Math.PI * i / machine.poles(),
          pole::halfAngle,
          i % 2 == 0 ? 1 : -1);
    }
  }

  /** The magnets' flux linkage with the coil round a tooth's place, at a rotor angle. */
  double linkage(int tooth, double rotorAngle) {
    double pitch = 2 * Math.PI / machine.winding().layout().slots();
    double width = machine.winding().airCoil().orElseThrow().sideWidth();
    GaussRule depths = GaussRule.of(3);
    List<Element> turns = new ArrayList<>();
    for (int i = 0; i < depths.size(); i++) {
      double depth = width * depths.point(i);
      addLoop(
          turns,
          coils.turnRadii(depth),
          tooth * pitch,
          radius -> pitch / 2 - coils.turnAngle(depth, radius),
          depths.weight(i));
    }
    Eccentricity fault = machine.eccentricity();
    Complex centre =
        Harmonics.turn(fault.direction() + (fault.dynamic() ? rotorAngle : 0))
            .multiply(fault.offset());
    Complex turn = Harmonics.turn(rotorAngle);
    Interval winding = coils.axialExtent();
    double thickness = machine.magnets().thickness();
    double sum = 0;
    for (Element magnet : magnets) {
      Complex at = magnet.at.multiply(turn).add(centre);
      Complex length = magnet.length.multiply(turn);
      for (Element element : turns) {
        double apart =
            Math.hypot(
                at.getReal() - element.at.getReal(), at.getImaginary() - element.at.getImaginary());
        // The integral of 1/R over the magnet's height is closed. The second rotor mirrors the
        // first.
        double inverse =
            ACROSS.mean(
                winding.from(),
                2 * winding.to() - winding.from(),
                z ->
                    Math.log(
                        (z + Math.sqrt(z * z + apart * apart))
                            / (z
                                - thickness
                                + Math.sqrt((z - thickness) * (z - thickness) + apart * apart))));
        sum +=
            inverse
                * (length.getReal() * element.length.getReal()
                    + length.getImaginary() * element.length.getImaginary());
      }
    }
    return 2 * machine.winding().turns() * machine.remanence() * sum / (4 * Math.PI);
  }

  /**
   * Adds the anticlockwise outline of a shape that covers an angle to each side of its axis at each
   * radius.
   */
  private static void addLoop(
      List<Element> loop,
      Interval radii,
      double axis,
      DoubleUnaryOperator halfAngle,
      double weight) {
    double inner = halfAngle.applyAsDouble(radii.at(1e-9));
    double outer = halfAngle.applyAsDouble(radii.at(1 - 1e-9));
    List<DoubleFunction<Complex>> edges =
        List.of(
            t -> Harmonics.turn(axis - halfAngle.applyAsDouble(radii.at(t))).multiply(radii.at(t)),
            t -> Harmonics.turn(axis + outer * (2 * t - 1)).multiply(radii.to()),
            t ->
                Harmonics.turn(axis + halfAngle.applyAsDouble(radii.at(1 - t)))
                    .multiply(radii.at(1 - t)),
            t -> Harmonics.turn(axis + inner * (1 - 2 * t)).multiply(radii.from()));
    for (DoubleFunction<Complex> edge : edges) {
      for (int i = 0; i < ALONG.size(); i++) {
        double t = ALONG.point(i);
        Complex slope = edge.apply(t + 1e-6).subtract(edge.apply(t - 1e-6)).divide(2e-6);
        loop.add(new Element(edge.apply(t), slope.multiply(weight * ALONG.weight(i))));
      }
    }
  }
}
