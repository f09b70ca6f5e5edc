package org.afpm.acceptance;

import java.nio.file.Path;
import org.afpm.io.UserFiles;
import org.afpm.materials.BuiltInMaterials;
import org.afpm.materials.LibraryFile;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.project.RunFormat;
import org.afpm.project.StoredRun;
import org.afpm.solver.Progress;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A process that saves a design, a library and a run again and again, each in two states. */
final class Saver {
  private Saver() {}

  /** Takes the folder, and the number of rounds. It prints a line after its first round. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    Simulation simulation = Designs.ENGINE.prepare(Designs.example("he", ""), "mec");
    Run run = simulation.run(true, Progress.NONE);
    Design design = Designs.example("he", "");
    Material steel = BuiltInMaterials.INSTANCE.find("35JN230").orElseThrow();
    for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
      design.setNotes(notes(round));
      ModelFormat.DESIGN.write(folder.resolve("motor.afpm"), design);
      steel.setNotes(notes(round));
      new LibraryFile(folder.resolve("steels.afpmlib"))
          .change(draft -> draft.put(EcoreUtil.copy(steel)));
      UserFiles.write(
          folder.resolve("motor.afpmrun"),
          RunFormat.toBytes(StoredRun.of("motor.afpm", design, simulation, run)));
      if (round == 0) {
        System.out.println("saving");
      }
    }
  }

  /** Long, so that much of the time goes into writing. */
  static String notes(int round) {
    return round % 2 == 0 ? "even".repeat(20_000) : "odd".repeat(10_000);
  }
}
