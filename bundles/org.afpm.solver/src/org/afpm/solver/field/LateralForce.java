package org.afpm.solver.field;

import org.afpm.solver.data.Samples;

/**
 * The magnetic force on all rotors across the shaft, in N, at equal steps over a sweep.
 *
 * @param x towards the middle of tooth 0
 * @param y a quarter of a turn further on
 */
public record LateralForce(Samples x, Samples y) {}
