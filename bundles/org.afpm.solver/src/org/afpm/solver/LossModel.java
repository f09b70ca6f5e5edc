package org.afpm.solver;

import java.util.OptionalDouble;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.material.Steel;

/** Turns the flux history at one point of a core into iron loss. */
public interface LossModel extends Contribution {
  /**
   * The mean loss in W/m³ of steel, or nothing if the steel lacks the data that the model needs.
   *
   * @param steel the material
   * @param tangential the flux density in the steel at equal steps over one closed cycle
   * @param axial its other component
   * @param frequency the number of such cycles in a second
   */
  OptionalDouble lossDensity(
      Steel steel, Samples tangential, Samples axial, double frequency, Options options);

  /**
   * The same for a known part of the iron, which is what the product asks. Override it to treat
   * teeth, yokes and rotors differently, as with a build factor.
   */
  default OptionalDouble lossDensity(
      FluxHistory.Part part,
      Steel steel,
      Samples tangential,
      Samples axial,
      double frequency,
      Options options) {
    return lossDensity(steel, tangential, axial, frequency, options);
  }
}
