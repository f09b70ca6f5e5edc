package org.afpm.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Engine;
import org.afpm.engine.MaterialOverride;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Product;
import org.afpm.engine.Solvers3d;
import org.afpm.engine.Task;
import org.afpm.io.Spelling;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.Quantity;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyMethod;
import org.afpm.physics.Simulation;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A checked study together with its base design. It is immutable, and any thread may use it. */
public final class StudyPlan {
  static final int MOST_DESIGNS = 10_000_000;

  /** A search remembers its designs, so as to solve none twice. */
  private static final int MOST_SEARCHED = 1_000_000;

  private static final int MOST_VARIABLES = 50;
  private static final String SOLVER = "solver.id";

  /** Some hundred times what a solver of each speed takes for a usual design. */
  private static final Map<FieldSolver.Speed, Duration> TIME_LIMITS =
      Map.of(
          FieldSolver.Speed.INSTANT,
          Duration.ofMinutes(1),
          FieldSolver.Speed.INTERACTIVE,
          Duration.ofMinutes(15),
          FieldSolver.Speed.SLOW,
          Duration.ofHours(24));

  /** A hold usually takes no more solves than this. */
  private static final int SOLVES_OF_A_HOLD = 5;

  /** An analysis usually takes no longer than so many runs. */
  private static final int SOLVES_OF_AN_ANALYSIS = 20;

  private final Study study;
  private final Design base;
  private final Engine engine;
  private final List<Factor> factors;
  private final Criteria criteria;
  private final Analyses analyses;
  private final List<String> notes;
  private final long size;
  private final Duration timeLimit;
  private final StudyInput input;
  private final boolean in3d;

  private StudyPlan(Study given, Design design, Engine engine, List<Long> selection) {
    Problem.refuse(Studies.PARAMETERS.check(given));
    this.engine = engine;
    study = EcoreUtil.copy(given);
    Design changed = EcoreUtil.copy(design);
    Map<String, String> settings = new LinkedHashMap<>();
    study.getSettings().forEach(each -> settings.put(each.getKey().strip(), each.getValue()));
    if (!study.getSolver().equals(Quantity.AUTO)) {
      settings.put(SOLVER, study.getSolver());
    }
    Map<String, String> ofAnalyses = new LinkedHashMap<>(settings);
    ofAnalyses.keySet().retainAll(Analyses.options(engine).keySet());
    settings.keySet().removeAll(ofAnalyses.keySet());
    Input.apply(settings, changed, engine);
    study.getSettings().removeIf(each -> !ofAnalyses.containsKey(each.getKey().strip()));
    study.setSolver(Quantity.AUTO);
    if (study.getVariables().isEmpty() || study.getVariables().size() > MOST_VARIABLES) {
      throw new InvalidInputException(
          "The study has "
              + study.getVariables().size()
              + " variables, but must have from 1 to "
              + MOST_VARIABLES
              + ".");
    }
    factors =
        study.getVariables().stream()
            .map(each -> FactorReader.read(each, changed, engine))
            .toList();
    List<Contribution> used = contributions(changed);
    base = OptionValues.pinned(changed, used);
    criteria = Criteria.of(study, engine);
    analyses = Analyses.of(criteria.figures(), ofAnalyses, engine);
    checkInputs();
    checkObjectives();
    size = selection.isEmpty() ? countDesigns() : selection.size();
    List<String> keys = new ArrayList<>(settings.keySet());
    inputs().forEach(column -> keys.add(column.key()));
    List<String> found = new ArrayList<>(Engine.idleSettings(base, keys));
    found.addAll(engine.keptCopies(base, settings));
    MaterialOverride.all(base).stream()
        .filter(each -> keys.contains(each.materialKey()) && !keys.contains(each.parameter().key()))
        .map(
            each ->
                "%s is %s whichever %s is taken. Set it to %s for the material's own."
                    .formatted(
                        each.parameter().key(),
                        each.value(),
                        each.materialKey(),
                        each.parameter().defaultText()))
        .forEach(found::add);
    notes = List.copyOf(found);
    timeLimit = timeLimit(used);
    in3d =
        used.stream().anyMatch(Solvers3d::includes)
            || analyses.tasks().stream().anyMatch(this::names3dSolver);
    input = StudyInput.of(study, base, versions(used), selection);
  }

  /** Checks the study, quickly and without solving; a fault is bad input. */
  public static StudyPlan of(Study study, Design base, Engine engine) {
    return new StudyPlan(study, base, engine, List.of());
  }

  /** The plan that a stored or transmitted input came from. */
  public static StudyPlan of(StudyInput input, Engine engine) {
    return new StudyPlan(input.readStudy(), input.readDesign(), engine, input.selection());
  }

  /** The keys that settings can have: those of variables, and the options of analyses. */
  public static List<String> settingKeys(Engine engine) {
    return Stream.concat(Input.keys(engine).stream(), Analyses.options(engine).keySet().stream())
        .toList();
  }

  /** The keys that variables can have. */
  public static List<String> variableKeys(Engine engine) {
    return Input.keys(engine);
  }

  /** All that decides the rows, in a form that can be stored and sent. */
  public StudyInput input() {
    return input;
  }

  /** The number of designs; for a search the most that it may solve. */
  public long size() {
    return size;
  }

  public String name() {
    return study.getName();
  }

  public StudyMethod method() {
    return study.getMethod();
  }

  public boolean optimizes() {
    return Studies.optimizes(study);
  }

  /** The solver of the base design. */
  public String solver() {
    return base.getSolver().getId();
  }

  /** Sentences on settings and variables that have no effect on the base design. */
  public List<String> notes() {
    return notes;
  }

  public List<StudyColumn> variables() {
    return factors.stream().map(factor -> factor.input().column()).toList();
  }

  /** The variables, then the parameters that the holds adjust. */
  public List<StudyColumn> inputs() {
    return Stream.concat(
            variables().stream(), criteria.holds().stream().map(hold -> hold.by().column()))
        .toList();
  }

  /** The variables that take only numbers. */
  public List<StudyColumn> numericVariables() {
    return variables().stream().filter(column -> words(column).isEmpty()).toList();
  }

  /** The values of a variable that takes words; none for any other column. */
  public List<String> words(StudyColumn column) {
    return factors.stream()
        .filter(factor -> factor.input().key().equals(column.key()))
        .flatMap(factor -> factor.words().stream())
        .toList();
  }

  public List<String> objectives() {
    return criteria.aims().stream().map(Criteria.Aim::figure).toList();
  }

  /** What the objectives, constraints and holds name. */
  public List<String> figures() {
    return criteria.figures();
  }

  public boolean constrained() {
    return !criteria.limits().isEmpty();
  }

  /** The design of a row, named after it. */
  public Design design(StudyRow row) {
    Design design = design(row.settings());
    design.setName((design.getName() + ", row " + row.number()).replaceFirst("^, r", "R"));
    return design;
  }

  /**
   * The plan that solves some designs of a front again with the verifying solver, if there is one.
   */
  public Optional<StudyPlan> verification(List<StudyRow> front) {
    if (verifier().isEmpty() || front.isEmpty()) {
      return Optional.empty();
    }
    Study again = copy(study);
    again.setSolver(study.getVerifySolver());
    again.setVerifySolver(Engine.NONE);
    List<Long> rows = spread(front, count("verifyCount")).stream().map(StudyRow::number).toList();
    return Optional.of(new StudyPlan(again, copy(base), engine, rows));
  }

  /** At most so many rows of a front: its ends, and others evenly between them. */
  public List<StudyRow> spread(List<StudyRow> front, int count) {
    return ParetoFront.spread(front, criteria.aims(), count);
  }

  /** Empty values, which a row has where a hold failed, are left as they are in the base design. */
  Design design(Map<String, String> settings) {
    Map<String, String> given = new LinkedHashMap<>(settings);
    given.values().removeIf(String::isEmpty);
    Design design = copy(base);
    Input.apply(given, design, engine);
    return design;
  }

  Engine engine() {
    return engine;
  }

  List<Factor> factors() {
    return factors;
  }

  Criteria criteria() {
    return criteria;
  }

  Analyses analyses() {
    return analyses;
  }

  /** The solver that solves the best designs again. */
  public Optional<String> verifier() {
    return Optional.of(study.getVerifySolver()).filter(id -> !id.equals(Engine.NONE));
  }

  /** Whether a row may be solved in 3D, which takes all cores and counts on the whole heap. */
  boolean in3d() {
    return in3d;
  }

  private boolean names3dSolver(Task<Analysis> task) {
    return Stream.concat(
            task.contribution().solver().stream(),
            task.contribution().options().stream()
                .filter(Option.Text.class::isInstance)
                .map(option -> task.values().get((Option.Text) option)))
        .anyMatch(id -> Solvers3d.includes(engine.contributions(), id));
  }

  /** How long one row may take. */
  Duration timeLimit() {
    return timeLimit;
  }

  boolean noLoad() {
    return study.isNoLoad();
  }

  /** One of the study's whole numbers. */
  int count(String key) {
    return Studies.count(study, key);
  }

  /** EMF does not promise that even reading is safe on several threads. */
  private synchronized <T extends EObject> T copy(T model) {
    return EcoreUtil.copy(model);
  }

  private void checkInputs() {
    List<String> keys = inputs().stream().map(StudyColumn::key).toList();
    Criteria.refuseTwice(keys, "is varied or adjusted twice");
    if (keys.contains(Input.SPLIT_RATIO) && keys.contains("innerDiameter")) {
      throw new InvalidInputException(
          "splitRatio sets innerDiameter, so a study can have only one of them.");
    }
    if (!keys.contains(SOLVER)) {
      engine.set(base, SOLVER, solver()); // refuses one that is not installed
    }
  }

  private void checkObjectives() {
    int aims = criteria.aims().size();
    if (method() == StudyMethod.DIFFERENTIAL_EVOLUTION ? aims != 1 : optimizes() && aims == 0) {
      throw new InvalidInputException(
          "%s takes %s objective, but the study has %s."
              .formatted(
                  method(),
                  method() == StudyMethod.NSGA_II ? "at least one" : "exactly one",
                  aims));
    }
    String verifier = study.getVerifySolver();
    if (verifier.equals(Engine.NONE)) {
      return;
    }
    List<String> solvers = engine.contributions().ids(ContributionKind.SOLVER);
    if (!solvers.contains(verifier)) {
      throw new InvalidInputException(
          "verifySolver is %s, but must be none or one of %s."
              .formatted(Spelling.quote(verifier), String.join(", ", solvers)));
    }
    if (aims == 0 || variables().stream().anyMatch(column -> column.key().equals(SOLVER))) {
      throw new InvalidInputException(
          "verifySolver solves the best designs again, so the study needs an objective and cannot vary "
              + SOLVER
              + ".");
    }
  }

  private long countDesigns() {
    double designs =
        optimizes()
            ? (double) population() * count("generations")
            : method() == StudyMethod.GRID ? gridSize() : count("samples");
    int most = optimizes() ? MOST_SEARCHED : MOST_DESIGNS;
    if (designs > most) {
      throw new InvalidInputException(
          "The study has %s designs, but may have at most %s."
              .formatted(Input.text(designs), most));
    }
    return (long) designs;
  }

  /** NSGA-II breeds in pairs. */
  int population() {
    int given = count("population");
    return method() == StudyMethod.NSGA_II ? given + given % 2 : given;
  }

  private double gridSize() {
    double designs = 1;
    for (Factor factor : factors) {
      if (factor.count() == 0) {
        throw new InvalidInputException(
            factor.input().key()
                + " has a range without a count, which a grid needs: FROM:TO:COUNT.");
      }
      designs *= factor.count();
    }
    return designs;
  }

  private Duration timeLimit(List<Contribution> used) {
    Parameter limit = Studies.PARAMETERS.get("timeLimit");
    if (!limit.isAuto(study)) {
      return Duration.ofMillis(Math.round(1e3 * limit.si(study)));
    }
    long nested =
        criteria.holds().stream().filter(hold -> !Trial.needsNoSolve(hold.figure())).count();
    return used.stream()
        .filter(FieldSolver.class::isInstance)
        .map(solver -> TIME_LIMITS.get(((FieldSolver) solver).speed()))
        .max(Comparator.naturalOrder())
        .orElse(TIME_LIMITS.get(FieldSolver.Speed.INTERACTIVE))
        .multipliedBy(1 + SOLVES_OF_AN_ANALYSIS * analyses.tasks().size())
        .multipliedBy(Math.round(Math.pow(SOLVES_OF_A_HOLD, nested)));
  }

  /** Each that a row may use. */
  private List<Contribution> contributions(Design design) {
    Set<String> named = new HashSet<>();
    Parameters.DESIGN.all().stream()
        .filter(each -> each.kind() == Parameter.Kind.CONTRIBUTION)
        .forEach(each -> named.add(each.text(design)));
    factors.forEach(factor -> named.addAll(factor.words()));
    for (FieldSolver solver : engine.contributions().of(ContributionKind.SOLVER)) {
      solver
          .preferredSlotting()
          .filter(slotting -> named.contains(solver.id()))
          .ifPresent(named::add);
    }
    return engine.contributions().all().stream()
        .filter(
            each ->
                each instanceof Evaluation
                    || ContributionKind.of(each).inDesign() && named.contains(each.id()))
        .toList();
  }

  private List<String> versions(List<Contribution> used) {
    return Stream.of(
            Stream.of("afpm " + Product.VERSION, "physics " + Simulation.PHYSICS),
            Stream.concat(used.stream(), analyses.mayUse(engine))
                .distinct()
                .map(each -> each.id() + " " + each.version()),
            analyses.versions().stream())
        .flatMap(Function.identity())
        .toList();
  }
}
