package org.afpm.acceptance;

import java.util.List;

/** Settings that the tests of several bundles use. */
public final class SharedSettings {
  /** Settings that keep a run short. */
  public static final String COARSE =
      " solver.slices=1 solver.leakage=none slice-fem.positions=4 slice-fem.refinement=0.6 ";

  /** One machine of each kind that is built differently. */
  public static final List<String> MACHINES =
      List.of(
          "topology=single-sided poles=8 stator.slots=48 magnet.skew=7 magnet.radialSegments=3",
          "topology=single-sided poles=2 stator.slots=3 rotor.yokeThickness=0",
          "topology=double-stator magnet.arrangement=halbach-t magnet.step=1 rotor.mounting=inset",
          "topology=yasa winding.layers=1 eccentricity.kind=static eccentricity.offset=2 eccentricity.tilt=0.1",
          "topology=torus-nn stator.slots=0 magnet.shape=round rotor.mounting=inset",
          "topology=torus-nn",
          "topology=torus-ns magnet.shape=rectangular magnet.outerBlockLength=10 magnet.outerBlockWidth=40",
          "topology=coreless winding.windowWidth=8",
          "topology=coreless winding.conductor=pcb winding.copperLayers=3 winding.turns=7 stator.thickness=2",
          "topology=coreless poles=8 winding.coils=24 winding.span=2 winding.turns=7");

  private SharedSettings() {}
}
