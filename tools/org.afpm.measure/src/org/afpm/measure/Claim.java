package org.afpm.measure;

/** A row of the README's table of accuracy. It spans all comparisons that count towards it. */
public enum Claim {
  FLUX_OF_PAPERS(Against.THREE_D, "Gap field and flux of the papers' machines"),
  FLUX_OF_HARD(Against.THREE_D, "The same, of short, coreless or saturated machines"),
  FLUX_OF_WOUND(Against.THREE_D, "The same, with a wound core"),
  FLUX_LINKAGE(Against.THREE_D, "Flux linkage"),
  AXIAL_FORCE(Against.THREE_D, "Axial force"),
  TORQUE(Against.THREE_D, "Mean torque"),
  INDUCTANCE(Against.THREE_D, "Inductance"),
  RIPPLE(Against.THREE_D, "Torque ripple"),
  COGGING(Against.THREE_D, "Cogging torque"),
  FEM3D_FLUX(Against.THREE_D, "Gap field, flux and axial force of `fem3d`"),
  FEM3D_TORQUE(Against.THREE_D, "Mean torque of `fem3d`"),
  FEM3D_RIPPLE(Against.THREE_D, "Torque ripple of `fem3d`"),
  SCREENING_TORQUE(Against.THREE_D, "Mean torque of the screening solvers"),
  SCREENING_INDUCTANCE(Against.THREE_D, "Inductance of the screening solvers"),
  PUBLISHED_EMF(Against.PUBLISHED, "EMF and flux linkage"),
  PUBLISHED_TORQUE(Against.PUBLISHED, "Torque"),
  PUBLISHED_OTHER(Against.PUBLISHED, "Resistance, copper mass, pull and distortion");

  /** Where the references come from. */
  enum Against {
    THREE_D("3D finite elements"),
    PUBLISHED("Published machines");

    final String label;

    Against(String label) {
      this.label = label;
    }
  }

  final Against against;
  final String label;

  Claim(Against against, String label) {
    this.against = against;
    this.label = label;
  }
}
