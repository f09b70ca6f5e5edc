package org.afpm.solver.leakage.plane;

/**
 * A circumferential wave of the potential, cos(order·θ), with θ from the middle of a north pole.
 *
 * @param order the number of periods round the machine
 * @param ahead whether it is moved on by a quarter of its period, as the q axis is
 */
record Wave(int order, boolean ahead) {
  /** The wave's own angle at a mechanical one. */
  double phase(double angle) {
    return order * angle - (ahead ? Math.PI / 2 : 0);
  }
}
