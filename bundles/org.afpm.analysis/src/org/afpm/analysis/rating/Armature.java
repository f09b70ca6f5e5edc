package org.afpm.analysis.rating;

import java.util.Arrays;
import org.afpm.geometry.Carter;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The field of the winding's own current in closed form, between ideal iron. A balanced current of
 * one ampere peak is a phasor in each slot, so that sums of squares are means over the period.
 */
public final class Armature {
  private static final double MU_0 = MagnetisationCurve.MU_0;

  /** The gap's harmonics end where this many half waves lie across a slot opening or coil side. */
  private static final int HALF_WAVES = 12;

  private static final int MOST_SLOT_HARMONICS = 200;

  /** A gap of so many outer radii is as good as endless. */
  private static final double OPEN = 100;

  private final Machine machine;
  private final WindingLayout layout;
  private final Stack stack;
  private final CoilShape coils;

  /** The ampere-turns within the stack, by layer and slot. */
  private final Complex[][] currents;

  public Armature(Machine machine) {
    this.machine = machine;
    layout = machine.winding().layout();
    stack = Stack.of(machine);
    coils = new CoilShape(machine);
    currents = new Complex[2][layout.slots()];
    Arrays.fill(currents[0], Complex.ZERO);
    Arrays.fill(currents[1], Complex.ZERO);
    for (WindingLayout.Side side : layout.sides()) {
      currents[side.layer()][side.slot()] =
          Harmonics.turn(-2 * Math.PI * side.phase() / 3)
              .multiply(side.direction() * coils.ampereTurns());
    }
  }

  /**
   * The mean field within a layer on iron over that of an endless layer, for a wave of current or
   * magnetisation in it.
   *
   * @param thickness of the layer
   * @param gap from the iron under it to the iron opposite
   */
  static double layerFactor(double wavenumber, double thickness, double gap) {
    double own = wavenumber * thickness;
    return 1
        + Math.expm1(-2 * own)
            * Math.expm1(-2 * wavenumber * (gap - thickness))
            / (2 * own * Math.expm1(-2 * wavenumber * gap));
  }

  /** From the rotor's iron to the stator's, or a great length where the rotor has none. */
  static double ironGap(Machine machine) {
    Stack stack = Stack.of(machine);
    boolean open = stack.rotorYoke().length() == 0 && stack.rotorBack() == Stack.Back.AIR;
    return open ? OPEN * machine.outerRadius() : Stack.facePlane(machine);
  }

  /** The unsaturated synchronous inductance without the radial ends, for a rotor without ribs. */
  public double inductance() {
    Stator stator = machine.stator();
    double tips = 0;
    for (int slot = 0; slot < stator.slots(); slot++) {
      tips +=
          square(currents[0][slot].add(currents[1][slot]))
              * stator.tipHeight()
              / stator.slotOpening();
    }
    Complex[][] waves = waves();
    double gap =
        GaussRule.of(2)
            .mean(
                machine.innerRadius(),
                machine.outerRadius(),
                radius -> gapPermeance(waves, radius, ironGap(machine)));
    return henries(gap + tips) + slotInductance();
  }

  /** The share of the inductance whose flux crosses the conductors in the slots. */
  double slotInductance() {
    double permeance = 0;
    double aspect = stack.slots().length() / machine.stator().slotWidth();
    for (int slot = 0; slot < machine.stator().slots(); slot++) {
      Complex first = currents[0][slot];
      Complex second = currents[1][slot];
      if (layout.layers() == 1) {
        permeance += square(first) * aspect / 3;
      } else if (layout.sideBySide()) {
        permeance +=
            square(first.add(second)) * aspect / 3 + square(first.subtract(second)) / (12 * aspect);
      } else {
        permeance +=
            aspect
                / 2
                * (4 * square(second) / 3
                    + first.multiply(second.conjugate()).getReal()
                    + square(first) / 3);
      }
    }
    return henries(permeance);
  }

  /**
   * The end turns' inductance. The two ends of a coil, or of a group of neighbours of one phase,
   * join to a ring in air, whose inductance is Wheeler's (1928).
   */
  private double ringInductance(CoilPath path) {
    double group = layout.span() > 1 ? Math.max(1, layout.slots() / (3.0 * machine.poles())) : 1;
    double radius = path.endLength() / (2 * Math.PI);
    double ring =
        0.8e-6 / 0.0254 * radius * radius / (6 * radius + 9 * path.height() + 10 * path.build());
    return ring
        * group
        * machine.winding().turns()
        * machine.seriesTurns()
        / machine.currentPaths();
  }

  /**
   * What the radial ends add to the inductance: the end turns, and the flux that fringes from a
   * core's rims.
   */
  public double endInductance(CoilPath path) {
    return (layout.toroidal() ? 0 : ringInductance(path))
        + (machine.topology() == Topology.CORELESS ? 0 : rimInductance());
  }

  /**
   * Each rim is a wound face with endless air before it, and widens the gap by half its length.
   * Toroidal coils put the whole rim at their magnetic potential; other coils raise it along a
   * tooth.
   */
  private double rimInductance() {
    Complex[][] waves = waves();
    double height =
        stack.tips().length()
            + (layout.toroidal()
                ? stack.slots().length() + stack.statorYoke().length()
                : stack.slots().length() / 3);
    double sum = 0;
    for (double radius : new double[] {machine.innerRadius(), machine.outerRadius()}) {
      double open = gapPermeance(waves, radius, OPEN * machine.outerRadius());
      // Only what the rotor adds reaches so far; short waves close at the face.
      sum +=
          height * open
              + Stack.facePlane(machine)
                  / 2
                  * (gapPermeance(waves, radius, ironGap(machine)) - open);
    }
    return henries(sum / (machine.outerRadius() - machine.innerRadius()));
  }

  /**
   * An upper bound on the field in the magnets, in A/m for one ampere peak: that of the strongest
   * tooth.
   */
  double magnetField() {
    Complex[] potential = new Complex[layout.slots()];
    Complex sum = Complex.ZERO;
    Complex mean = Complex.ZERO;
    for (int slot = 0; slot < potential.length; slot++) {
      sum = sum.add(currents[0][slot]).add(currents[1][slot]);
      potential[slot] = sum;
      mean = mean.add(sum.divide(potential.length));
    }
    double peak = 0;
    for (Complex each : potential) {
      peak = Math.max(peak, each.subtract(mean).abs());
    }
    double thickness = stack.magnets().length();
    return peak
        / (thickness
            + machine.magnets().material().recoilPermeability()
                * (Stack.facePlane(machine) - thickness));
  }

  private double henries(double permeance) {
    return MU_0
        * permeance
        * (machine.outerRadius() - machine.innerRadius())
        * machine.topology().gaps()
        / 3;
  }

  /** Each layer's discrete Fourier transform over the slots. */
  private Complex[][] waves() {
    int slots = layout.slots();
    Complex[][] waves = new Complex[2][slots];
    for (int layer = 0; layer < 2; layer++) {
      Complex[] own = currents[layer];
      Harmonics real = Harmonics.of(Samples.of(slots, slot -> own[slot].getReal()));
      Harmonics imaginary = Harmonics.of(Samples.of(slots, slot -> own[slot].getImaginary()));
      for (int order = 0; 2 * order <= slots; order++) {
        double weight = order == 0 || 2 * order == slots ? slots : slots / 2.0;
        Complex x = real.coefficient(order).multiply(weight);
        Complex y = imaginary.coefficient(order).multiply(weight);
        waves[layer][(slots - order) % slots] =
            x.conjugate().add(y.conjugate().multiply(Complex.I));
        waves[layer][order] = x.add(y.multiply(Complex.I));
      }
    }
    return waves;
  }

  /** The slots' currents are sheets across their openings; air coils are blocks on the iron. */
  private double gapPermeance(Complex[][] waves, double radius, double ironGap) {
    Stator stator = machine.stator();
    int slots = layout.slots();
    double opening = CoilShape.arc(stator.slotOpening(), radius);
    Interval side =
        stator.slotted() ? new Interval(-opening / 2, opening / 2) : coils.across(0, radius);
    double thickness = stator.slotted() ? 0 : coils.axialExtent().length();
    double gap =
        ironGap
            - stack.magnets().length()
                * (1 - 1 / machine.magnets().material().recoilPermeability());
    gap *= stator.slotted() ? Carter.factor(machine.slotPitch(radius), opening, gap) : 1;
    int reach =
        (int)
            Math.min(
                MOST_SLOT_HARMONICS,
                Math.ceil(HALF_WAVES * machine.slotPitch(radius) / (2 * side.length())));
    double least = 1e-12 * coils.ampereTurns() * coils.ampereTurns();
    double sum = 0;
    for (int residue = 0; residue < slots; residue++) {
      Complex first = waves[0][residue];
      Complex second = waves[1][residue];
      for (int turn = -reach; turn < reach && square(first) + square(second) > least; turn++) {
        double signed = (residue + (double) turn * slots) / radius;
        double k = Math.abs(signed);
        if (k > 0) {
          Complex shift = Harmonics.turn(signed * side.middle());
          double width = Math.sin(k * side.length() / 2) / (k * side.length() / 2);
          double green =
              thickness == 0
                  ? 1 / (k * Math.tanh(k * gap))
                  : layerFactor(k, thickness, gap) / (k * k * thickness);
          sum +=
              square(first.multiply(shift.conjugate()).add(second.multiply(shift)))
                  * width
                  * width
                  * green;
        }
      }
    }
    return sum / (2 * Math.PI * radius);
  }

  private static double square(Complex value) {
    return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
  }
}
