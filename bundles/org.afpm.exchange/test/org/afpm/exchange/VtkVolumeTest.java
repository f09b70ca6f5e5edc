package org.afpm.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.acceptance.Shell;
import org.afpm.geometry.Pole;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtkVolumeTest {
  private static final String SMALL =
      "topology=single-sided poles=8 stator.slots=12 solver.slices=2 fem3d.refinement=0.3";

  @TempDir private Path folder;

  /** Exports into a new folder, which must then hold so many files, and returns the main one. */
  private byte[] export(int files, String... arguments) throws IOException {
    Path design = folder.resolve("m.afpm");
    ModelFormat.DESIGN.write(design, Designs.create(SMALL));
    Path out = Files.createTempDirectory(folder, "out");
    Shell.afpm(
            Stream.concat(
                    Stream.of(
                        "export",
                        design.toString(),
                        "--format",
                        "vtk",
                        "--out",
                        out.toString(),
                        "--json"),
                    Stream.of(arguments))
                .toArray(String[]::new))
        .json();
    assertEquals(files, out.toFile().list().length);
    return Files.readAllBytes(out.resolve("m.vtk"));
  }

  /** The words after a heading. */
  private static ByteBuffer after(byte[] file, String heading) {
    Matcher found =
        Pattern.compile("\n" + heading + "\n")
            .matcher(new String(file, StandardCharsets.ISO_8859_1));
    assertTrue(found.find(), heading);
    return ByteBuffer.wrap(file).position(found.end()).slice();
  }

  private static int cells(byte[] file) {
    Matcher found =
        Pattern.compile("\nCELL_TYPES (\\d+)\n")
            .matcher(new String(file, StandardCharsets.ISO_8859_1));
    assertTrue(found.find());
    return Integer.parseInt(found.group(1));
  }

  @Tag("slow")
  @Test
  void theGridHoldsTheMagnetsAtTheirAngleWithTheirField() throws IOException {
    byte[] file = export(1, "--solver", "fem3d", "--angle", "10", "--no-load");
    int cells = cells(file);
    ByteBuffer points = after(file, "POINTS \\d+ float");
    ByteBuffer corners = after(file, "CELLS " + cells + " " + 9 * cells);
    ByteBuffer types = after(file, "CELL_TYPES " + cells);
    ByteBuffer flux = after(file, "VECTORS B_T float");
    ByteBuffer parts =
        after(file, "CELL_DATA " + cells + "\nSCALARS part int 1\nLOOKUP_TABLE default");
    double magnets = 0;
    Complex fundamental = Complex.ZERO;
    for (int cell = 0; cell < cells; cell++) {
      assertEquals(List.of(12, 8), List.of(types.getInt(), corners.getInt()));
      int[] at = IntStream.range(0, 8).map(any -> 12 * corners.getInt()).toArray();
      List<Vector3D> place =
          IntStream.of(at)
              .mapToObj(
                  i ->
                      new Vector3D(
                          points.getFloat(i), points.getFloat(i + 4), points.getFloat(i + 8)))
              .toList();
      // The format wants the first face's normal to point at the second face.
      double volume =
          place
                  .get(2)
                  .subtract(place.get(0))
                  .crossProduct(place.get(3).subtract(place.get(1)))
                  .dotProduct(place.get(4).subtract(place.get(0)))
              / 2;
      assertTrue(volume > 0);
      if (parts.getInt() == 1) {
        magnets += volume;
        for (int i = 0; i < at.length; i++) {
          fundamental =
              fundamental.add(
                  new Complex(0, 4 * place.get(i).getAlpha())
                      .exp()
                      .multiply(volume / 8 * flux.getFloat(at[i] + 8)));
        }
      }
    }
    Machine machine = Designs.machine(Designs.create(SMALL));
    assertEquals(1, magnets / (1e9 * machine.poles() * new Pole(machine).volume()), 0.02);
    assertEquals(10, Math.toDegrees(fundamental.getArgument()) / 4, 0.5);
    assertEquals(0.7, fundamental.abs() / magnets, 0.2);
    assertArrayEquals(file, export(1, "--option", "field=3d", "--angle", "10", "--no-load"));
    assertFalse(
        Arrays.equals(file, export(1, "--solver", "fem3d", "--angle", "10")),
        "the current changes nothing");
  }

  @Tag("slow")
  @Test
  void aSolverOfSlicesStillWritesItsSurfaces() throws IOException {
    assertEquals(9, after(export(2, "--no-load"), "CELL_TYPES \\d+").getInt());
  }
}
