package org.afpm.solver.mec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.afpm.geometry.Balanced;
import org.afpm.geometry.Slices;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/** Adds the slices' circuits up to the whole machine. */
record SliceSum(Machine machine, List<Slices.Slice> slices) {
  /** Each slice's circuit, from that at a radius. */
  <T extends SliceCircuit> List<T> each(DoubleFunction<T> circuit, Progress progress) {
    List<T> circuits = new ArrayList<>();
    for (Slices.Slice slice : slices) {
      progress.checkCancelled();
      circuits.add(circuit.apply(slice.radius()));
      progress.report((double) circuits.size() / slices.size());
    }
    return circuits;
  }

  /** Takes the circuit at any radius too, for a mean radius that has no slice. */
  void addNoLoad(
      FieldSolution.Builder solution,
      List<? extends SliceCircuit> circuits,
      DoubleFunction<? extends SliceCircuit> atRadius) {
    solution.noLoad(
        Balanced.sweep(machine.phases(), Slices.sum(slices, i -> circuits.get(i).linkage()))
            .build());
    circuits.forEach(circuit -> solution.gapField(circuit.circle()));
    double mean = Slices.readingRadius(machine);
    SliceCircuit middle =
        IntStream.range(0, slices.size())
            .filter(i -> Math.abs(slices.get(i).radius() - mean) < 1e-9 * mean)
            .<SliceCircuit>mapToObj(circuits::get)
            .findFirst()
            .orElseGet(() -> atRadius.apply(mean));
    if (!circuits.contains(middle)) {
      solution.gapField(middle.circle());
    }
    solution.quantity(
        FieldQuantity.AXIAL_FORCE,
        Slices.integral(
            slices, i -> 2 * Math.PI * slices.get(i).radius() * circuits.get(i).pressure()));
    List<Harmonics> poleFluxes = circuits.stream().map(SliceCircuit::poleFlux).toList();
    List<OptionalDouble> magnetFluxes = circuits.stream().map(SliceCircuit::magnetFlux).toList();
    if (magnetFluxes.get(0).isPresent()) {
      solution.quantity(
          FieldQuantity.LEAKAGE_COEFFICIENT,
          Slices.integral(slices, i -> magnetFluxes.get(i).orElseThrow())
              / Slices.integral(slices, i -> poleFluxes.get(i).value(0)));
    }
    Result.Builder extras = Result.builder();
    if (machine.stator().slotted()) {
      solution.quantity(
          FieldQuantity.TOOTH_FLUX,
          Slices.toothFundamental(machine, Slices.sum(slices, i -> circuits.get(i).toothFlux())));
      extras.scalar("mec.fluxConcentration", "Flux concentration", middle.fluxConcentration(), "1");
    } else {
      solution.quantity(
          FieldQuantity.FLUX_PER_POLE,
          Slices.sum(slices, poleFluxes::get).value(machine.winding().layout().axisShift()));
    }
    crests(circuits)
        .forEach(
            (part, crest) ->
                extras.scalar(
                    key(part), "No-load flux density, " + ValidRange.name(part), crest, "T"));
    solution.extras(extras.build());
  }

  /** The greatest flux density of each iron part in any slice. */
  static Map<FluxHistory.Part, Double> crests(List<? extends SliceCircuit> circuits) {
    Map<FluxHistory.Part, Double> crests = new EnumMap<>(FluxHistory.Part.class);
    for (SliceCircuit circuit : circuits) {
      circuit.crests().forEach((part, crest) -> crests.merge(part, crest, Math::max));
    }
    return crests;
  }

  private static String key(FluxHistory.Part part) {
    return switch (part) {
      case TEETH -> "mec.toothFluxDensity";
      case STATOR_YOKE -> "mec.statorYokeFluxDensity";
      default -> "mec.rotorYokeFluxDensity";
    };
  }

  /** Each slice at one current. */
  List<ExtendedCircuit.Loaded> at(List<ExtendedCircuit> circuits, Current current) {
    return IntStream.range(0, slices.size())
        .mapToObj(i -> circuits.get(i).at(current, slices.get(i).lead()))
        .toList();
  }

  Sweep load(
      List<ExtendedCircuit> circuits, List<ExtendedCircuit.Loaded> points, boolean withInductance) {
    List<FluxHistory> histories = new ArrayList<>();
    for (int i = 0; i < slices.size(); i++) {
      histories.addAll(
          SliceHistories.of(circuits.get(i), slices.get(i).width(), points.get(i).state()));
    }
    Harmonics linkage = Slices.sum(slices, i -> circuits.get(i).linkage(points.get(i)));
    Sweep.Builder sweep = Balanced.sweep(machine.phases(), linkage).fluxHistories(histories);
    if (withInductance) {
      DoubleUnaryOperator along =
          axis ->
              Slices.integral(
                  slices,
                  i -> circuits.get(i).inductance(points.get(i), axis - slices.get(i).lead()));
      sweep.inductance(new Inductance(along.applyAsDouble(0), along.applyAsDouble(Math.PI / 2)));
    }
    return sweep.build();
  }
}
