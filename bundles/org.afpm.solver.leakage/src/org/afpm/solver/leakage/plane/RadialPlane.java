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
    CrossSection section = new CrossSection(machine, true);
    boolean quick = request.quick();
    MagnetField roughSlices = MagnetField.quickSlices(section, progress);
    MagnetField roughWhole = roughSlices.quickWhole(progress);
    MagnetField slices = quick ? roughSlices : roughSlices.refined(progress);
    MagnetField whole = quick ? roughWhole : roughWhole.refined(progress);
    double force = whole.attraction() / slices.attraction();
    if (!quick && machine.stator().slotted()) {
      // The pull is on the teeth. Their ends fringe as in Carter's longer gap if they are narrow
      // against
      // the fringe, and as in the plain gap if they are wide. The mean of the two limits is taken.
      CrossSection plain = new CrossSection(machine, false);
      force =
          Math.sqrt(
              force * whole.frozenIn(plain).attraction() / slices.frozenIn(plain).attraction());
    }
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
            .factor(FieldQuantity.AXIAL_FORCE, force);
    if (!quick) {
      EndInductance inductance = new EndInductance(section, whole.fundamental());
      correction.inductance(inductance.total(progress));
      // Coils in air are too far from the steel to saturate it.
      if (section.saturates() && !new CurrentWaves(section).inAir()) {
        correction.onLoad(new LoadedEnds(section, inductance, whole.fundamental(), progress)::at);
      }
    }
    if (machine.stator().slotted()) {
      correction.factor(FieldQuantity.TOOTH_FLUX, whole.toothFlux() / slices.toothFlux());
    } else if (!quick && !machine.winding().layout().toroidal()) {
      // Without teeth the harmonics are as true as the fundamental, and end turns shape them.
      for (int harmonic = 3; harmonic <= MagnetField.HIGHEST_HARMONIC; harmonic += 2) {
        correction.harmonic(
            harmonic, (whole.linkage(harmonic) - factor * slices.linkage(harmonic)) / linkage);
      }
    }
    return correction.build();
  }
}
