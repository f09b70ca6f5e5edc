package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.afpm.solver.machine.Machine;

/**
 * Which faults a set of probes would show, against those that the best choice of three coils would.
 */
final class Visibility {
  /**
   * Probes that need a fault this many times larger than coils would see only what the symmetry
   * lets slip.
   */
  private static final double DULLED = 4;

  private final Machine machine;
  private final List<Probe> advised;
  private final Map<Fault, Double> limits = new EnumMap<>(Fault.class);
  private final Set<Fault> hidden = EnumSet.noneOf(Fault.class);
  private final Set<Fault> silent = EnumSet.noneOf(Fault.class);

  Visibility(Observation observation, List<Signature> signatures) {
    machine = observation.model.machine();
    advised = Probe.advised(machine);
    Evidence given = observation.ifHealthy(observation.probes());
    Evidence coils = observation.ifHealthy(advised);
    for (Signature signature : signatures) {
      OptionalDouble own = signature.detectionLimit(given);
      OptionalDouble best = signature.detectionLimit(coils);
      own.ifPresent(limit -> limits.put(signature.fault, limit));
      if (own.orElse(Double.POSITIVE_INFINITY) > DULLED * best.orElse(Double.POSITIVE_INFINITY)) {
        hidden.add(signature.fault);
      } else if (own.isEmpty()) {
        silent.add(signature.fault);
      }
    }
  }

  /** The least size of each fault that the probes would show at all. */
  Map<Fault, Double> limits() {
    return limits;
  }

  /**
   * Whether the machine could be called healthy: no fault is hidden by the choice of probes, and an
   * offset would show.
   */
  boolean conclusive() {
    return hidden.isEmpty()
        && limits.containsKey(Fault.STATIC_OFFSET)
        && limits.containsKey(Fault.DYNAMIC_OFFSET);
  }

  /** Whether other probes would show more. */
  boolean hidesAny() {
    return !hidden.isEmpty();
  }

  /** What the traces cannot show, and what would. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!hidden.isEmpty()) {
      notes.add(
          "The winding's symmetry hides %s in these traces. %s"
              .formatted(
                  list(
                      hidden.stream()
                          .map(
                              fault ->
                                  "a "
                                      + fault.label()
                                      + (limits.containsKey(fault)
                                          ? " below " + fault.describe(limits.get(fault))
                                          : ""))),
                  advice()));
    }
    String gauges =
        " Measure the gap round the rim with feeler gauges, and the rotor's run-out with a dial gauge.";
    if (!silent.isEmpty()) {
      notes.add(
          "No back-EMF would show %s above this noise and tolerance."
                  .formatted(list(silent.stream().map(fault -> "a " + fault.label())))
              + gauges);
    }
    if (Fault.STATIC_TILT.cancels(machine)) {
      notes.add(
          "The back-EMF cannot show a tilt here: each coil spans both gaps, and gains in one what it loses in the other."
              + gauges);
    }
    return notes;
  }

  String advice() {
    return "Measure %s, each on its own but all at the same time, over three revolutions."
        .formatted(
            String.join(", ", advised.get(0).label(), advised.get(1).label())
                + " and "
                + advised.get(2).label());
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    int last = all.size() - 1;
    return last == 0
        ? all.get(0)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }
}
