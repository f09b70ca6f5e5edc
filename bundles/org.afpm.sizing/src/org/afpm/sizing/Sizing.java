package org.afpm.sizing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.afpm.engine.Engine;
import org.afpm.geometry.Symmetry;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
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
 * @param run the requirements and the main dimensions, and then the solver's run with its checks
 */
public record Sizing(Design design, List<WindingLayout> ranking, Run run) {
  /** The share of the progress that the search within the rim speed takes. */
  private static final double FIRST_SEARCH = 0.9;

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
    Problem.refuse(
        OWN_KEYS.stream()
            .filter(given::containsKey)
            .findFirst()
            .map(key -> key + " cannot be set here, since sizing sets it from the requirements."));
    Map<String, String> settings = new LinkedHashMap<>(given);
    settings.putIfAbsent("topology", "yasa");
    Machine kind = engine.prepare(engine.create(settings)).machine();
    double limit = needs.rimSpeed().orElse(Requirements.USUAL_RIM_SPEED);
    boolean fixedRing = given.containsKey("outerDiameter") || given.containsKey("innerDiameter");
    double rimDiameter = fixedRing ? Double.POSITIVE_INFINITY : 2 * limit / needs.topSpeed();
    double least = SizingEquation.diameter(needs, kind, Cooling.Kind.LIQUID) / HOPELESS;
    if (least > (given.containsKey("outerDiameter") ? 2 * kind.outerRadius() : needs.diameter())) {
      throw hopeless(needs, "diameter", HOPELESS * least);
    }
    if (least > rimDiameter && needs.rimSpeed().isPresent()) {
      throw hopeless(needs, "rim speed", HOPELESS * least);
    }
    Search search =
        new Search(
            engine,
            needs,
            settings,
            kind,
            least > rimDiameter ? Double.POSITIVE_INFINITY : rimDiameter,
            progress.part(0, FIRST_SEARCH));
    // The usual rim speed is only an aim: a faster design is returned, and fails that check.
    if (!search.nearest().met() && search.metTheRim() && needs.rimSpeed().isEmpty()) {
      search =
          new Search(
              engine,
              needs,
              settings,
              kind,
              Double.POSITIVE_INFINITY,
              progress.part(FIRST_SEARCH, 1));
    }
    Trial found = search.nearest();
    if (!found.met()) {
      throw new SolverException(refusal(search));
    }
    Run run = found.run();
    Design design = found.fitted().design();
    Result told = run.result();
    if (needs.continuousShare() < 1) {
      Overload overload = new Overload(engine, found, Progress.cancelledWhen(progress::cancelled));
      told = overload.result();
      design =
          given.containsKey("notes")
              ? design
              : engine.with(design, Map.of("notes", overload.note()));
    }
    return new Sizing(
        design,
        search.shown(),
        new Run(
            run.solver(),
            run.version(),
            (System.nanoTime() - start) / 1e9,
            Summary.of(found, told)));
  }

  private static SolverException hopeless(Requirements needs, String limit, double diameter) {
    return new SolverException(
        "No design gives %s within the limit on the %s: even with liquid cooling that takes a diameter of about %s mm."
            .formatted(
                Dimension.TORQUE.describe(needs.torque()),
                limit,
                Decimals.format(1e3 * diameter, 2)));
  }

  private static String refusal(Search search) {
    Trial trial = search.nearest();
    Machine machine = trial.machine();
    List<String> bounds = trial.fitted().bounds().stream().map(Drafter.Bound::words).toList();
    return "No design gives %s at %s. The nearest has %d poles, a core of %s and %s cooling, but %s.%s Slots and poles that were tried: %s."
        .formatted(
            Dimension.TORQUE.describe(trial.needs().torque()),
            Dimension.SPEED.describe(trial.needs().speed()),
            machine.poles(),
            Decimals.millimetres(2 * machine.outerRadius()),
            Search.word(machine.cooling().kind()),
            trial.shortfalls().stream()
                .map(Trial.Shortfall::words)
                .collect(Collectors.joining("; ")),
            bounds.isEmpty()
                ? ""
                : " The limit on " + String.join(" and on ", bounds) + " keeps it from growing.",
            search.tried().stream()
                .map(layout -> layout.slots() + "/" + 2 * layout.polePairs())
                .collect(Collectors.joining(", ")));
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
}
