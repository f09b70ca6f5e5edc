package org.afpm.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;

/** What a design can be exported as. */
public enum ExportFormat {
  DXF("dxf", "Outlines of laminations, magnets and coils"),
  FEMM("fem", "Each radial slice as a FEMM model"),
  VTK("vtk", "Fields for ParaView"),
  GETDP("", "The 3D model for Gmsh and GetDP"),
  CSV("csv", "Figures, curves and maps as tables"),
  SVG("svg", "Drawings and charts");

  private final String extension;
  private final String description;

  ExportFormat(String extension, String description) {
    this.extension = extension;
    this.description = description;
  }

  /** The format with the given word; any other is bad input. */
  public static ExportFormat named(String word) {
    List<String> words = Stream.of(values()).map(ExportFormat::word).toList();
    if (!words.contains(word.toLowerCase(Locale.ROOT))) {
      throw new InvalidInputException(
          "The format "
              + Spelling.quote(word)
              + " must be one of "
              + String.join(", ", words)
              + ".");
    }
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The format that a file's name ends in, if any does. */
  public static Optional<ExportFormat> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(
            format ->
                !format.extension.isEmpty()
                    && name.endsWith("." + format.extension)
                    && !Files.isDirectory(file))
        .findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** Whether the files depend on the rotor's angle. */
  public boolean turns() {
    return this == FEMM || this == VTK;
  }

  String extension() {
    return extension;
  }
}
