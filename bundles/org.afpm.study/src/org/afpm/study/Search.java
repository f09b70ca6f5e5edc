package org.afpm.study;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afpm.model.study.StudyMethod;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.selection.DifferentialEvolutionSelection;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * An evolutionary search by the MOEA Framework, a generation at a time. Each variable is a share
 * from 0 to 1 of its values. The course follows from the seed and the rows alone, so replaying
 * stored rows resumes it.
 */
final class Search extends AbstractProblem {
  /** The violation of a design without results: worse than that of any solved one. */
  private static final double UNSOLVED = 1e100;

  /** The library takes a violation under 1e-10 as none. */
  private static final double LEAST_VIOLATION = 1e-9;

  private record Score(double[] costs, double violation) {}

  private final StudyPlan plan;
  private final BiConsumer<Iterator<Candidate>, Consumer<StudyRow>> solver;
  private final Map<List<String>, Score> scores = new HashMap<>();

  /** Takes what turns candidates into rows. */
  Search(StudyPlan plan, BiConsumer<Iterator<Candidate>, Consumer<StudyRow>> solver) {
    super(plan.factors().size(), plan.objectives().size(), 1);
    this.plan = plan;
    this.solver = solver;
  }

  /**
   * Tells the listener how many designs of each generation it had met before, and so did not solve.
   */
  void run(IntConsumer repeated) {
    // The library keeps a generator for each thread, so studies on other threads do not disturb it.
    PRNG.setSeed(plan.count("seed"));
    Algorithm algorithm = plan.method() == StudyMethod.NSGA_II ? nsga() : evolution();
    for (int generation = 0; generation < plan.count("generations"); generation++) {
      int known = scores.size();
      algorithm.step();
      repeated.accept(plan.population() - (scores.size() - known));
    }
  }

  /** With the operators and indices of Deb and others (2002). */
  private Algorithm nsga() {
    CompoundVariation breeding =
        new CompoundVariation(new SBX(0.9, 20), new PM(1.0 / Math.max(2, numberOfVariables), 20));
    return new NSGAII(
        this,
        plan.population(),
        new NondominatedSortingPopulation(),
        null,
        null,
        breeding,
        new RandomInitialization(this)) {
      @Override
      public void evaluateAll(Iterable<Solution> solutions) {
        score(solutions);
      }
    };
  }

  /** DE/rand/1/bin, with a high crossover rate since a machine's parameters act together. */
  private Algorithm evolution() {
    return new DifferentialEvolution(
        this,
        plan.population(),
        new LinearDominanceComparator(),
        new RandomInitialization(this),
        new DifferentialEvolutionSelection(),
        new DifferentialEvolutionVariation(0.9, 0.6)) {
      @Override
      public void evaluateAll(Iterable<Solution> solutions) {
        score(solutions);
      }
    };
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(0, 1));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    score(List.of(solution));
  }

  private void score(Iterable<Solution> solutions) {
    Map<List<String>, Candidate> fresh = new LinkedHashMap<>();
    for (Solution solution : solutions) {
      List<String> values = values(solution);
      if (!scores.containsKey(values)) {
        fresh.putIfAbsent(values, new Candidate(scores.size() + fresh.size() + 1, values));
      }
    }
    Iterator<List<String>> order = fresh.keySet().iterator();
    solver.accept(fresh.values().iterator(), row -> scores.put(order.next(), score(row)));
    for (Solution solution : solutions) {
      Score score = scores.get(values(solution));
      solution.setObjectiveValues(score.costs);
      solution.setConstraintValue(0, score.violation);
    }
  }

  private List<String> values(Solution solution) {
    double[] shares = RealVariable.getReal(solution);
    return IntStream.range(0, shares.length)
        .mapToObj(i -> plan.factors().get(i).at(shares[i]))
        .toList();
  }

  private Score score(StudyRow row) {
    if (row.readings().isEmpty() || !plan.criteria().complete(row)) {
      return new Score(new double[numberOfObjectives], UNSOLVED);
    }
    Criteria criteria = plan.criteria();
    double excess =
        criteria.limits().stream()
            .mapToDouble(limit -> limit.excess(row.value(limit.figure())))
            .sum();
    return new Score(
        criteria.aims().stream().mapToDouble(aim -> aim.cost(row)).toArray(),
        excess > 0 ? Math.max(excess, LEAST_VIOLATION) : 0);
  }
}
