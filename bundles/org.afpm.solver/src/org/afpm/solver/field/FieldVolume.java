package org.afpm.solver.field;

import java.util.List;
import org.afpm.solver.data.Samples;

/**
 * The flux density in the iron and the magnets of the whole machine, at one position. The shaft is
 * the z axis, the first rotor's magnets begin at z = 0 and face towards positive z, and x points to
 * the middle of tooth 0. A misplaced rotor is shown in its proper place.
 *
 * @param cells they do not overlap
 */
public record FieldVolume(List<Cell> cells) {
  /** What fills a cell. */
  public enum Part {
    /** A rotor's disc or ribs. */
    ROTOR_IRON,
    /** A magnet. */
    MAGNET,
    /** A stator's teeth or yoke. */
    STATOR_IRON
  }

  /**
   * An upright prism on a quadrilateral. Its eight corners go anticlockwise round its lower face,
   * and then likewise round its upper one.
   *
   * @param part what fills it
   * @param corners x, y and z of each corner in turn
   * @param fluxDensity its three components at each corner in turn
   */
  public record Cell(Part part, Samples corners, Samples fluxDensity) {}

  /** Copies the cells. */
  public FieldVolume {
    cells = List.copyOf(cells);
  }
}
