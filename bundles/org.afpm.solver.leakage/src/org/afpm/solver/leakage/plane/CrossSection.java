package org.afpm.solver.leakage.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Carter;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Laminations;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;

/** The machine in the r–z plane, as circumferential waves see it. */
final class CrossSection {
  final Machine machine;
  final Stack stack;
  final Pole pole;
  final Interval core;

  /** Whether the slots lengthen the gap, as they do on average but not in front of a tooth. */
  private final boolean carter;

  CrossSection(Machine machine, boolean carter) {
    this.machine = machine;
    this.carter = carter;
    stack = Stack.of(machine);
    pole = new Pole(machine);
    core = new Interval(machine.innerRadius(), machine.outerRadius());
  }

  boolean saturates() {
    return !(machine.rotor().steel().curve().isLinear()
        && machine.stator().steel().curve().isLinear());
  }

  /** Takes each wave's number of periods round the machine. */
  Media media(int[] orders) {
    return new Media(orders);
  }

  /** The materials for one set of waves. */
  final class Media {
    private final int[] orders;
    private final Medium air;
    private final Medium rotorYoke;
    private final Medium statorYoke;
    private final SteelLaw toothSteel;

    /** The radial permeability of a laminated core; 0 where the steel itself conducts that way. */
    private final double acrossSheets;

    private Media(int[] orders) {
      this.orders = orders;
      double[] whole = new double[orders.length];
      Arrays.fill(whole, 1);
      air = Medium.linear(constants(1, order -> 1, order -> 1));
      acrossSheets =
          machine.stator().laminated() ? Laminations.radialPermeability(machine.stator()) : 0;
      rotorYoke = yoke(new SteelLaw(machine.rotor().steel().curve(), whole), false);
      statorYoke =
          yoke(new SteelLaw(machine.stator().coreCurve(), whole), machine.stator().laminated());
      // A tooth gathers a wave's mean over a slot pitch, which is less than its crest.
      double[] gathered =
          IntStream.of(orders).mapToDouble(CrossSection.this::pitchFactor).toArray();
      gathered[0] = Math.copySign(Math.max(0.2, Math.abs(gathered[0])), gathered[0]);
      toothSteel = new SteelLaw(machine.stator().coreCurve(), gathered);
    }

    Medium at(double radius, double z) {
      if (stack.rotorYoke().contains(z)) {
        return pole.yokeRadii().contains(radius) ? rotorYoke : air;
      }
      if (stack.magnets().contains(z)) {
        return magnets(radius);
      }
      Stator stator = machine.stator();
      if (!core.contains(radius) || z < stack.gap().middle()) {
        return air;
      }
      if (stack.statorYoke().contains(z)) {
        return statorYoke;
      }
      if (!stator.slotted() || z > stack.statorYoke().to()) {
        return air;
      }
      if (stack.gap().contains(z)) {
        return carter ? slottedGap(radius) : air;
      }
      // Teeth and slots are in parallel along r and z. Round the machine, the slots' air is in
      // series.
      double open =
          CoilShape.arc(
                  stack.tips().contains(z) ? stator.slotOpening() : stator.slotWidth(), radius)
              / machine.slotPitch(radius);

      return new Medium(
          constants(
              open + (1 - open) * acrossSheets,
              order -> Math.max(1, Math.pow(pitchFactor(order), 2) / open),
              order -> open),
          Optional.of(toothSteel),
          1 - open,
          new boolean[] {!stator.laminated(), false, true});
    }

    /** Carter's added length lies in the half of the gap next to the slots. */
    private Medium slottedGap(double radius) {
      double half = stack.gap().length() / 2;
      double ironToIron =
          stack.gap().length()
              + stack.magnets().length() / machine.magnets().material().recoilPermeability();
      double opening = CoilShape.arc(machine.stator().slotOpening(), radius);
      double added =
          (Carter.factor(machine.slotPitch(radius), opening, ironToIron) - 1) * ironToIron;
      return Medium.linear(constants(1, order -> 1, order -> half / (half + added)));
    }

    private Medium yoke(SteelLaw steel, boolean laminated) {

      return new Medium(
          constants(laminated ? acrossSheets : 0, order -> 0, order -> 0),
          Optional.of(steel),
          1,
          new boolean[] {!laminated, true, true});
    }

    private Medium magnets(double radius) {
      double arc = pole.arcRatio(radius);
      if (arc == 0) {
        return air;
      }
      // The magnets' own waves have their crests on them; any other wave slides past.
      int pairs = machine.polePairs();
      IntToDoubleFunction crests =
          order ->
              order % (2 * pairs) == pairs
                  ? Math.sin(Math.PI * arc * order / pairs) * pairs / (Math.PI * order)
                  : 0;
      double excess = machine.magnets().material().recoilPermeability() - 1;
      // Iron ribs hold the potential at 0, which squeezes a wave into the magnets' width.
      return Medium.linear(
          constants(
              1 + excess * arc,
              order ->
                  machine.rotor().inset()
                      ? (1 + excess) / arc
                      : 1 + excess * (arc - crests.applyAsDouble(order)),
              order -> 1 + excess * (arc + crests.applyAsDouble(order))));
    }

    private double[] constants(
        double radial, IntToDoubleFunction tangential, IntToDoubleFunction axial) {
      double[] all = new double[3 * orders.length];
      for (int wave = 0; wave < orders.length; wave++) {
        all[3 * wave + Medium.RADIAL] = radial;
        all[3 * wave + Medium.TANGENTIAL] = tangential.applyAsDouble(orders[wave]);
        all[3 * wave + Medium.AXIAL] = axial.applyAsDouble(orders[wave]);
      }
      return all;
    }
  }

  /** The mean of a wave over one slot pitch, over its crest. */
  double pitchFactor(int order) {
    double angle = Math.PI * order / machine.winding().layout().slots();
    return Math.sin(angle) / angle;
  }

  /** Makes the magnets the source of a field whose waves are odd harmonics. */
  void magnetise(Waves waves) {
    for (Point point : waves.points) {
      for (Pole.Piece piece :
          stack.magnets().contains(point.z) ? pole.pieces(point.radius) : List.<Pole.Piece>of()) {
        for (int wave = 0; wave < waves.orders.length && piece.z().contains(point.z); wave++) {
          int order = waves.orders[wave];
          double scale = 2 * machine.remanence() * machine.polePairs() / (Math.PI * order);
          double from = order * piece.angle().from();
          double to = order * piece.angle().to();
          point.offset[3 * wave + Medium.AXIAL] +=
              scale * Math.cos(piece.lean()) * (Math.sin(to) - Math.sin(from));
          point.offset[3 * wave + Medium.TANGENTIAL] +=
              scale * Math.sin(piece.lean()) * (Math.cos(from) - Math.cos(to));
        }
      }
    }
  }
}
