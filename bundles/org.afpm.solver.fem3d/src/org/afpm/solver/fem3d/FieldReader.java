package org.afpm.solver.fem3d;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.field3d.Spot;
import org.afpm.geometry.Interval;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** Reads a solved field: the flux density at spots, the pull, and the flux in the teeth. */
final class FieldReader {
  private final BlockMesh mesh;
  private final List<Half> halves;

  /** By body and element, B at the points. */
  private final List<double[][]> fluxes;

  FieldReader(List<Half> halves, Half.Drive drive, List<double[]> solutions) {
    this.halves = halves;
    mesh = halves.get(0).lattice.mesh;
    fluxes =
        IntStream.range(0, halves.size())
            .mapToObj(
                i ->
                    IntStream.range(0, halves.get(i).lattice.bricks.size())
                        .parallel()
                        .mapToObj(element -> halves.get(i).flux(element, drive, solutions.get(i)))
                        .toArray(double[][]::new))
            .toList();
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
      int body = body(mesh, spots.get(i));
      Lattice.Place place = places.get(i);
      double[] flux = fluxes.get(body)[place.element()];
      Quad quad = halves.get(body).lattice.bricks.get(place.element()).quad();
      for (int point = 0; point < Brick.SIZE; point++) {
        int at = Brick.AXES * point;
        double share = place.sign() * place.shares()[point];
        Complex outwards = quad.outwards[point % Quad.SIZE];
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

  /** Maxwell's stress in the sector, as a mean over the clear gap's thickness. */
  double pull() {
    double sum = 0;
    for (int body = 0; body < halves.size(); body++) {
      Lattice lattice = halves.get(body).lattice;
      for (int element = 0; element < lattice.bricks.size(); element++) {
        Brick brick = lattice.bricks.get(element);
        double[] flux = fluxes.get(body)[element];
        for (int i = 0; i < flux.length && lattice.body.inGap(brick.z().middle()); i++) {
          sum +=
              brick.volume(i / Brick.AXES)
                  * flux[i]
                  * flux[i]
                  * (i % Brick.AXES == Brick.Z ? 1 : -1);
        }
      }
    }
    return sum / (2 * MU_0 * mesh.sizes().gap().length());
  }

  /** The flux of each tooth at half the slot depth, times the cosine of its electrical angle. */
  double teeth() {
    Lattice lattice = halves.get(Model.STATOR).lattice;
    Interval row = mesh.stator().toothRow();
    double pitch = mesh.stator().columns().pitch();
    Machine machine = mesh.machine();
    double sum = 0;
    for (int element = 0; element < lattice.bricks.size(); element++) {
      Brick brick = lattice.bricks.get(element);
      if (brick.z().contains(row.middle()) && lattice.member(brick).isPresent()) {
        for (int point = 0; point < Brick.SIZE; point++) {
          double depth =
              (brick.z().at(Quad.RULE.point(point / Quad.SIZE)) - row.from()) / row.length();
          double tooth = Math.rint(brick.quad().outwards[point % Quad.SIZE].getArgument() / pitch);
          // This weight extrapolates a flux that is linear over the row to its start.
          sum +=
              brick.volume(point)
                  * (4 - 6 * depth)
                  / brick.z().length()
                  * Math.cos(
                      machine.polePairs() * pitch * tooth + machine.winding().layout().axisShift())
                  * fluxes.get(Model.STATOR)[element][Brick.AXES * point + Brick.Z];
        }
      }
    }
    return sum;
  }
}
