package org.afpm.sizing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.afpm.analysis.Run;
import org.afpm.engine.AutoValues;
import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.geometry.Symmetry;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;

/**
 * A design that meets its requirements under its own solver.
 *
 * @param design ready to save; it belongs to the caller
 * @param ranking the slot and pole counts that were considered, with the chosen ones first
 * @param run the requirements and the main dimensions, and then the solver's check
 */
public record Sizing(Design design, List<WindingLayout> ranking, Run run) {
  private static final int MOST_TRIALS = 16;

  /** After these the machine no longer shrinks, and the first design that works is taken. */
  private static final int FREE_TRIALS = 6;

  /** A diameter this much under the usual one asks for eleven times the usual loading. */
  private static final double HOPELESS = 2;

  private static final List<String> OWN_KEYS =
      List.of(
          "operation.speed",
          "operation.current",
          "drive.dcVoltage",
          "drive.maxCurrent",
          "drive.maxSpeed",
          "cooling.coupled");

  public Sizing {
    ranking = List.copyOf(ranking);
  }

  /**
   * Sizes a machine and corrects it with the solver until it meets the requirements.
   *
   * @param given parameters that stay as they are; the topology is yasa unless they name another
   * @throws SolverException that names the limit, if no design meets them
   */
  public static Sizing of(
      Engine engine, Requirements needs, Map<String, String> given, Progress progress) {
    long start = System.nanoTime();
    OWN_KEYS.stream()
        .filter(given::containsKey)
        .findFirst()
        .ifPresent(
            key -> {
              throw new InvalidInputException(
                  key + " cannot be set here, since sizing sets it from the requirements.");
            });
    Map<String, String> settings = new LinkedHashMap<>(given);
    settings.putIfAbsent("topology", "yasa");
    Machine kind = engine.prepare(engine.create(settings)).machine();
    double usual = SizingEquation.diameter(needs, kind, Cooling.Kind.LIQUID);
    if (usual
        > HOPELESS
            * (given.containsKey("outerDiameter") ? 2 * kind.outerRadius() : needs.diameter())) {
      throw new SolverException(
          "No design gives %s within the limit on the diameter: even with liquid cooling that takes about %s mm."
              .formatted(
                  Dimension.TORQUE.describe(needs.torque()), Decimals.format(1e3 * usual, 2)));
    }
    List<Cooling.Kind> coolings =
        given.containsKey("cooling.kind") ? List.of(kind.cooling().kind()) : coolings(needs, kind);
    Trial last = null;
    for (int i = 0; i < coolings.size(); i++) {
      Cooling.Kind cooling = coolings.get(i);
      settings.put("cooling.kind", word(cooling));
      double diameter =
          given.containsKey("outerDiameter")
              ? 2 * kind.outerRadius()
              : Math.min(
                  needs.diameter(),
                  Math.max(
                      SizingEquation.diameter(needs, kind, cooling),
                      given.containsKey("innerDiameter") ? 2.5 * kind.innerRadius() : 0));
      List<WindingLayout> ranking = SlotPoleRanking.of(needs, kind, given.keySet(), diameter);
      Drafter drafter = new Drafter(engine, needs, settings, kind, ranking.get(0));
      last =
          iterate(
              engine,
              needs,
              drafter,
              drafter.first(diameter, cooling),
              progress.part(1 - Math.pow(0.3, i), 1 - Math.pow(0.3, i + 1)));
      if (last.shortfalls().isEmpty()) {
        Run check = last.run();
        return new Sizing(
            last.fitted().design(),
            ranking,
            new Run(
                check.solver(), check.version(), (System.nanoTime() - start) / 1e9, summary(last)));
      }
    }
    throw new SolverException(refusal(last));
  }

  /** From the simplest cooling that suits the power and the envelope, to the strongest. */
  private static List<Cooling.Kind> coolings(Requirements needs, Machine kind) {
    double power = needs.continuousShare() * needs.torque() * needs.speed();
    return Stream.of(Cooling.Kind.values())
        .filter(
            cooling ->
                cooling == Cooling.Kind.LIQUID
                    || power < (cooling == Cooling.Kind.NATURAL ? 5e3 : 25e3)
                        && SizingEquation.diameter(needs, kind, cooling) < 1.05 * needs.diameter())
        .toList();
  }

  /** The last trial that met the requirements, or else the last one. */
  private static Trial iterate(
      Engine engine, Requirements needs, Drafter drafter, Draft first, Progress progress) {
    Draft draft = first;
    Trial best = null;
    Trial trial = null;
    for (int round = 0; round < MOST_TRIALS; round++) {
      Drafter.Fitted fitted = drafter.fit(draft);
      Progress share = progress.part(1 - Math.pow(0.8, round), 1 - Math.pow(0.8, round + 1));
      trial = new Trial(needs, fitted, engine.prepare(fitted.design()).run(false, share));
      boolean met = trial.shortfalls().isEmpty();
      best = met ? trial : best;
      if (met ? trial.warmEnough() && (trial.tight() || round >= FREE_TRIALS) : trial.stuck()) {
        break;
      }
      draft = trial.next(round < FREE_TRIALS - 1);
    }
    return best == null ? trial : best;
  }

  private static Result summary(Trial trial) {
    Requirements needs = trial.needs();
    Result.Builder result =
        Result.builder()
            .scalar("required.torque", "Required torque", needs.torque(), "N·m")
            .scalar("required.power", "Required power", needs.torque() * needs.speed(), "W");
    if (needs.topSpeed() > needs.speed()) {
      result.scalar("required.topTorque", "Required torque at top speed", needs.topTorque(), "N·m");
    }
    Design design = trial.fitted().design();
    Machine machine = Snapshot.of(design).orRefuse();
    for (String key :
        List.of(
            "poles",
            "stator.slots",
            "winding.coils",
            "outerDiameter",
            "innerDiameter",
            "airGap",
            "stator.slotWidth",
            "stator.slotDepth",
            "stator.thickness",
            "magnet.thickness",
            "magnet.radialSegments",
            "winding.turns",
            "winding.parallelPaths",
            "winding.strands",
            "winding.wireDiameter",
            "operation.speed",
            "operation.current")) {
      Parameter parameter = Parameters.DESIGN.get(key);
      if (Parameters.DESIGN.applies(parameter, design)) {
        double si =
            parameter.isAuto(design)
                ? AutoValues.of(parameter, design, machine).orElseThrow()
                : parameter.si(design);
        String unit = parameter.dimension().unit();
        String label = key.equals("magnet.thickness") ? "Magnet thickness" : parameter.label();
        result.scalar(
            key,
            label,
            Decimals.parse(Decimals.format(parameter.dimension().toPlain(si), 6)),
            unit.isEmpty() ? "1" : unit);
      }
    }
    return result.add(trial.run().result()).build();
  }

  private static String refusal(Trial trial) {
    Drafter.Fitted fitted = trial.fitted();
    List<String> bounds = new ArrayList<>();
    if (fitted.wide()) {
      bounds.add("the diameter");
    }
    if (fitted.lengthy()) {
      bounds.add("the length");
    }
    return "No design gives %s at %s. The nearest has %d poles, a core of %s and %s cooling, but %s.%s"
        .formatted(
            Dimension.TORQUE.describe(trial.needs().torque()),
            Dimension.SPEED.describe(trial.needs().speed()),
            fitted.machine().poles(),
            Decimals.millimetres(2 * fitted.machine().outerRadius()),
            word(fitted.machine().cooling().kind()),
            String.join("; ", trial.shortfalls()),
            bounds.isEmpty()
                ? ""
                : " The limit on " + String.join(" and on ", bounds) + " keeps it from growing.");
  }

  /** A row of the ranking: slots, poles, winding factor, repeats, and cogging cycles in a turn. */
  public static List<String> describe(WindingLayout layout) {
    Symmetry symmetry = Symmetry.of(layout);
    return DoubleStream.of(
            layout.slots(),
            2 * layout.polePairs(),
            layout.factor(layout.polePairs()),
            symmetry.sectors(),
            symmetry.coggingOrder() * layout.polePairs())
        .mapToObj(value -> Decimals.format(value, value < 1 ? 3 : 6))
        .toList();
  }

  /** The value of cooling.kind. */
  private static String word(Cooling.Kind cooling) {
    return cooling.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
