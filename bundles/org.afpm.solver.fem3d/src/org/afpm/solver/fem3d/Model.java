package org.afpm.solver.fem3d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.geometry.Stack;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;

/**
 * What all fields of one mesh share. It is immutable.
 *
 * @param gaps how many it holds: two where they are unequal, and else one
 */
record Model(BlockMesh mesh, int gaps, List<Lattice> lattices, List<Sources> sources) {
  static final int ROTOR = 0;
  static final int STATOR = 1;

  static Model of(BlockMesh mesh) {
    List<Lattice> lattices =
        Stream.of(mesh.rotor(), mesh.stator())
            .map(body -> new Lattice(mesh, body, sides(mesh, body)))
            .toList();
    return new Model(mesh, gaps(mesh), lattices, lattices.stream().map(Sources::new).toList());
  }

  static int gaps(BlockMesh mesh) {
    return mesh.machine().eccentricity().centred() ? 1 : Stack.of(mesh.machine()).gaps();
  }

  /** At how many of the gaps one such body lies. */
  static int sides(BlockMesh mesh, Body body) {
    return Stack.of(mesh.machine()).innerRotor() == (body == mesh.rotor()) ? gaps(mesh) : 1;
  }

  /** How many times it stands in the machine. */
  int copies() {
    return mesh.copies() / gaps;
  }

  /** All bodies without any field. */
  List<Part> parts(Gaps widths) {
    List<Part> parts = new ArrayList<>();
    for (int body = 0; body < lattices.size(); body++) {
      for (int gap = 0; gap < gaps; gap += lattices.get(body).sides) {
        parts.add(new Part(lattices.get(body), sources.get(body), gap, widths));
      }
    }
    return parts;
  }
}
