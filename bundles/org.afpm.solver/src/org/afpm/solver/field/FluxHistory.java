package org.afpm.solver.field;

import org.afpm.solver.data.Samples;

/**
 * The flux density at one material point, at equal steps over one closed cycle.
 *
 * @param part where the point lies
 * @param volume of all places in the machine that go through this history; in a core it includes
 *     the air between the sheets, and in the winding the insulation
 * @param periods the cycle's length in electrical periods
 * @param tangential the mean over steel and air
 * @param axial likewise
 */
public record FluxHistory(
    Part part, double volume, double periods, Samples tangential, Samples axial) {
  /** The places whose losses are told apart. */
  public enum Part {
    /** The stator's teeth with their tips. */
    TEETH,
    /** The stator's yoke. */
    STATOR_YOKE,
    /** The rotor's disc and ribs. */
    ROTOR_IRON,
    /** The coil sides. */
    WINDING
  }
}
