package org.afpm.exchange;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.drawing.FieldMesh;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldVolume;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Fields in space, in millimetres, as a binary legacy VTK file: of quadrilaterals on surfaces, or
 * of hexahedra.
 */
final class Vtk {
  /** Past this many points in a file, rows and columns are skipped. */
  private static final int MOST_POINTS = 500_000;

  private static final int QUAD = 9;
  private static final int HEXAHEDRON = 12;

  /** By the number that stands for each in a file. */
  private static final List<FieldVolume.Part> PARTS =
      List.of(FieldVolume.Part.ROTOR_IRON, FieldVolume.Part.MAGNET, FieldVolume.Part.STATOR_IRON);

  private final int surfaces;
  private final DoubleStream.Builder points = DoubleStream.builder();
  private final IntStream.Builder corners = IntStream.builder();
  private final Map<String, DoubleStream.Builder> quantities = new LinkedHashMap<>();
  private int count;
  private int quads;

  /** Takes the number of surfaces that will be added. */
  Vtk(int surfaces) {
    this.surfaces = surfaces;
  }

  /** Wraps a slice round its cylinder. */
  void addSlice(SliceField slice) {
    double radius = 1e3 * slice.radius();
    Map<String, Samples> values =
        new LinkedHashMap<>(Map.of("fluxDensity_T", slice.map().values()));
    slice
        .map()
        .contours()
        .ifPresent(potential -> values.put("vectorPotential_Wb_per_m", potential));
    add(slice.map(), values, (arc, z) -> place(radius, arc / radius, z));
  }

  /** Lays a map over degrees and radius into its plane. */
  void addGap(FieldMap map, double plane) {
    add(
        map,
        Map.of("axialFluxDensity_T", map.values()),
        (degrees, radius) -> place(radius, Math.toRadians(degrees), 1e3 * plane));
  }

  private void place(double radius, double angle, double z) {
    points.add(radius * Math.cos(angle)).add(radius * Math.sin(angle)).add(z);
  }

  private void add(FieldMap map, Map<String, Samples> values, BiConsumer<Double, Double> place) {
    int stride = (int) Math.ceil(Math.sqrt((double) map.values().size() * surfaces / MOST_POINTS));
    int width = map.x().values().size();
    int columns = (width + stride - 1) / stride;
    for (int row = 0; row < map.y().values().size(); row += stride) {
      for (int column = 0; column < width; column += stride) {
        place.accept(map.x().values().get(column), map.y().values().get(row));
        int index = row * width + column;
        values.forEach(
            (name, samples) ->
                quantities
                    .computeIfAbsent(name, key -> DoubleStream.builder())
                    .add(samples.get(index)));
        if (row > 0 && column > 0) {
          corners.add(4).add(count - columns - 1).add(count - columns).add(count).add(count - 1);
          quads++;
        }
        count++;
      }
    }
  }

  /** The file, unless nothing was added. It can be asked for once. */
  Optional<byte[]> bytes() {
    if (quads == 0) {
      return Optional.empty();
    }
    ByteArrayOutputStream file = grid(count, points.build(), quads, corners.build(), QUAD);
    quantities.forEach((name, values) -> scalars(file, name, values.build()));
    return Optional.of(file.toByteArray());
  }

  /** The file of a field in the whole machine. A cell's corners have the format's own order. */
  static byte[] of(FieldMesh mesh) {
    ByteArrayOutputStream file =
        grid(
            mesh.points(),
            vectors(mesh, mesh::place).map(metres -> 1e3 * metres),
            mesh.cells(),
            IntStream.range(0, mesh.cells())
                .flatMap(
                    cell ->
                        IntStream.concat(
                            IntStream.of(FieldMesh.CORNERS),
                            IntStream.range(0, FieldMesh.CORNERS)
                                .map(corner -> mesh.point(cell, corner)))),
            HEXAHEDRON);
    section(file, "VECTORS B_T float", floats(vectors(mesh, mesh::fluxDensity)));
    scalars(file, "fluxDensity_T", IntStream.range(0, mesh.points()).mapToDouble(mesh::magnitude));
    section(
        file,
        "CELL_DATA " + mesh.cells() + "\nSCALARS part int 1\nLOOKUP_TABLE default",
        IntStream.range(0, mesh.cells()).map(cell -> PARTS.indexOf(mesh.part(cell))));
    return file.toByteArray();
  }

  private static DoubleStream vectors(FieldMesh mesh, IntFunction<Vector3D> byPoint) {
    return IntStream.range(0, mesh.points())
        .mapToObj(byPoint)
        .flatMapToDouble(vector -> DoubleStream.of(vector.toArray()));
  }

  /** A file up to the heading of its points' data. */
  private static ByteArrayOutputStream grid(
      int points, DoubleStream places, int cells, IntStream corners, int type) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    section(
        file,
        "# vtk DataFile Version 3.0\nAxial-flux machine, lengths in mm\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS "
            + points
            + " float",
        floats(places));
    int[] lists = corners.toArray();
    section(file, "CELLS " + cells + " " + lists.length, IntStream.of(lists));
    section(file, "CELL_TYPES " + cells, IntStream.range(0, cells).map(i -> type));
    file.writeBytes(("POINT_DATA " + points + "\n").getBytes(StandardCharsets.US_ASCII));
    return file;
  }

  private static void scalars(ByteArrayOutputStream file, String name, DoubleStream values) {
    section(file, "SCALARS " + name + " float 1\nLOOKUP_TABLE default", floats(values));
  }

  private static IntStream floats(DoubleStream values) {
    return values.mapToInt(value -> Float.floatToIntBits((float) value));
  }

  /** The format wants its words big-endian, as a byte buffer has them. */
  private static void section(ByteArrayOutputStream file, String heading, IntStream words) {
    int[] all = words.toArray();
    ByteBuffer bytes = ByteBuffer.allocate(4 * all.length);
    bytes.asIntBuffer().put(all);
    file.writeBytes((heading + "\n").getBytes(StandardCharsets.US_ASCII));
    file.writeBytes(bytes.array());
    file.write('\n');
  }
}
