package org.afpm.solver.fourier;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.geometry.Balanced;
import org.afpm.geometry.Excitation;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/** Joins the centred machine, and what a misplaced rotor changes, into a solution. */
final class Assembly {
  private final CentredMachine centred;
  private final Machine machine;
  private final boolean full;
  private final Optional<EccentricRotor> eccentric;
  private final int periods;
  private final Supplier<Pull> pull;
  private final Supplier<Harmonics> cogging;

  /** Without {@code full} it gives flux linkages and histories only. */
  Assembly(CentredMachine centred, boolean full) {
    this.centred = centred;
    this.full = full;
    machine = centred.machine;
    eccentric =
        machine.eccentricity().centred()
            ? Optional.empty()
            : Optional.of(new EccentricRotor(centred));
    periods = eccentric.isPresent() ? machine.polePairs() : 1;
    pull = new Once<>(() -> new Pull(centred));
    cogging = new Once<>(() -> eccentric.map(EccentricRotor::cogging).orElseGet(centred::cogging));
  }

  FieldSolution.Builder noLoad() {
    FieldSolution.Builder solution = FieldSolution.builder();
    Sweep.Builder sweep = sweep(centred.linkage(centred.noLoad));
    eccentric.ifPresent(rotor -> sweep.coilLinkages(rotor.coilLinkages()));
    if (full) {
      sweep.torque(cogging.get().sampleInStepsOf(1));
      if (machine.stator().slotted()) {
        solution.quantity(FieldQuantity.TOOTH_FLUX, centred.toothFlux());
      } else {
        solution.quantity(FieldQuantity.FLUX_PER_POLE, centred.fluxPerPole());
      }
      pull.get().addStiffness(solution);
      if (eccentric.isPresent()) {
        eccentric.get().addGapField(solution);
        eccentric.get().addPull(solution, pull.get());
        sweep.lateralForce(eccentric.get().lateralForce(Current.ZERO, pull.get()));
      } else {
        centred.gapField().forEach(solution::gapField);
        solution.quantity(
            FieldQuantity.AXIAL_FORCE, pull.get().overRing(pull.get()::centredPressure));
      }
    }
    return solution.noLoad(sweep.build());
  }

  Sweep load(CentredMachine.Load load) {
    Sweep.Builder sweep = sweep(centred.linkage(load)).fluxHistories(centred.histories(load));
    if (full) {
      double rate = (double) machine.polePairs() / periods;
      List<Harmonics> slopes =
          phases(load.magnets()).stream().map(linkage -> linkage.derivative().times(rate)).toList();
      Harmonics torque =
          Terms.timesCurrent(
              slopes, periods, Excitation.balanced(machine.winding().layout(), load.current()));
      sweep
          .torque(torque.plus(cogging.get()).sampleInStepsOf(1))
          .inductance(centred.inductance(load));
      eccentric.ifPresent(
          rotor -> sweep.lateralForce(rotor.lateralForce(load.current(), pull.get())));
    }
    return sweep.build();
  }

  private Sweep.Builder sweep(Harmonics linkage) {
    return Sweep.of(
        periods,
        phases(linkage).stream()
            .map(phase -> phase.sampleInStepsOf(Balanced.steps(machine.phases())))
            .toList());
  }

  /** Takes the centred machine's linkage of phase 0. */
  private List<Harmonics> phases(Harmonics linkage) {
    List<Harmonics> inPlace =
        IntStream.range(0, machine.phases().count())
            .mapToObj(phase -> linkage.delayed(machine.phases().lag(phase)))
            .toList();
    return eccentric.map(rotor -> rotor.phases(inPlace)).orElse(inPlace);
  }
}
