package org.afpm.solver.leakage.plane;

import java.util.List;
import java.util.Optional;
import org.afpm.geometry.Carter;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Laminations;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.material.MagnetisationCurve;

/** The machine in the r–z plane, as one circumferential wave sees it. */
final class CrossSection {
  private static final int CURVE_KNOTS = 48;
  private static final double CURVE_STEP = 0.07;

  final Machine machine;
  final Stack stack;
  final Pole pole;
  final Interval core;

  private final MagnetisationCurve rotorSteel;
  private final MagnetisationCurve yokeSteel;
  private final MagnetisationCurve toothSteel;

  CrossSection(Machine machine) {
    this.machine = machine;
    stack = Stack.of(machine);
    pole = new Pole(machine);
    core = new Interval(machine.innerRadius(), machine.outerRadius());
    rotorSteel = fundamental(machine.rotor().steel().curve(), 1);
    yokeSteel = fundamental(machine.stator().coreCurve(), 1);
    // A tooth gathers the wave's mean over a slot pitch, which is less than its crest.
    toothSteel =
        fundamental(
            machine.stator().coreCurve(),
            Math.max(0.2, Math.abs(pitchFactor(machine.polePairs()))));
  }

  /** The curve between the fundamentals of B and H when B is a sinusoid of a share of that size. */
  private static MagnetisationCurve fundamental(MagnetisationCurve curve, double share) {
    if (curve.isLinear()) {
      return curve;
    }
    GaussRule rule = GaussRule.of(8);
    double[] weights =
        Samples.of(rule.size(), i -> Math.cos(Math.PI / 2 * rule.point(i))).toArray();
    double[] reluctivity = new double[CURVE_KNOTS];
    double[] slope = new double[CURVE_KNOTS];
    for (int knot = CURVE_KNOTS - 1; knot >= 0; knot--) {
      for (int i = 0; i < weights.length; i++) {
        double weight = 2 * rule.weight(i) * weights[i] * weights[i];
        reluctivity[knot] += weight * curve.reluctivity(knot * CURVE_STEP * weights[i]);
        slope[knot] += weight * curve.differentialReluctivity(knot * CURVE_STEP * weights[i]);
      }
      // The curve's foot changes no flux, and Newton's method is surer without it.
      if (knot + 1 < CURVE_KNOTS && reluctivity[knot] >= reluctivity[knot + 1]) {
        reluctivity[knot] = reluctivity[knot + 1];
        slope[knot] = reluctivity[knot];
      }
    }
    Samples b = Samples.of(CURVE_KNOTS, knot -> knot * CURVE_STEP / share);
    return new MagnetisationCurve(
        Samples.of(CURVE_KNOTS, knot -> reluctivity[knot] * b.get(knot)), b, Samples.of(slope));
  }

  /** The material at a point for a wave with the given number of periods round the machine. */
  Medium at(double radius, double z, int order) {
    if (stack.rotorYoke().contains(z)) {
      return pole.yokeRadii().contains(radius) ? steel(rotorSteel, 1, false, 0) : Medium.AIR;
    }
    if (stack.magnets().contains(z)) {
      return magnets(radius, order);
    }
    Stator stator = machine.stator();
    if (!core.contains(radius) || z < stack.gap().middle()) {
      return Medium.AIR;
    }
    if (stack.statorYoke().contains(z)) {
      return steel(yokeSteel, 1, stator.laminated(), 0);
    }
    if (!stator.slotted() || z > stack.statorYoke().to()) {
      return Medium.AIR;
    }
    double pitch = machine.slotPitch(radius);
    if (stack.gap().contains(z)) {
      // Carter's added length lies in the half of the gap next to the slots.
      double half = stack.gap().length() / 2;
      double ironToIron =
          stack.gap().length()
              + stack.magnets().length() / machine.magnets().material().recoilPermeability();
      double added =
          (Carter.factor(pitch, CoilShape.arc(stator.slotOpening(), radius), ironToIron) - 1)
              * ironToIron;
      return Medium.linear(1, 1, half / (half + added));
    }
    // Teeth and slots are in parallel along r and z. Round the machine, the slots' air is in
    // series.
    double air =
        CoilShape.arc(stack.tips().contains(z) ? stator.slotOpening() : stator.slotWidth(), radius)
            / pitch;
    return steel(
        toothSteel,
        1 - air,
        stator.laminated(),
        Math.max(1, Math.pow(pitchFactor(order), 2) / air));
  }

  /** With a tangential permeability above 0, the steel is teeth, which carry no such flux. */
  private Medium steel(
      MagnetisationCurve curve, double share, boolean laminated, double tangential) {
    double across = laminated ? share * Laminations.radialPermeability(machine.stator()) : 0;
    return new Medium(
        new double[] {1 - share + across, tangential, 1 - share},
        Optional.of(curve),
        share,
        new boolean[] {!laminated, tangential == 0, true});
  }

  private Medium magnets(double radius, int order) {
    double arc = pole.arcRatio(radius);
    if (arc == 0) {
      return Medium.AIR;
    }
    // The magnets' own wave has its crests on them; any other wave slides past.
    int pairs = machine.polePairs();
    double crests =
        order % (2 * pairs) == pairs
            ? Math.sin(Math.PI * arc * order / pairs) * pairs / (Math.PI * order)
            : 0;
    double excess = machine.magnets().material().recoilPermeability() - 1;
    double axial = 1 + excess * (arc + crests);
    // Iron ribs hold the potential at 0, which squeezes the wave into the magnets' width.
    return Medium.linear(
        axial, machine.rotor().inset() ? (1 + excess) / arc : 1 + excess * (arc - crests), axial);
  }

  /** The mean of a wave over one slot pitch, over its crest. */
  private double pitchFactor(int order) {
    double angle = Math.PI * order / machine.winding().layout().slots();
    return Math.sin(angle) / angle;
  }

  /** The amplitudes of the remanence's wave of an odd electrical order, by direction. */
  double[] remanence(double radius, double z, int harmonic) {
    double[] amplitudes = new double[3];
    int order = harmonic * machine.polePairs();
    double scale = 2 * machine.remanence() / (Math.PI * harmonic);
    for (Pole.Piece piece :
        stack.magnets().contains(z) ? pole.pieces(radius) : List.<Pole.Piece>of()) {
      if (piece.z().contains(z)) {
        double from = order * piece.angle().from();
        double to = order * piece.angle().to();
        amplitudes[Medium.AXIAL] +=
            scale * Math.cos(piece.lean()) * (Math.sin(to) - Math.sin(from));
        amplitudes[Medium.TANGENTIAL] +=
            scale * Math.sin(piece.lean()) * (Math.cos(from) - Math.cos(to));
      }
    }
    return amplitudes;
  }
}
