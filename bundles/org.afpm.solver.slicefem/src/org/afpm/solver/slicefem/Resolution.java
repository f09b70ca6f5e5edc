package org.afpm.solver.slicefem;

import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Grading;
import org.afpm.solver.machine.Machine;

/**
 * How fine the mesh of one slice is. The field has details as small as the air gap on both faces of
 * the gap, and they fade with depth, so the polynomial degree along the gap does too.
 *
 * @param gap the clear air between the magnets and the stator or its winding
 * @param corner the size of the elements at a corner of a tooth or a magnet
 * @param faceSpacing the length along the gap for each unknown on its faces
 * @param deepSpacing the same, far from the gap
 * @param polePitch the scale of the field far from the gap
 * @param refinement the factor by which all these sizes are already divided
 */
record Resolution(
    Interval gap,
    double corner,
    double faceSpacing,
    double deepSpacing,
    double polePitch,
    double refinement) {
  /** The degree in z of all elements but those in the gap. */
  static final int AXIAL_DEGREE = 2;

  private static final int HIGHEST_DEGREE = 6;
  private static final int MOST_FACE_UNKNOWNS = 64;
  private static final double SPACING_GROWTH = 0.6;
  private static final double ROW_GROWTH = 2.5;

  static Resolution of(Machine machine, double radius, double refinement) {
    Stack stack = Stack.of(machine);
    boolean slotted = machine.stator().slotted();
    Interval gap =
        slotted
            ? stack.gap()
            : new Interval(stack.gap().from(), new CoilShape(machine).axialExtent().from());
    double polePitch = machine.polePitch(radius);
    double slotPitch = machine.slotPitch(radius);
    double deep = Math.min(polePitch / 6, slotPitch / 6);
    double face =
        Math.min(
            deep / 2,
            Math.max(1.5 * gap.length(), Math.min(polePitch, slotPitch) / MOST_FACE_UNKNOWNS));
    double corner =
        slotted ? Math.min(face, CoilShape.arc(machine.stator().slotOpening(), radius) / 2) : face;
    return new Resolution(
        gap, corner / refinement, face / refinement, deep / refinement, polePitch, refinement);
  }

  /** The degree of an element of a given width, at a distance from the gap. */
  int degree(double width, double depth) {
    double spacing = Math.min(deepSpacing, faceSpacing + SPACING_GROWTH * depth / refinement);
    int least = depth < corner ? 2 : 1;
    return Math.max(least, (int) Math.ceil(width / spacing - 0.2));
  }

  /** Continues a line along the gap to the next corner. */
  void addSpan(Grading line, double end) {
    double length = end - line.last();
    double edge = length > 3 * corner ? corner : 0;
    line.evenTo(line.last() + edge, 1);
    line.evenTo(end - edge, (int) Math.ceil((length - 2 * edge) / (HIGHEST_DEGREE * faceSpacing)));
    line.evenTo(end, 1);
  }

  /** Continues the rows through a layer, with thin ones near the gap. */
  void addLayer(Grading rows, double end) {
    rows.gradedTo(end, rowSize(rows.last()), rowSize(end), growth());
  }

  /** Continues the rows through a layer whose field is as smooth as that far from the gap. */
  void addSmoothLayer(Grading rows, double end) {
    double size = polePitch / (3 * refinement);
    rows.gradedTo(end, size, size, 2 * growth());
  }

  /** Continues the rows through the gap, with thin ones at the face of the side's own corners. */
  void addGap(Grading rows, boolean cornersAtEnd) {
    double thin = 1.5 * corner;
    double thick = thin + growth() * gap.length();
    rows.gradedTo(gap.to(), cornersAtEnd ? thick : thin, cornersAtEnd ? thin : thick, growth());
  }

  /** Continues the rows through the air behind the machine, starting or ending at the machine. */
  void addOutside(Grading rows, double end, boolean machineAtEnd) {
    double near = 0.7 * polePitch / refinement;
    double far = near + growth() * (end - rows.last());
    rows.gradedTo(end, machineAtEnd ? far : near, machineAtEnd ? near : far, growth());
  }

  /** How far the air reaches behind the machine. The working wave's energy falls 1000-fold. */
  double outside() {
    return 1.1 * polePitch * Math.sqrt(refinement);
  }

  /** The highest wavenumber that couples the two faces, or that the spectra show. */
  double highestWavenumber() {
    double coupling = Math.min((4 + 2 * refinement) / gap.length(), 3 * Math.PI / faceSpacing);
    return Math.max(coupling, 26 * Math.PI / polePitch);
  }

  Grading lineFrom(double start) {
    return new Grading(start, 1e-7 * polePitch);
  }

  private double rowSize(double z) {
    double depth = Math.max(0, Math.max(gap.from() - z, z - gap.to()));
    return 1.3 * corner + growth() * depth;
  }

  private double growth() {
    return ROW_GROWTH / refinement;
  }
}
