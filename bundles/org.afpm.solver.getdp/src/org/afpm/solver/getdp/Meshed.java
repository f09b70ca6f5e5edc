package org.afpm.solver.getdp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.afpm.field3d.Position;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/** A model with its mesh, from which GetDP's input for any position follows. */
record Meshed(BlockMesh model, Mesh mesh, String designScript) {
  static final String GEOMETRY = "machine.geo";
  static final String PROBLEM = "machine.pro";
  static final String MESH = "machine.msh";

  /** Runs Gmsh. */
  static Meshed of(BlockMesh model, Program gmsh, Folder folder, Progress progress) {
    folder.write(GEOMETRY, GeoScript.of(model));
    gmsh.run(folder, List.of(GEOMETRY, "-3", "-v", "2", "-format", "msh22", "-o", MESH), progress);
    Mesh mesh = new Mesh(folder.lines(MESH));
    return new Meshed(model, mesh, DesignScript.of(model, mesh));
  }

  static String formulation() {
    try (InputStream in = Meshed.class.getResourceAsStream(PROBLEM)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * GetDP's input, by file name.
   *
   * @param last the position whose solution Newton's method is to start from
   */
  Map<String, String> files(Position position, Optional<Position> last) {
    Machine machine = model.machine();
    Mortar mortar = new Mortar(model, mesh, position);
    List<Current> changes =
        position.extra() == Position.Extra.INDUCTANCE ? Position.CHANGES : List.of();
    Constants constants =
        new Constants("One rotor position and its phase currents, for machine.pro and machine.msh.")
            .set("Currents", position.phases(machine, position.current()))
            .set("Resume", last.isPresent())
            .set(
                "LastCurrents",
                last.map(start -> start.phases(machine, start.current()))
                    .orElseGet(() -> DoubleStream.of(0, 0, 0)))
            .set(
                "Changes",
                changes.stream().flatMapToDouble(change -> position.phases(machine, change)))
            .set("WithFigures", position.extra() == Position.Extra.FIGURES)
            .set(
                "Spots",
                position.spots().stream()
                    .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y(), spot.z())))
            .set("Multipliers", mortar.multipliers())
            .set("FirstTie", mesh.size() + 1)
            .set("FirstStatorTie", mesh.size() + 1 + mortar.rotorTies())
            .set("Weights", mortar.weights());
    return new TreeMap<>(
        Map.of(
            PROBLEM,
            formulation(),
            "design.pro",
            designScript,
            "position.pro",
            constants.text(),
            MESH,
            mesh.with(mortar.ties())));
  }
}
