package org.afpm.solver.leakage.plane;

import org.afpm.geometry.Interval;
import org.afpm.geometry.Slices;
import org.afpm.solver.Leakage;
import org.afpm.solver.Progress;
import org.afpm.solver.field.EndCorrection;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/**
 * The radial ends from small field problems in the r–z plane. Each is solved twice: with radial
 * flux and the air all round, and as radial slices see it. The ratio of the two corrects the
 * slices, and most of the error of homogenising teeth and saturation cancels in it.
 */
@Component
public final class RadialPlane implements Leakage {
  private static final int HIGHEST_HARMONIC = 5;

  @Override
  public String id() {
    return "radial-plane";
  }

  @Override
  public String name() {
    return "Radial ends and radial flux from field problems in the r–z plane";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public EndCorrection correction(Request request, Progress progress) {
    Machine machine = request.machine();
    CrossSection section = new CrossSection(machine);
    int highest = request.quick() ? 1 : HIGHEST_HARMONIC;
    MagnetField whole =
        new MagnetField(section, new Grid(section, request.quick(), false), highest, progress);
    MagnetField slices =
        new MagnetField(section, new Grid(section, request.quick(), true), highest, progress);
    double linkage = whole.linkage(1);
    double factor = linkage / slices.linkage(1);
    double poleFlux = whole.poleFlux() / slices.poleFlux();
    Interval range = Slices.range(machine);
    EndCorrection.Builder correction =
        EndCorrection.ofFluxLinkage(factor)
            .gapField(
                radius ->
                    range.contains(radius) ? whole.gapField(radius) / slices.gapField(radius) : 1)
            .factor(FieldQuantity.FLUX_PER_POLE, poleFlux)
            .factor(
                FieldQuantity.LEAKAGE_COEFFICIENT,
                whole.magnetFlux() / slices.magnetFlux() / poleFlux)
            .factor(FieldQuantity.AXIAL_FORCE, whole.attraction() / slices.attraction());
    if (machine.stator().slotted()) {
      correction.factor(FieldQuantity.TOOTH_FLUX, whole.toothFlux() / slices.toothFlux());
    } else if (!machine.winding().layout().toroidal()) {
      // Without teeth the harmonics are as true as the fundamental, and end turns shape them.
      for (int harmonic = 3; harmonic <= highest; harmonic += 2) {
        correction.harmonic(
            harmonic, (whole.linkage(harmonic) - factor * slices.linkage(harmonic)) / linkage);
      }
    }
    return correction.build();
  }
}
