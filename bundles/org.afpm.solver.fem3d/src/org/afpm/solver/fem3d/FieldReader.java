package org.afpm.solver.fem3d;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.field3d.Spot;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;

/** The solved flux density on both sides of one gap. */
final class FieldReader {
  /**
   * The field in one element.
   *
   * @param flux the true B at its points
   */
  record Element(Brick brick, double[] flux) {}

  /** The rotor's and the stator's. */
  final List<Lattice> lattices;

  /** By body, in the order of the elements of side 0. */
  final List<List<Element>> elements;

  FieldReader(List<Part> parts, int gap, Part.Drive drive, double[] solution) {
    List<Part> own =
        parts.stream()
            .filter(part -> part.gap <= gap && gap < part.gap + part.lattice.sides)
            .toList();
    lattices = own.stream().map(part -> part.lattice).toList();
    elements =
        own.stream()
            .map(
                part ->
                    IntStream.range(0, part.lattice.bricks.size() / part.lattice.sides)
                        .parallel()
                        .mapToObj(
                            element ->
                                element(
                                    part,
                                    part.lattice.onSide(gap - part.gap, element),
                                    drive,
                                    solution))
                        .toList())
            .toList();
  }

  private static Element element(Part part, int element, Part.Drive drive, double[] solution) {
    double[] flux = part.flux(element, drive, solution);
    for (int point = 0; point < Brick.SIZE; point++) {
      double stretch = part.stretch(element, point);
      flux[Brick.AXES * point + Brick.X] /= stretch;
      flux[Brick.AXES * point + Brick.Y] /= stretch;
    }
    return new Element(part.lattice.bricks.get(element), flux);
  }

  static int body(BlockMesh mesh, Spot spot) {
    return spot.z() > mesh.sizes().gap().middle() ? Model.STATOR : Model.ROTOR;
  }

  /** Takes the spots with the places where they were found. */
  Spot.Readings read(List<Spot> spots, List<Lattice.Place> places) {
    double[] radial = new double[spots.size()];
    double[] tangential = new double[spots.size()];
    double[] axial = new double[spots.size()];
    for (int i = 0; i < spots.size(); i++) {
      Lattice.Place place = places.get(i);
      Element element = elements.get(body(lattices.get(0).mesh, spots.get(i))).get(place.element());
      double[] flux = element.flux;
      for (int point = 0; point < Brick.SIZE; point++) {
        int at = Brick.AXES * point;
        double share = place.sign() * place.shares()[point];
        Complex outwards = element.brick.quad().outwards[point % Quad.SIZE];
        radial[i] +=
            share
                * (flux[at + Brick.X] * outwards.getReal()
                    + flux[at + Brick.Y] * outwards.getImaginary());
        tangential[i] +=
            share
                * (flux[at + Brick.Y] * outwards.getReal()
                    - flux[at + Brick.X] * outwards.getImaginary());
        axial[i] += share * flux[at + Brick.Z];
      }
    }
    return new Spot.Readings(Samples.of(radial), Samples.of(tangential), Samples.of(axial));
  }
}
