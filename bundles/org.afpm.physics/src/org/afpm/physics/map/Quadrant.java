package org.afpm.physics.map;

/** Which way the power flows. */
public enum Quadrant {
  MOTOR,
  GENERATOR;

  /** That of the torque at a positive speed. */
  public int sign() {
    return this == MOTOR ? 1 : -1;
  }
}
