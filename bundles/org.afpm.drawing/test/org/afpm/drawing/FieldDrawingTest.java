package org.afpm.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.charts.ColourScale;
import org.afpm.charts.Pictures;
import org.afpm.charts.Theme;
import org.afpm.measure.Designs;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldVolume;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** Blocks with a field that is a formula, so that the right colour of each pixel is known. */
class FieldDrawingTest {
  private static final int SIZE = 300;
  private static final double CEILING = 2;
  private static final Machine ANY = Designs.machine(Designs.example("he", ""));
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  /** A cube of 1 cm at a place in cm, with an axial field that follows from a corner's place. */
  private static FieldVolume.Cell cube(
      FieldVolume.Part part, int x, int y, int z, ToDoubleFunction<Vector3D> field) {
    List<Vector3D> corners =
        IntStream.range(0, 8)
            .mapToObj(i -> new Vector3D(x + CORNERS[i % 4][0], y + CORNERS[i % 4][1], z + i / 4))
            .toList();
    return new FieldVolume.Cell(
        part,
        Samples.of(corners.stream().flatMapToDouble(at -> DoubleStream.of(at.toArray())).toArray())
            .times(0.01),
        Samples.of(
            corners.stream()
                .flatMapToDouble(at -> DoubleStream.of(0, 0, field.applyAsDouble(at)))
                .toArray()));
  }

  /** Four cubes each way, round the shaft and from z = 0. */
  private static FieldSolid block(ToDoubleFunction<Vector3D> field) {
    return new FieldSolid(
        new FieldMesh(
            new FieldVolume(
                IntStream.range(0, 64)
                    .mapToObj(
                        i ->
                            cube(
                                FieldVolume.Part.STATOR_IRON,
                                i % 4 - 2,
                                i / 4 % 4 - 2,
                                i / 16,
                                field))
                    .toList())));
  }

  /** The flux density that the colour bar gives for the pixel in the middle of the solid. */
  private static double read(FieldSolid solid, Cut cut, double yaw, double pitch) {
    BufferedImage image =
        Pictures.image(
            Drawing.of(ANY, View.SOLID)
                .seenBy(new Camera(yaw, pitch, 0))
                .showing(Optional.of(new FieldScene(solid, cut, CEILING, "", false))),
            SIZE,
            SIZE,
            1,
            Theme.LIGHT);
    // The colour bar takes more room than the caption.
    Color pixel = new Color(image.getRGB(SIZE / 2, SIZE / 2 - 10));
    ColourScale scale = new ColourScale(CEILING);
    return IntStream.rangeClosed(0, 255)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> {
                      Color own = new Color(scale.atShare(i / 255.0));
                      return Math.abs(own.getRed() - pixel.getRed())
                          + Math.abs(own.getGreen() - pixel.getGreen())
                          + Math.abs(own.getBlue() - pixel.getBlue());
                    }))
            .orElseThrow()
        * CEILING
        / 255;
  }

  @Test
  void onlyOuterFacesAreDrawn() {
    FieldSolid solid = block(at -> 1.23);
    assertEquals(125, solid.mesh().points());
    assertEquals(6 * 16, solid.faces().size());
    assertEquals(1.3, solid.ceiling());
  }

  @Test
  void aCutAcrossTheShaftShowsTheFieldInItsPlaneFromEitherSide() {
    FieldSolid solid = block(at -> 0.2 + 0.4 * at.getZ());
    assertEquals(0.2, read(solid, Cut.NONE, 0, Math.PI / 2), 0.02);
    assertEquals(1.8, read(solid, Cut.NONE, 0, -Math.PI / 2), 0.02);
    for (double pitch : new double[] {-Math.PI / 2, Math.PI / 2}) {
      assertEquals(0.7, read(solid, new Cut(Cut.Kind.ACROSS, 0.0125), 0, pitch), 0.02);
      assertEquals(1.4, read(solid, new Cut(Cut.Kind.ACROSS, 0.03), 0, pitch), 0.02);
    }
  }

  @Test
  void aCutAlongTheShaftShowsTheFieldOnIt() {
    FieldSolid solid = block(at -> 1 + 0.4 * at.getY());
    assertEquals(1.8, read(solid, Cut.NONE, 0, 0), 0.02);
    for (double angle : new double[] {0, 0.5, -1}) {
      assertEquals(1, read(solid, new Cut(Cut.Kind.ALONG, angle), 0, 0), 0.02);
    }
  }

  @Test
  void theFieldJumpsBetweenPartsAndMagnetsAndBodiesEndAtGaps() {
    FieldMesh mesh =
        new FieldMesh(
            new FieldVolume(
                List.of(
                    cube(FieldVolume.Part.ROTOR_IRON, 0, 0, 0, at -> 2),
                    cube(FieldVolume.Part.ROTOR_IRON, 1, 0, 0, at -> 1),
                    cube(FieldVolume.Part.MAGNET, 0, 0, 1, at -> 1),
                    cube(FieldVolume.Part.MAGNET, 1, 0, 1, at -> -1),
                    cube(FieldVolume.Part.STATOR_IRON, 0, 0, 3, at -> 1))));
    assertEquals(1.5, mesh.fluxDensity(mesh.point(0, 5)).getZ());
    assertEquals(1, mesh.fluxDensity(mesh.point(2, 1)).getZ());
    assertEquals(-1, mesh.fluxDensity(mesh.point(3, 0)).getZ());
    assertEquals(
        List.of(0, 0, 0, 0, 1),
        IntStream.range(0, 5).mapToObj(new FieldSolid(mesh)::body).toList());
  }
}
