package org.afpm.sizing;

/**
 * The quantities that sizing varies.
 *
 * @param diameter of the core
 * @param depth of the slots, or of an air-gap winding, as a share of the greatest that makes sense
 * @param magnets their thickness over the usual one
 * @param segments of a magnet along the radius
 * @param ampereTurns of one coil, rms
 * @param turnsPerPath a coil's turns over the parallel paths, as the voltage would have them
 * @param windingTemperature in °C
 * @param magnetTemperature in °C
 */
record Draft(
    double diameter,
    double depth,
    double magnets,
    int segments,
    double ampereTurns,
    double turnsPerPath,
    double windingTemperature,
    double magnetTemperature) {
  /** Another size for the same torque and voltage. */
  Draft resized(double other, double otherDepth) {
    double area = Math.pow(diameter / other, 2);
    return new Draft(
        other,
        otherDepth,
        magnets,
        segments,
        ampereTurns * area,
        turnsPerPath * area,
        windingTemperature,
        magnetTemperature);
  }
}
