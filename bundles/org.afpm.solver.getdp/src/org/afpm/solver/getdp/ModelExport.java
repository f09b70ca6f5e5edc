package org.afpm.solver.getdp;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;

/**
 * Writes a machine's 3D model for use in Gmsh and GetDP, at rotor angle 0 and the machine's working
 * current.
 */
public final class ModelExport {
  /** The files in the folder, and a sentence on anything that is missing from it. */
  public record Written(List<Path> files, List<String> notices) {}

  private ModelExport() {}

  /**
   * Makes the folder if need be. Without Gmsh there is no mesh, and only the geometry and the
   * formulation are written.
   *
   * @param options those of the solver {@code getdp}
   */
  public static Written write(Machine machine, Options options, Path folder, Progress progress) {
    Map<String, String> environment = System.getenv();
    new GetDpSolver()
        .objection(machine)
        .ifPresent(
            reason -> {
              throw new InvalidInputException("getdp cannot treat this design: " + reason);
            });
    BlockMesh model = Settings.of(options).mesh(machine);
    try {
      Files.createDirectories(folder);
    } catch (FileAlreadyExistsException e) {
      throw new InvalidInputException(folder + " is a file, but the 3D model needs a folder.", e);
    } catch (IOException e) {
      throw new InvalidInputException(
          "The folder " + folder + " cannot be made: " + UserFiles.reason(e) + ".", e);
    }
    UserFiles.checkWritable(folder.resolve(Meshed.GEOMETRY));
    Map<String, String> texts =
        new TreeMap<>(
            Map.of(Meshed.GEOMETRY, GeoScript.of(model), Meshed.PROBLEM, Meshed.formulation()));
    Program.find(Program.GMSH, environment)
        .ifPresent(
            gmsh -> {
              try (Folder scratch = Folder.create()) {
                texts.putAll(
                    Meshed.of(model, gmsh, scratch, progress)
                        .files(
                            new Position(
                                0,
                                machine.operation().current(),
                                Position.Extra.NOTHING,
                                List.of()),
                            Optional.empty()));
              }
            });
    texts.forEach((name, text) -> UserFiles.write(folder.resolve(name), text));
    return new Written(
        texts.keySet().stream().map(folder::resolve).toList(),
        Program.advice(environment, Program.GMSH)
            .map(advice -> "The mesh and its data are left out. " + advice)
            .stream()
            .toList());
  }
}
