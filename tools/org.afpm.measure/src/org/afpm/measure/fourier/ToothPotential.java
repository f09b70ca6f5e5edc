package org.afpm.measure.fourier;

import java.util.function.IntToDoubleFunction;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * An independent reference for separate teeth of ideal iron: finite differences for the scalar
 * potential of one tooth's coil in three dimensions. By reciprocity, the coil links the magnets'
 * face charges times that potential. It takes sector magnets with a recoil permeability of 1, and
 * lengths that are whole millimetres.
 */
final class ToothPotential {
  private static final double STEP = 1e-3;
  private static final int MARGIN = 22;
  private static final int ANGLES = 180;
  private static final int SWEEPS = 90;
  private static final double RELAXATION = 1.8;

  private final Machine machine;
  private final Complex centre;
  private final double first;
  private final double[][][] potential;
  private final boolean[][][] iron;
  private final int back;

  /** Takes the rotor's centre, seen with the tooth at angle 0. */
  ToothPotential(Machine machine, Complex centre) {
    this.machine = machine;
    this.centre = centre;
    Stack stack = Stack.of(machine);
    first = machine.innerRadius() - MARGIN * STEP;
    back = steps(stack.rotorYoke().length());
    int radii = steps(machine.outerRadius() - first) + MARGIN + 1;
    potential = new double[back + steps(stack.slots().to()) + 1][radii][ANGLES];
    iron = new boolean[potential.length][radii][ANGLES];
    for (int z = 0; z < potential.length; z++) {
      for (int r = 0; r < radii; r++) {
        for (int a = 0; a < ANGLES; a++) {
          place(stack, z, r, a);
        }
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int z = potential.length - 2; z > 0; z--) {
        for (int r = 1; r < radii - 1; r++) {
          relax(z, r);
        }
      }
    }
  }

  /**
   * The fundamental of the coil's flux linkage over the rotor's angle, as a phasor of any scale.
   */
  Complex fundamental() {
    double[][] face = potential[back + steps(machine.magnets().thickness())];
    Interval ring = new Pole(machine).radii();
    int rings = 4 * steps(ring.length());
    Complex sum = Complex.ZERO;
    for (int i = 0; i < rings; i++) {
      double radius = ring.part(i, rings).middle();
      for (int j = 0; j < 2 * ANGLES; j++) {
        double angle = Math.PI * j / ANGLES;
        Complex at = Harmonics.turn(angle).multiply(radius).add(centre);
        sum =
            sum.add(
                Harmonics.turn(-machine.polePairs() * angle)
                    .multiply(radius * interpolate(face, at)));
      }
    }
    return sum;
  }

  private void place(Stack stack, int z, int r, int a) {
    double height = (z - back) * STEP;
    double radius = first + r * STEP;
    double angle = 2 * Math.PI * a / ANGLES;
    Interval ring =
        new Interval(machine.innerRadius() - STEP / 2, machine.outerRadius() + STEP / 2);
    if (z <= back) {
      iron[z][r][a] = ring.contains(Harmonics.turn(angle).multiply(radius).subtract(centre).abs());
    } else if (height > stack.gap().to() - STEP / 2 && ring.contains(radius)) {
      double pitch = 2 * Math.PI / machine.stator().slots();
      double slot =
          height < stack.tips().to() + STEP / 2
              ? machine.stator().slotOpening()
              : machine.stator().slotWidth();
      iron[z][r][a] =
          radius * Math.sin(pitch / 2 - Math.abs(Math.IEEEremainder(angle, pitch)))
              > slot / 2 - STEP;
      if (iron[z][r][a] && Math.abs(Math.IEEEremainder(angle, 2 * Math.PI)) < pitch / 2) {
        // The coil is spread along the tooth, whose middle is at the rotors' potential.
        potential[z][r][a] = Math.min(1, (stack.slots().to() - height) / stack.slots().length());
      }
    }
  }

  private void relax(int z, int r) {
    double radius = first + r * STEP;
    double bend = STEP / (2 * radius);
    double round = Math.pow(STEP * ANGLES / (2 * Math.PI * radius), 2);
    double[] row = potential[z][r];
    for (int a = 0; a < ANGLES; a++) {
      if (!iron[z][r][a]) {
        double sum =
            potential[z - 1][r][a]
                + potential[z + 1][r][a]
                + (1 - bend) * potential[z][r - 1][a]
                + (1 + bend) * potential[z][r + 1][a]
                + round * (row[a == 0 ? ANGLES - 1 : a - 1] + row[a == ANGLES - 1 ? 0 : a + 1]);
        row[a] += RELAXATION * (sum / (4 + 2 * round) - row[a]);
      }
    }
  }

  private double interpolate(double[][] plane, Complex at) {
    double r = (at.abs() - first) / STEP;
    double a = at.getArgument() * ANGLES / (2 * Math.PI) + ANGLES;
    IntToDoubleFunction onRing =
        ring ->
            plane[ring][(int) a % ANGLES] * (1 - a % 1)
                + plane[ring][((int) a + 1) % ANGLES] * (a % 1);
    return onRing.applyAsDouble((int) r) * (1 - r % 1)
        + onRing.applyAsDouble((int) r + 1) * (r % 1);
  }

  private static int steps(double length) {
    return (int) Math.round(length / STEP);
  }
}
