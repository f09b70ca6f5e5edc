package org.afpm.exchange;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;

/** Fields on surfaces in space, in millimetres, as a binary legacy VTK file of quadrilaterals. */
final class Vtk {
  /** Past this many points in a file, rows and columns are skipped. */
  private static final int MOST_POINTS = 500_000;

  private static final int QUAD = 9;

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
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    section(
        file,
        "# vtk DataFile Version 3.0\nAxial-flux machine, lengths in mm\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS "
            + count
            + " float",
        floats(points));
    section(file, "CELLS " + quads + " " + 5 * quads, corners.build());
    section(file, "CELL_TYPES " + quads, IntStream.range(0, quads).map(i -> QUAD));
    file.writeBytes(("POINT_DATA " + count + "\n").getBytes(StandardCharsets.US_ASCII));
    quantities.forEach(
        (name, values) ->
            section(file, "SCALARS " + name + " float 1\nLOOKUP_TABLE default", floats(values)));
    return Optional.of(file.toByteArray());
  }

  private static IntStream floats(DoubleStream.Builder values) {
    return values.build().mapToInt(value -> Float.floatToIntBits((float) value));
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
