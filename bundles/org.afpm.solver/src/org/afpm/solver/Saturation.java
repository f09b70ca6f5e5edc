package org.afpm.solver;

import java.util.List;
import org.afpm.solver.material.MagnetisationCurve;

/** Finds the permeabilities at which a magnetic circuit agrees with its steels' B-H curves. */
public interface Saturation extends Contribution {
  /** A circuit that is linear once each iron part has a permeability. */
  interface Circuit {
    /** The curve of each iron part. */
    List<MagnetisationCurve> parts();

    /** Each part's flux density, given each part's relative permeability. */
    double[] fluxDensities(double[] relativePermeabilities);
  }

  /**
   * Each part's relative permeability at the circuit's working point.
   *
   * @throws SolverException if the iteration does not converge
   */
  double[] relativePermeabilities(Circuit circuit, Options options);
}
