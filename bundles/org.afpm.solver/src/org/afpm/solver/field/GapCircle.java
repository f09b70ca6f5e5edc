package org.afpm.solver.field;

import org.afpm.solver.data.Samples;

/**
 * The no-load field at rotor angle 0 on a circle in the middle of the gap, or in the mid-plane of a
 * coreless stator.
 *
 * @param radius of the circle
 * @param poles the number of pole pitches that the samples cover at equal steps, from angle 0
 * @param axial B_z; past the last sample it repeats, with its sign changed if the poles are odd
 */
public record GapCircle(double radius, int poles, Samples axial) {}
