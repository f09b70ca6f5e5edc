package org.afpm.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.engine.Engine;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;

/**
 * The search for a design within one limit on its rim: the best slots and poles with ever stronger
 * cooling, then other pole counts for as long as they come nearer, and last other slot counts.
 */
final class Search {
  private static final int MOST_TRIALS = 16;

  /** After these the machine no longer shrinks, and the first design that works is taken. */
  private static final int FREE_TRIALS = 6;

  /** So many trials in a row that come no nearer end the work on a layout. */
  private static final int MOST_IDLE_TRIALS = 4;

  /** Distances from the requirements that differ by less than this factor count as the same. */
  private static final double SAME = 1.005;

  /**
   * A step to other poles must leave at most this share of the distance's logarithm. Smaller gains
   * would not close it within the pole counts that there are.
   */
  private static final double MOST_LEFT = 0.85;

  /** Other slots change too little to be tried at a greater distance. */
  private static final double REACH_OF_SLOTS = 1.5;

  private static final int MOST_OTHER_SLOT_COUNTS = 2;

  /** The lasting power in W up to which still air, and blown air, are tried. */
  private static final double NATURAL_POWER = 5e3;

  private static final double FORCED_AIR_POWER = 25e3;

  /** A cooling is tried if its usual diameter is at most this much over the limit. */
  private static final double DIAMETER_SLACK = 1.05;

  /** The least outer over a fixed inner diameter. */
  private static final double NARROWEST_RING = 1.25;

  /** Each run fills this share of what is left of the progress. */
  private static final double PROGRESS_STEP = 0.12;

  private final Engine engine;
  private final Requirements needs;
  private final Map<String, String> settings;
  private final Machine kind;
  private final double rimDiameter;
  private final Progress progress;

  /** With the strongest cooling so far, the outcome of each layout. */
  private final Map<WindingLayout, Trial> outcomes = new LinkedHashMap<>();

  private Cooling.Kind cooling;
  private SlotPoleRanking ranking;
  private int runs;
  private boolean metTheRim;

  /**
   * Searches at once.
   *
   * @param kind any machine made from the settings
   * @param rimDiameter the greatest of the rotor; infinite if it is free
   */
  Search(
      Engine engine,
      Requirements needs,
      Map<String, String> settings,
      Machine kind,
      double rimDiameter,
      Progress progress) {
    this.engine = engine;
    this.needs = needs;
    this.settings = settings;
    this.kind = kind;
    this.rimDiameter = rimDiameter;
    this.progress = progress;
    for (Cooling.Kind each : coolings()) {
      cooling = each;
      ranking = SlotPoleRanking.of(needs, kind, settings.keySet(), firstDiameter());
      outcomes.clear();
      outcomes.put(ranking.best(), iterate(ranking.best()));
      if (nearest().met()) {
        return;
      }
    }
    // Only fewer poles help a machine that its iron loss alone overheats.
    if (nearest().continuousCurrent() == 0 || !followPoles(true)) {
      followPoles(false);
    }
    if (nearest().distance() < REACH_OF_SLOTS) {
      ranking.otherSlots(nearestLayout()).limit(MOST_OTHER_SLOT_COUNTS).forEach(this::comesNearer);
    }
  }

  /** The trial that meets the requirements, or else the nearest. */
  Trial nearest() {
    return outcomes.get(nearestLayout());
  }

  /** Whether the limit on the rim kept any draft from growing. */
  boolean metTheRim() {
    return metTheRim;
  }

  /** The layouts that were solved with the last cooling. */
  List<WindingLayout> tried() {
    return List.copyOf(outcomes.keySet());
  }

  /** The best layouts, with that of the nearest trial first. */
  List<WindingLayout> shown() {
    return ranking.shown(nearestLayout());
  }

  /** The value of cooling.kind. */
  static String word(Cooling.Kind cooling) {
    return cooling.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private WindingLayout nearestLayout() {
    return outcomes.keySet().stream()
        .min(Comparator.comparingDouble(layout -> outcomes.get(layout).distance()))
        .orElseThrow();
  }

  /** Returns whether any step in that direction came nearer. */
  private boolean followPoles(boolean more) {
    boolean any = false;
    Optional<WindingLayout> next = ranking.otherPoles(ranking.best(), more);
    while (next.isPresent() && comesNearer(next.get())) {
      any = true;
      next = ranking.otherPoles(next.get(), more);
    }
    return any;
  }

  /** Sizes a further layout, unless a design has been found. */
  private boolean comesNearer(WindingLayout layout) {
    Trial before = nearest();
    if (before.met()) {
      return false;
    }
    try {
      outcomes.put(layout, iterate(layout));
    } catch (InvalidInputException unbuildable) {
      // The user's settings suited the first layout, so they only rule out this one.
      return false;
    }
    double share = before.continuousCurrent() == 0 ? 1 : MOST_LEFT;
    return Math.log(nearest().distance()) < share * Math.log(before.distance());
  }

  /** From the simplest cooling that suits the power and the envelope, to the strongest. */
  private List<Cooling.Kind> coolings() {
    if (settings.containsKey("cooling.kind")) {
      return List.of(kind.cooling().kind());
    }
    double power = needs.continuousShare() * needs.power();
    return Stream.of(Cooling.Kind.values())
        .filter(
            each ->
                each == Cooling.Kind.LIQUID
                    || power < (each == Cooling.Kind.NATURAL ? NATURAL_POWER : FORCED_AIR_POWER)
                        && SizingEquation.diameter(needs, kind, each) < DIAMETER_SLACK * widest())
        .toList();
  }

  private double firstDiameter() {
    if (settings.containsKey("outerDiameter")) {
      return 2 * kind.outerRadius();
    }
    double least =
        settings.containsKey("innerDiameter") ? NARROWEST_RING * 2 * kind.innerRadius() : 0;
    return Math.min(widest(), Math.max(least, SizingEquation.diameter(needs, kind, cooling)));
  }

  private double widest() {
    return Math.min(needs.diameter(), rimDiameter);
  }

  /** The last trial of a layout that met the requirements with warm magnets, or else its last. */
  private Trial iterate(WindingLayout layout) {
    Map<String, String> cooled = new LinkedHashMap<>(settings);
    cooled.put("cooling.kind", word(cooling));
    Drafter drafter = new Drafter(engine, needs, cooled, kind, layout, rimDiameter);
    Draft draft = drafter.first(firstDiameter(), cooling);
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < MOST_TRIALS) {
      Trial trial = solve(drafter.fit(draft));
      trials.add(trial);
      Correction correction = new Correction(trial);
      boolean done =
          trial.met()
              ? correction.warmEnough() && (correction.tight() || trials.size() > FREE_TRIALS)
              : correction.stuck() || idle(trials);
      if (done) {
        break;
      }
      draft = correction.next(trials.size() < FREE_TRIALS);
    }
    return trials.stream()
        .filter(trial -> trial.met() && new Correction(trial).warmEnough())
        .reduce((earlier, later) -> later)
        .orElse(trials.get(trials.size() - 1));
  }

  private static boolean idle(List<Trial> trials) {
    int last = trials.size() - 1;
    return last >= FREE_TRIALS
        && trials.subList(last - MOST_IDLE_TRIALS, last).stream()
            .allMatch(
                earlier ->
                    Math.abs(Math.log(earlier.distance() / trials.get(last).distance()))
                            < Math.log(SAME)
                        && earlier.distance() > SAME);
  }

  private Trial solve(Drafter.Fitted fitted) {
    metTheRim |= fitted.bounds().contains(Drafter.Bound.RIM_SPEED);
    double left = Math.pow(1 - PROGRESS_STEP, runs++);
    Progress share = progress.part(1 - left, 1 - left * (1 - PROGRESS_STEP));
    return new Trial(needs, fitted, engine.prepare(fitted.design()).run(false, share));
  }
}
