package org.afpm.measure.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** The eccentric rotors of {@code fourier} against independent calculations. */
public final class EccentricityValidation implements Validation {
  private static final String OFFSET = " eccentricity.offset=4 magnet.recoilPermeability=1 ";
  static final String IRONLESS =
      "solver.id=fourier solver.slices=6 topology=coreless poles=6 winding.coils=9 innerDiameter=90 outerDiameter=140 airGap=3 stator.thickness=4 magnet.thickness=5 magnet.arcRatio=0.8 rotor.yokeThickness=0 winding.turns=40 winding.sideWidth=8 eccentricity.direction=25"
          + OFFSET;
  private static final int POSITIONS = 8;

  @Override
  public String title() {
    return "Eccentric rotors";
  }

  @Override
  public String method() {
    return """
        All references are calculations, not measurements. The offset is 4 mm, and the recoil permeability 1.

        - *Ironless*: the rotors of the example `guo` without their discs, round nine coils in air. The reference is
          Neumann's integral between the magnets' edge currents and the turns, in 3D. Our value includes `radial-plane`.
        - *Guo*: the example with ideal iron. The reference is the 3D finite-difference potential of one tooth on a
          grid of 1 mm and 2°, with the rotor's disc shifted too. Each value is a ratio to the centred machine.
        - *Unequal gaps*: a linear double-stator machine, whose thick disc makes the gaps independent. The reference is
          the pull of `slice-fem` across a shorter gap less that across a longer one.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.of(ironless(), guo(), unequalGaps()).flatMap(List::stream).toList();
  }

  /** Coil linkages in Wb under a static and a dynamic offset. */
  public static List<Comparison> ironless() {
    List<Comparison> rows = new ArrayList<>();
    Design still = Designs.create(IRONLESS + "eccentricity.kind=static");
    Result result = Designs.runNoLoad(still);
    LoopLinkage reference = new LoopLinkage(Designs.machine(still));
    for (int coil : new int[] {1, 3, 5, 7}) {
      Samples period =
          Samples.of(POSITIONS, i -> reference.linkage(coil, 2 * Math.PI * i / (3 * POSITIONS)));
      rows.add(
          Comparison.of(
                  "Ironless, static: linkage of coil " + coil,
                  "fourier",
                  Harmonics.of(period).amplitude(1),
                  Harmonics.of(linkage(result, coil)).amplitude(3),
                  "Wb")
              .within(2));
    }
    Design turning = Designs.create(IRONLESS + "eccentricity.kind=dynamic");
    Samples ours = linkage(Designs.runNoLoad(turning), 1);
    LoopLinkage loops = new LoopLinkage(Designs.machine(turning));
    for (int degrees : new int[] {40, 100, 160, 220, 290}) {
      rows.add(
          Comparison.of(
                  "Ironless, dynamic: linkage of coil 1 at " + degrees + "°",
                  "fourier",
                  loops.linkage(1, Math.toRadians(degrees)),
                  ours.get(degrees),
                  "Wb")
              .within(2));
    }
    return rows;
  }

  /** Each coil's amplitude over that of the centred machine, and its shift in phase. */
  public static List<Comparison> guo() {
    String settings =
        "stator.material=linear:100000 rotor.material=linear:100000 eccentricity.kind=static eccentricity.direction=40"
            + OFFSET;
    Design design = Designs.example("guo", settings);
    Machine machine = Designs.machine(design);
    Result shifted = Designs.runNoLoad(design);
    Result centred =
        Designs.runNoLoad(Designs.example("guo", settings + "eccentricity.offset=1e-6"));
    Complex inPlace = new ToothPotential(machine, Complex.ZERO).fundamental();
    List<Comparison> rows = new ArrayList<>();
    for (int coil : new int[] {1, 3, 5}) {
      int degrees = 40 * (coil - 1);
      Complex reference =
          new ToothPotential(
                  machine,
                  Harmonics.turn(-Math.toRadians(degrees))
                      .multiply(machine.eccentricity().offset()))
              .fundamental()
              .divide(inPlace);
      Complex ours =
          Harmonics.of(linkage(shifted, coil))
              .coefficient(3)
              .divide(Harmonics.of(linkage(centred, coil)).coefficient(3));
      String subject = "Guo, static: coil at " + degrees + "° from the offset, ";
      rows.add(
          Comparison.of(subject + "amplitude", "fourier", reference.abs(), ours.abs(), "1")
              .within(2));
      if (degrees > 0) {
        rows.add(
            Comparison.of(
                subject + "phase shift",
                "fourier",
                Math.toDegrees(reference.getArgument()),
                Math.toDegrees(ours.getArgument()),
                "deg"));
      }
    }
    return rows;
  }

  /** The net pull at an axial shift of a fifth of the gap, and the stiffness. */
  public static List<Comparison> unequalGaps() {
    String machine =
        "topology=double-stator poles=10 stator.slots=12 innerDiameter=100 outerDiameter=180 magnet.thickness=4 rotor.yokeThickness=12 stator.slotWidth=12 stator.slotDepth=16 stator.tipHeight=2.5 stator.slotOpening=3 stator.material=linear:100000 rotor.material=linear:100000 solver.leakage=none solver.slices=3 airGap=";
    double net =
        Designs.runNoLoad(Designs.create(machine + 0.8)).value("axialForce")
            - Designs.runNoLoad(Designs.create(machine + 1.2)).value("axialForce");
    Result shifted =
        Designs.runNoLoad(
            Designs.create(machine + "1 solver.id=fourier eccentricity.axialShift=0.2"));
    Result centred = Designs.runNoLoad(Designs.create(machine + "1 solver.id=fourier"));
    return List.of(
        Comparison.of(
                "Unequal gaps: `axialForce.net`",
                "fourier",
                net,
                shifted.value("axialForce.net"),
                "N")
            .within(5),
        Comparison.of(
                "Unequal gaps: `axialStiffness`",
                "fourier",
                -net / 0.2,
                centred.value("axialStiffness"),
                "N/mm")
            .within(5));
  }

  /** The coil with a number from 1 lies round the tooth with that number from 0. */
  private static Samples linkage(Result result, int coil) {
    return result.series().get("coilFluxLinkage." + coil).y().values();
  }
}
