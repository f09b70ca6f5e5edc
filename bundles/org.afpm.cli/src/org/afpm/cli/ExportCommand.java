package org.afpm.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.afpm.exchange.Export;
import org.afpm.exchange.ExportFormat;
import org.afpm.exchange.Subject;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes a design in another program's format. */
@Command(
    name = "export",
    header = "Export outlines, models, fields or results for other programs.",
    description = {
      "Formats:",
      "  dxf    outlines of laminations, magnets and coils, in mm",
      "  femm   each radial slice as a FEMM model",
      "  vtk    the slices' and the gap's fields, for ParaView",
      "  getdp  the 3D model for Gmsh and GetDP",
      "  csv    figures, curves and maps as tables",
      "  svg    drawings and charts"
    },
    footer = {
      "",
      "Examples:",
      "  afpm export hub.afpm --out hub.dxf",
      "  afpm export hub.afpm --format femm --angle 3 --out slices"
    })
final class ExportCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Mixin private SubjectFlags design;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description =
          "A folder, or a file that ends in .dxf, .fem, .vtk, .csv or .svg. Where a format has several files, their names begin like that one's.")
  private Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Needed where --out is a folder.")
  private Optional<String> format = Optional.empty();

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      description = "The mechanical rotor angle for femm and vtk; 0 by default.")
  private Optional<String> angle = Optional.empty();

  @Mixin private Output output;

  @Override
  public void run() {
    ExportFormat chosen =
        format
            .map(ExportFormat::named)
            .or(() -> ExportFormat.of(out))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The name "
                            + out
                            + " does not tell the format. Add --format with dxf, femm, vtk, getdp, csv or svg."));
    if (angle.isPresent() && !chosen.turns()) {
      throw new InvalidInputException("--angle applies only to the formats femm and vtk.");
    }
    double rotorAngle = Export.rotorAngle("--angle", angle.orElse("0"));
    Subject subject = design.read(afpm, out);
    Export export =
        afpm.console()
            .withProgress(
                chosen.word(),
                progress -> Export.write(subject, chosen, out, rotorAngle, progress));
    SubjectFlags.print(afpm.console(), output, export);
  }
}
