package org.afpm.solver.mec;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import org.afpm.geometry.Stack;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * An iron part of the circuit, as the fundamental wave sees it. Reluctances and fluxes are for a
 * square metre of the gap.
 */
sealed interface Iron {
  /** Where the part lies. */
  FluxHistory.Part part();

  MagnetisationCurve curve();

  double reluctance(double permeability);

  /** The flux density in the steel for a unit flux into the part. */
  double concentration(double permeability);

  /** The teeth, with the slots' air beside them, and the share of the pitch that they fill. */
  record Teeth(MagnetisationCurve curve, double length, double share) implements Iron {
    @Override
    public FluxHistory.Part part() {
      return FluxHistory.Part.TEETH;
    }

    @Override
    public double reluctance(double permeability) {
      return length / (MU_0 * (share * permeability + 1 - share)); // Tak and Ro's eq. 27
    }

    @Override
    public double concentration(double permeability) {
      return permeability / (share * permeability + 1 - share); // their eq. 71
    }
  }

  /**
   * A disc that a wave enters on one face.
   *
   * @param peak of the flux along the disc, over the crest of its fundamental
   */
  record Yoke(
      FluxHistory.Part part,
      MagnetisationCurve curve,
      double thickness,
      Stack.Back back,
      double wavenumber,
      double peak)
      implements Iron {
    @Override
    public double reluctance(double permeability) {
      double tanh = Math.tanh(wavenumber * thickness);
      double shape =
          switch (back) {
            case AIR -> (permeability + tanh) / (1 + permeability * tanh);
            case CLOSED -> 1 / tanh;
            case CROSSED -> tanh;
          };
      return shape / (MU_0 * permeability * wavenumber);
    }

    @Override
    public double concentration(double permeability) {
      if (back == Stack.Back.CROSSED) {
        return 1;
      }
      double tanh = Math.tanh(wavenumber * thickness);
      double kept = back == Stack.Back.AIR ? permeability * tanh / (1 + permeability * tanh) : 1;
      return thickness == 0 ? 0 : peak * kept / (wavenumber * thickness);
    }
  }
}
