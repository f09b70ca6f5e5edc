package org.afpm.acceptance;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.getdp.OnLoadValidation;
import org.junit.jupiter.api.Test;

/** The default solver against stored 3D values, which needs neither Gmsh nor GetDP. */
class OnLoad3dTest {
  @Test
  void torqueMeetsItsAimOnEveryMachine() {
    List<Comparison> torques =
        OnLoadValidation.of("slice-fem").stream()
            .filter(row -> row.subject().endsWith(": torque"))
            .toList();
    assertEquals(6, torques.size());
    assertMet(torques);
  }
}
