package org.afpm.solver.fem3d;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.Laminations;
import org.afpm.geometry.Material;
import org.afpm.geometry.Member;
import org.afpm.geometry.Role;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** The rotor or the stator as Newton's method goes on: its iron's states, and its factor. */
final class Half {
  /**
   * What drives a field.
   *
   * @param currents by phase
   * @param whole whether magnets and saturation take part; else it is a small change of the field
   */
  record Drive(double[] currents, boolean whole) {}

  final Lattice lattice;
  private final Sources sources;

  /** By element. */
  private final Medium[] media;

  /** By element, the matrices that never change, once they have been needed. */
  private final double[][][] matrices;

  private final int[] saturable;
  private Face face;
  private Condensation condensation;

  /** Of the factor as it is; null once the iron or the face has changed. */
  private double[][] remainder;

  Half(Lattice lattice, Sources sources) {
    this.lattice = lattice;
    this.sources = sources;
    Map<Material, Steel> steels = new IdentityHashMap<>();
    media =
        lattice.bricks.stream()
            .map(
                brick ->
                    lattice
                        .member(brick)
                        .map(member -> medium(brick, member, steels))
                        .orElse(Medium.Linear.AIR))
            .toArray(Medium[]::new);
    matrices = new double[media.length][][];
    saturable =
        IntStream.range(0, media.length)
            .filter(element -> media[element] instanceof Iron)
            .toArray();
  }

  private Medium medium(Brick brick, Member member, Map<Material, Steel> steels) {
    Machine machine = lattice.mesh.machine();
    if (member.role().iron().isPresent()) {
      boolean wound = !member.role().turns() && machine.stator().laminated();
      return new Iron(
          steels.computeIfAbsent(
              member.material(),
              material ->
                  new Steel(
                      material.curve(),
                      wound
                          ? OptionalDouble.of(
                              MU_0 * Laminations.radialPermeability(machine.stator()))
                          : OptionalDouble.empty())),
          brick);
    }
    if (member.role() != Role.MAGNET) {
      return Medium.Linear.AIR;
    }
    Complex direction =
        Harmonics.turn(member.in(lattice.cell(brick.column())).lean())
            .multiply(machine.remanence());
    double[] remanence = Brick.vector();
    for (int point = 0; point < Brick.SIZE; point++) {
      Complex outwards = brick.quad().outwards[point % Quad.SIZE];
      remanence[Brick.AXES * point + Brick.X] = -direction.getImaginary() * outwards.getImaginary();
      remanence[Brick.AXES * point + Brick.Y] = direction.getImaginary() * outwards.getReal();
      remanence[Brick.AXES * point + Brick.Z] = direction.getReal();
    }
    return new Medium.Linear(MU_0 * machine.magnets().material().recoilPermeability(), remanence);
  }

  Face face() {
    return face;
  }

  void tie(Face other) {
    face = other;
    remainder = null;
    // The old factor goes before the new one is made.
    condensation = null;
    condensation =
        new Condensation(
            lattice.whole,
            face.multipliers(),
            face.multipliers() + lattice.nodes(),
            box ->
                lattice
                    .elements(box)
                    .boxed()
                    .flatMap(
                        element ->
                            Stream.concat(Stream.of(term(element)), face.term(element).stream()))
                    .toList());
  }

  private Condensation.Term term(int element) {
    int[] unknowns =
        IntStream.of(lattice.bricks.get(element).nodes())
            .map(node -> node < 0 ? node : face.multipliers() + node)
            .toArray();
    return new Condensation.Term(unknowns, () -> matrix(element));
  }

  private double[][] matrix(int element) {
    if (media[element] instanceof Iron iron) {
      return lattice.bricks.get(element).stiffness(iron);
    }
    if (matrices[element] == null) {
      matrices[element] = lattice.bricks.get(element).stiffness(media[element]);
    }
    return matrices[element];
  }

  /** What its equations leave for the multipliers. It factorises them if they have changed. */
  double[][] remainder(Progress progress) {
    if (remainder == null) {
      remainder = condensation.factorise(progress);
    }
    return remainder;
  }

  /** The right side of a drive, condensed onto the multipliers that it begins with. */
  double[] condensed(Drive drive) {
    double[] load = new double[face.multipliers() + lattice.nodes()];
    for (int element = 0; element < media.length; element++) {
      if (sources.reach(element) || drive.whole && media[element] != Medium.Linear.AIR) {
        lattice
            .bricks
            .get(element)
            .addLoad(
                media[element].flux(sources.field(element, drive.currents), drive.whole),
                load,
                face.multipliers());
      }
    }
    condensation.forward(load);
    return load;
  }

  /** Turns a condensed right side into the solution. */
  void complete(double[] condensed, double[] multipliers) {
    System.arraycopy(multipliers, 0, condensed, 0, multipliers.length);
    condensation.backward(condensed);
  }

  /** H at an element's points. */
  private double[] field(int element, Drive drive, double[] solution) {
    double[] field = sources.field(element, drive.currents);
    lattice.bricks.get(element).subtractGradient(solution, face.multipliers(), field);
    return field;
  }

  /**
   * B at an element's points. In iron it is that of the straight lines, which has no divergence.
   */
  double[] flux(int element, Drive drive, double[] solution) {
    return media[element].flux(field(element, drive, solution), drive.whole);
  }

  /** By phase, for the modelled part. */
  Samples linkages(Drive drive, double[] solution) {
    double[] linkages = new double[drive.currents.length];
    IntStream.range(0, media.length)
        .filter(sources::reach)
        .forEach(element -> sources.addLinkages(element, flux(element, drive, solution), linkages));
    return Samples.of(linkages);
  }

  /** Finds where a solution leads the iron, and returns its rms distance from its curve in T. */
  double follow(Drive drive, double[] solution) {
    double[] squares =
        IntStream.of(saturable)
            .parallel()
            .mapToDouble(element -> iron(element).follow(field(element, drive, solution)))
            .toArray();
    double volume =
        IntStream.of(saturable)
            .mapToObj(lattice.bricks::get)
            .mapToDouble(brick -> DoubleStream.of(brick.quad().areas).sum() * brick.z().length())
            .sum();
    return saturable.length == 0 ? 0 : Math.sqrt(DoubleStream.of(squares).sum() / volume);
  }

  void linearise() {
    IntStream.of(saturable).parallel().forEach(element -> iron(element).linearise());
    remainder = null;
  }

  /** Where the last solution leads the iron. */
  List<double[]> states() {
    return IntStream.of(saturable).mapToObj(element -> iron(element).next()).toList();
  }

  void startFrom(List<double[]> states) {
    IntStream.range(0, states.size()).forEach(i -> iron(saturable[i]).startFrom(states.get(i)));
    remainder = null;
  }

  private Iron iron(int element) {
    return (Iron) media[element];
  }
}
