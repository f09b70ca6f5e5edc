package org.afpm.physics.rating;

/** Dry air at sea level and 50 °C, and the heat that it takes from a surface in W/(m²·K). */
final class Air {
  static final double DENSITY = 1.09;
  static final double KINEMATIC_VISCOSITY = 1.8e-5;
  static final double CONDUCTIVITY = 0.028;
  static final double HEAT_CAPACITY = 1007;
  private static final double PRANDTL = 0.71;
  private static final double STEFAN_BOLTZMANN = 5.670e-8;

  /** Of paint, varnish and resin. */
  private static final double EMISSIVITY = 0.9;

  private static final double ZERO_CELSIUS = 273.15;

  private Air() {}

  /** Of a disc that turns. */
  static double reynolds(double speed, double radius) {
    return speed * radius * radius / KINEMATIC_VISCOSITY;
  }

  /** Laminar free convection from an upright plate. */
  static double still(double rise, double height) {
    return 1.42 * Math.sqrt(Math.sqrt(Math.abs(rise) / height));
  }

  /** Along a flat plate, laminar or turbulent. */
  static double blown(double velocity, double length) {
    double reynolds = velocity * length / KINEMATIC_VISCOSITY;
    return Math.max(0.664 * Math.sqrt(reynolds), 0.037 * Math.pow(reynolds, 0.8))
        * Math.cbrt(PRANDTL)
        * CONDUCTIVITY
        / length;
  }

  /** From a free disc, laminar or turbulent. */
  static double onDisc(double speed, double radius) {
    double reynolds = reynolds(speed, radius);
    return Math.max(0.33 * Math.sqrt(reynolds), 0.015 * Math.pow(reynolds, 0.8))
        * CONDUCTIVITY
        / radius;
  }

  /** Between a surface and surroundings at two temperatures in °C. */
  static double radiation(double surface, double surroundings) {
    double a = surface + ZERO_CELSIUS;
    double b = surroundings + ZERO_CELSIUS;
    return EMISSIVITY * STEFAN_BOLTZMANN * (a * a + b * b) * (a + b);
  }

  /**
   * The m³/s that a disc pumps through a gap: viscous flow in a narrow one, von Kármán's in a wide
   * one.
   */
  static double pumped(double speed, double radius, double gap) {
    double narrow = speed * speed * gap * gap * gap / (20 * KINEMATIC_VISCOSITY);
    return Math.PI
        * radius
        * radius
        * Math.min(narrow, 0.886 * Math.sqrt(KINEMATIC_VISCOSITY * speed));
  }
}
