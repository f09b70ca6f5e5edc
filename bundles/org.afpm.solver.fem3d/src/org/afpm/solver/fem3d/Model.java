package org.afpm.solver.fem3d;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.geometry.mesh.BlockMesh;

/** What all fields of one mesh share. It is immutable. */
record Model(BlockMesh mesh, List<Lattice> lattices, List<Sources> sources) {
  static final int ROTOR = 0;
  static final int STATOR = 1;

  static Model of(BlockMesh mesh) {
    List<Lattice> lattices =
        List.of(new Lattice(mesh, mesh.rotor()), new Lattice(mesh, mesh.stator()));
    return new Model(mesh, lattices, lattices.stream().map(Sources::new).toList());
  }

  /** Both bodies without any field. */
  List<Half> halves() {
    return IntStream.range(0, lattices.size())
        .mapToObj(i -> new Half(lattices.get(i), sources.get(i)))
        .toList();
  }
}
