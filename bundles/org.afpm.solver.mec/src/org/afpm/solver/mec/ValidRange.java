package org.afpm.solver.mec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Slot;
import org.afpm.geometry.Stack;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;

/** The reasons why a circuit's results may be off. */
final class ValidRange {
  /** Of the flux with unsaturated iron. */
  private static final double MOST_LOST = 0.05;

  /** Of the flux with ideal iron. */
  private static final double MOST_LOST_UNSATURATED = 0.12;

  /** In T: past the knee of electrical steels. */
  private static final double SATURATED = 1.7;

  /** In A/m: a field that takes any steel to its saturation. */
  static final double SATURATING_FIELD = 3e4;

  private static final double WIDEST_OPENING = 0.7;

  /** The flux that a tip would have to carry, over what it can, from which it matters. */
  private static final double TIP_OVERLOAD = 1.25;

  private static final double MOST_RECOIL = 1.3;

  private ValidRange() {}

  /** What the design's shape alone tells. */
  static List<String> of(SolveRequest request) {
    Machine machine = request.machine();
    double radius = machine.meanRadius();
    double opening = new Slot(machine).opening() / machine.slotPitch(radius);
    List<String> warnings = new ArrayList<>();
    if (opening > WIDEST_OPENING) {
      warnings.add(
          "The slot openings take %s %% of the pitch, but mec's share of the flux for each tooth holds up to %s %%. Check with slice-fem."
              .formatted(Math.round(100 * opening), Math.round(100 * WIDEST_OPENING)));
    }
    if (Stack.facePlane(machine) > Slices.range(machine).length()) {
      warnings.add(
          "Magnets and gap are higher than the machine is long radially, so that the ends shape the whole field and mec's slices need a large correction. Check with slice-fem.");
    }
    if (machine.stator().slotted() && request.slotting().isEmpty()) {
      warnings.add(
          "With solver.slotting=none, mec takes the stator as smooth, which overstates its flux.");
    }
    if (machine.magnets().material().recoilPermeability() > MOST_RECOIL) {
      warnings.add(
          "mec gives the space between the magnets their recoil permeability, which holds up to %s. Check with slice-fem."
              .formatted(MOST_RECOIL));
    }
    return warnings;
  }

  /** Takes each slice's state at one current, which the words name. */
  static Optional<String> saturation(
      List<ExtendedCircuit> circuits, List<Ladder.State> states, String when) {
    double lost =
        Samples.of(states.size(), i -> circuits.get(i).ladder.lostToSaturation(states.get(i)))
            .mean();
    if (lost < MOST_LOST) {
      return Optional.empty();
    }
    List<Iron> parts = circuits.get(0).ladder.parts();
    IntToDoubleFunction crest =
        part -> states.stream().mapToDouble(state -> state.crests().get(part)).max().orElseThrow();
    return IntStream.range(0, parts.size())
        .filter(part -> !parts.get(part).curve().isLinear())
        .boxed()
        .max(Comparator.comparingDouble(crest::applyAsDouble))
        .map(
            part ->
                "Saturation, worst in the %s, takes %s %% of the flux %s. mec has one permeability for each part and no saturation harmonics, so it may be more than 5 %% off. Check with slice-fem."
                    .formatted(name(parts.get(part).part()), Math.round(100 * lost), when));
  }

  /** In iron that conducts badly, the flux's path within each part matters. */
  static Optional<String> reluctantIron(ExtendedCircuit slice) {
    double lost = slice.ladder.lostInUnsaturatedIron();
    return lost < MOST_LOST_UNSATURATED
        ? Optional.empty()
        : Optional.of(
            "The iron takes %s %% of the flux even without saturation, and mec has only one reluctance for each part. Check with slice-fem."
                .formatted(Math.round(100 * lost)));
  }

  /** Tips that cannot carry what they gather widen the openings. */
  static Optional<String> tips(ExtendedCircuit slice) {
    Stator stator = slice.machine.stator();
    if (new Slot(slice.machine).tipHeight() == 0 || stator.steel().curve().isLinear()) {
      return Optional.empty();
    }
    double demand = slice.tipField();
    return demand < TIP_OVERLOAD * stator.coreCurve().fluxDensity(SATURATING_FIELD)
        ? Optional.empty()
        : Optional.of(
            "The tooth tips would have to carry %s T, so they saturate. mec takes them as ideal, which overstates flux and inductance. Check with slice-fem."
                .formatted(Math.round(10 * demand) / 10.0));
  }

  /** The published circuit's own limits. */
  static List<String> published(Machine machine, Map<FluxHistory.Part, Double> crests) {
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "The published circuit spreads a pole's flux evenly over the magnet's width and two gaps, and leaves out the yokes and the flux that open slots turn away, so it may be more than 5 % off. mec.circuit=extended does not.");
    if (crests.getOrDefault(FluxHistory.Part.TEETH, 0.0) > SATURATED
        && !machine.stator().steel().curve().isLinear()) {
      warnings.add(
          "The teeth saturate, but the published circuit takes its permeability from a stator without slots, so it overstates the flux.");
    }
    return warnings;
  }

  static String name(FluxHistory.Part part) {
    return switch (part) {
      case TEETH -> "teeth";
      case STATOR_YOKE -> "stator yoke";
      case ROTOR_IRON -> "rotor yoke";
      case WINDING -> "winding";
    };
  }
}
