package org.afpm.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.afpm.engine.Subject;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.machine.Machine;

/** One valid design, which is solved only once a figure needs it. It belongs to one thread. */
final class Trial {
  static final String MAGNET_VOLUME = "magnetVolume";

  private static final Pattern BEFORE_OPERATOR = Pattern.compile("(?=[*/])");

  private final StudyPlan plan;
  private final Map<String, String> settings;
  private final Progress progress;
  private final Design design;
  private final Simulation simulation;
  private Result result;

  /** A design that cannot be solved is bad input. */
  Trial(StudyPlan plan, Map<String, String> settings, Progress progress) {
    this.plan = plan;
    this.settings = settings;
    this.progress = progress;
    design = plan.design(settings);
    simulation = plan.engine().prepare(design);
  }

  /** The keys of which a figure is the product or quotient. */
  static List<String> terms(String figure) {
    return List.of(figure.split("[*/]", -1));
  }

  /** Whether the figure follows from the design alone. */
  static boolean needsNoSolve(String figure) {
    return terms(figure).stream()
        .allMatch(
            key ->
                key.equals(MAGNET_VOLUME)
                    || key.equals(Input.SPLIT_RATIO)
                    || Parameters.DESIGN.find(key).isPresent());
  }

  Map<String, String> settings() {
    return settings;
  }

  boolean slow() {
    return simulation.solver().contribution().speed() == FieldSolver.Speed.SLOW;
  }

  Result result() {
    if (result == null) {
      result =
          plan.analyses()
              .addedTo(
                  simulation.run(plan.noLoad(), progress).result(),
                  new Subject(plan.engine(), design, design.getSolver().getId(), "", plan.noLoad()),
                  progress);
    }
    return result;
  }

  /** A result, a numeric parameter, the magnets' volume, or a product or quotient of such. */
  Optional<StudyRow.Reading> figure(String figure) {
    double value = 1;
    String unit = "";
    boolean incomplete = false;
    for (String part : BEFORE_OPERATOR.split(figure)) {
      boolean divide = part.startsWith("/");
      StudyRow.Reading term = term(part.replaceFirst("^[*/]", "")).orElse(null);
      if (term == null) {
        return Optional.empty();
      }
      value = divide ? value / term.value() : value * term.value();
      unit = joined(unit, divide, term.column().unit());
      incomplete |= term.incomplete();
    }
    return Double.isFinite(value)
        ? Optional.of(new StudyRow.Reading(new StudyColumn(figure, unit), value, incomplete))
        : Optional.empty();
  }

  Optional<StudyRow.Reading> term(String key) {
    if (key.equals(MAGNET_VOLUME)) {
      Machine machine = simulation.machine();
      double cubicMetres = new Pole(machine).volume() * machine.poles() * Stack.of(machine).gaps();
      return Optional.of(reading(key, 1e6 * cubicMetres, "cm³"));
    }
    Input input = Input.find(key, plan.engine()).orElse(null);
    OptionalDouble set =
        input == null ? OptionalDouble.empty() : input.value(design, plan.engine());
    if (set.isPresent()) {
      return Optional.of(reading(key, set.getAsDouble(), input.unit()));
    }
    return Optional.ofNullable(result().scalars().get(key))
        .map(scalar -> reading(key, scalar))
        .or(
            () ->
                StudyRow.counts(result()).stream()
                    .filter(count -> count.column().key().equals(key))
                    .findFirst());
  }

  static StudyRow.Reading reading(String key, Scalar scalar) {
    return new StudyRow.Reading(column(key, scalar.unit()), scalar.value(), scalar.incomplete());
  }

  private static StudyRow.Reading reading(String key, double value, String unit) {
    return new StudyRow.Reading(column(key, unit), value, false);
  }

  private static StudyColumn column(String key, String unit) {
    return new StudyColumn(key, unit.equals("1") ? "" : unit);
  }

  private static String joined(String left, boolean divide, String right) {
    if (right.isEmpty()) {
      return left;
    }
    if (!divide) {
      return left.isEmpty() ? right : left + "·" + right;
    }
    String under = right.matches(".*[·/].*") ? "(" + right + ")" : right;
    return left.equals(right) ? "" : (left.isEmpty() ? "1" : left) + "/" + under;
  }
}
