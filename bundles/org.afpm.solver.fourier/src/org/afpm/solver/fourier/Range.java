package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Slot;
import org.afpm.io.Decimals;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.material.MagnetisationCurve;

/** Where the method ends: what it refuses, and what it warns of. */
final class Range {
  /**
   * Past these sizes, the waveforms of all coils over a revolution take too long and too much
   * memory.
   */
  private static final int MOST_ECCENTRIC_POLES = 100;

  private static final int MOST_ECCENTRIC_COILS = 300;

  /**
   * The share of the flux that saturation may take before its lumped treatment shows in the result.
   */
  private static final double MOST_SATURATION = 0.05;

  /**
   * Of the pole pitch. Past this, the shape of the field in a slot's mouth changes the linkage by
   * some percent.
   */
  private static final double WIDEST_PLAIN_OPENING = 0.17;

  /** Relative; electrical steel falls to it at about 1.9 T. */
  private static final double LEAST_TIP_PERMEABILITY = 60;

  private static final double MOST_RECOIL_PERMEABILITY = 1.5;

  private Range() {}

  static Optional<String> objection(Machine machine) {
    if (machine.rotor().inset()) {
      return Optional.of(
          "its rotor layer has one permeability, and iron ribs (rotor.mounting=inset) break that. The solvers subdomain and slice-fem treat them.");
    }
    int coils = machine.winding().layout().coils().size() * machine.windingSets();
    if (!machine.eccentricity().centred()
        && (machine.poles() > MOST_ECCENTRIC_POLES || coils > MOST_ECCENTRIC_COILS)) {
      return Optional.of(
          "it treats eccentricity up to %s poles and %s coils, and this machine has %s and %s."
              .formatted(MOST_ECCENTRIC_POLES, MOST_ECCENTRIC_COILS, machine.poles(), coils));
    }
    return Optional.empty();
  }

  /** Takes the slices at no load, and those at each current. */
  static List<String> warnings(
      SolveRequest request, CentredMachine centred, List<CentredMachine.Load> loads) {
    List<String> warnings = new ArrayList<>();
    Machine machine = request.machine();
    saturation(centred, centred.noLoad, "At no load")
        .or(
            () ->
                loads.stream()
                    .flatMap(load -> saturation(centred, load.points(), "On load").stream())
                    .findFirst())
        .ifPresent(warnings::add);
    if (machine.stator().slotted()) {
      tips(centred, request.loads()).ifPresent(warnings::add);
      openings(request).ifPresent(warnings::add);
    }
    double recoil = machine.magnets().material().recoilPermeability();
    if (recoil > MOST_RECOIL_PERMEABILITY) {
      warnings.add(
          "The recoil permeability is %s, but fourier blends the magnets with the air between them, which suits values near 1. Check with slice-fem."
              .formatted(Decimals.brief(recoil)));
    }
    if (!machine.eccentricity().centred() && machine.currentPaths() > 1) {
      warnings.add(
          "Eccentricity drives currents round the parallel paths, which fourier leaves out. They add loss and lessen the unbalanced forces.");
    }
    return warnings;
  }

  private static Optional<String> saturation(
      CentredMachine centred, List<WorkingPoint> points, String when) {
    double loss =
        Slices.integral(centred.slices, i -> points.get(i).saturationLoss())
            / Slices.integral(centred.slices, i -> 1);
    if (loss <= MOST_SATURATION) {
      return Optional.empty();
    }
    Samples peaks =
        Samples.of(
            3,
            part ->
                points.stream()
                    .mapToDouble(point -> point.fluxDensities().toArray()[part])
                    .max()
                    .orElseThrow());
    int worst = peaks.stream().boxed().toList().indexOf(peaks.max());
    return Optional.of(
        "%s, saturation takes %s %% of the flux, with %s T in the %s. fourier gives each iron part one permeability, which suits unsaturated designs. Check with slice-fem."
            .formatted(
                when,
                Math.round(100 * loss),
                Decimals.format(peaks.max(), 3),
                List.of("rotor yoke", "teeth", "stator yoke").get(worst)));
  }

  /**
   * A tip's root carries the flux that its overhang gathers, and what the slot's current drives
   * across the opening.
   */
  private static Optional<String> tips(CentredMachine centred, List<Current> loads) {
    Stator stator = centred.machine.stator();
    Slot slot = new Slot(centred.machine);
    if (slot.tipHeight() == 0 || stator.steel().curve().isLinear()) {
      return Optional.empty();
    }
    double face = centred.reading().waveform(Section.Side::faceAxial).sample(36).max();
    double gathered = face * (slot.width() - slot.opening()) / (2 * slot.tipHeight());
    double slotCurrent =
        Math.sqrt(2)
            * loads.stream().mapToDouble(Current::rms).max().orElse(0)
            * new CoilShape(centred.machine).ampereTurns()
            * centred.machine.winding().layout().layers();
    double root =
        Math.max(gathered, MagnetisationCurve.MU_0 * slotCurrent / slot.opening())
            / stator.stackingFactor();
    return root < 1 || stator.steel().curve().relativePermeability(root) >= LEAST_TIP_PERMEABILITY
        ? Optional.empty()
        : Optional.of(
            "The tooth tips saturate: their roots would have to carry %s T, and fourier takes them as unsaturated. Raise stator.tipHeight or stator.slotOpening, or check with slice-fem."
                .formatted(Decimals.format(root, 2)));
  }

  private static Optional<String> openings(SolveRequest request) {
    Machine machine = request.machine();
    if (request.slotting().isEmpty()) {
      return Optional.of(
          "With solver.slotting=none, fourier takes the stator's face as smooth: the flux is too high, and there is no cogging.");
    }
    double share = new Slot(machine).opening() / machine.polePitch(machine.meanRadius());
    SlotRow row = SlotRow.of(machine, machine.meanRadius(), request.slotting());
    boolean even = row.permeance(machine.airGap() / 2, 8).tangential().rms() == 0;
    if (share <= WIDEST_PLAIN_OPENING
        || !even && request.options().get(FourierSolver.SLOTS).equals("mapped")) {
      return Optional.empty();
    }
    return Optional.of(
        "The slot openings take %s %% of a pole pitch. There %s can put fourier's flux linkage off by more than 5 %%; the defaults do not."
            .formatted(
                Math.round(100 * share),
                even
                    ? "solver.slotting=" + request.slotting().orElseThrow().contribution().id()
                    : "fourier.slots=product"));
  }
}
