package org.afpm.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import org.afpm.solver.data.Samples;

/**
 * The lines that divide one slot pitch or pole pitch into bands of elements. They are symmetric
 * about its centre line.
 */
public final class Columns {
  /** Where two edges meet, a band of this share of the pitch stays between them. */
  private static final double SLIVER = 2e-4;

  /**
   * An edge of a part.
   *
   * @param angles from the centre line, at each radius of the mesh
   * @param sharp whether the field is to be resolved there, as at a corner of iron
   */
  record Edge(double[] angles, boolean sharp) {}

  private final double pitch;
  private final List<double[]> lines = new ArrayList<>();
  private final List<Integer> divisions = new ArrayList<>();

  /** Takes the edges on one side of the centre line, by rising angle. */
  Columns(double pitch, List<Edge> edges, int radii, double widest, double corner) {
    this.pitch = pitch;
    Edge last = new Edge(new double[radii], false);
    Edge border = new Edge(Samples.of(radii, i -> pitch / 2).toArray(), false);
    lines.add(last.angles);
    for (int k = 0; k < edges.size(); k++) {
      Edge edge = edges.get(k);
      if (width(last, edge) > SLIVER * pitch && width(edge, border) > SLIVER * pitch) {
        double[] before = last.angles;
        double limit = pitch / 2 - (edges.size() - k) * SLIVER * pitch;
        Edge apart =
            new Edge(
                Samples.of(
                        radii,
                        i -> Math.min(limit, Math.max(edge.angles[i], before[i] + SLIVER * pitch)))
                    .toArray(),
                edge.sharp);
        addBands(last, apart, widest, corner);
        last = apart;
      }
    }
    addBands(last, border, widest, corner);
  }

  private static double width(Edge from, Edge to) {
    return Samples.of(from.angles.length, i -> to.angles[i] - from.angles[i]).max();
  }

  private void addBands(Edge from, Edge to, double widest, double corner) {
    double width = Samples.of(from.angles.length, i -> to.angles[i] - from.angles[i]).mean();
    double thin = width > 3 * corner ? corner / width : 0;
    double start = from.sharp ? thin : 0;
    double end = to.sharp ? 1 - thin : 1;
    if (start > 0) {
      addBand(from, to, start, 1);
    }
    addBand(from, to, end, (int) Math.max(1, Math.ceil((end - start) * width / widest - 0.25)));
    if (end < 1) {
      addBand(from, to, 1, 1);
    }
  }

  private void addBand(Edge from, Edge to, double share, int count) {
    lines.add(
        Samples.of(
                from.angles.length, i -> from.angles[i] + share * (to.angles[i] - from.angles[i]))
            .toArray());
    divisions.add(count);
  }

  public double pitch() {
    return pitch;
  }

  /** The number of bands in one pitch. */
  public int bands() {
    return 2 * divisions.size();
  }

  /** The angle from the centre line to a band's first line. */
  public double angle(int band, int node) {
    int side = band - divisions.size();
    return Math.signum(side) * lines.get(Math.abs(side))[node];
  }

  /** The angle from the centre line to the middle of a band in a ring. */
  public double middle(int band, int ring) {
    return (angle(band, ring)
            + angle(band + 1, ring)
            + angle(band, ring + 1)
            + angle(band + 1, ring + 1))
        / 4;
  }

  /** The number of equal elements across a band. */
  public int divisions(int band) {
    int side = band - divisions.size();
    return divisions.get(side < 0 ? -side - 1 : side);
  }
}
