package org.afpm.solver.getdp;

import java.util.Map;
import java.util.Optional;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.Inductance;

/**
 * The field at one position. All values are the whole machine's.
 *
 * @param linkages of the three phases
 * @param torque on all rotors
 * @param inductance if it was asked for
 * @param figures if they were asked for
 * @param readings at the position's spots
 * @param steps of Newton's method
 */
record Solved(
    Samples linkages,
    double torque,
    Optional<Inductance> inductance,
    Map<FieldQuantity, Double> figures,
    Spot.Readings readings,
    int steps) {}
