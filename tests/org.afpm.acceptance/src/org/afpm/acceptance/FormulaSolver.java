package org.afpm.acceptance;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.machine.Magnets;

/**
 * A solver whose results are formulas of its options, so that the right answer of a study is known.
 */
public final class FormulaSolver implements FieldSolver {
  private static final Option.Real A = new Option.Real("a", "A", "", "mm", 1, -10, 10);
  private static final Option.Real B = new Option.Real("b", "B", "", "", 2, -10, 10);
  private static final Option.Whole N = new Option.Whole("n", "N", "", 1, 0, 1000);
  private static final Option.Choice WORD =
      new Option.Choice("word", "Word", "", List.of("plain", "raised", "=1+1"));

  public final AtomicInteger solves = new AtomicInteger();
  private final String id;
  private final double bias;

  /** The bias is added to the results "plane" and "front". */
  public FormulaSolver(String id, double bias) {
    this.id = id;
    this.bias = bias;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String name() {
    return "Formulas";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Speed speed() {
    return Speed.INSTANT;
  }

  @Override
  public List<Option> options() {
    return List.of(A, B, N, WORD);
  }

  @Override
  public FieldSolution solve(SolveRequest request, Progress progress) {
    solves.incrementAndGet();
    Options options = request.options();
    double a = options.get(A);
    double b = options.get(B);
    int n = options.get(N);
    if (a == -7) {
      throw new SolverException("No convergence,\nat \"a\".");
    }
    if (a == -8) {
      throw new ArithmeticException("a fault of the plug-in");
    }
    double raised = options.get(WORD).equals("raised") ? 5 : 0;
    double gap = 1e3 * request.machine().airGap();
    Result.Builder result =
        Result.builder()
            .scalar("plane", "", 10 + 3 * a - 2 * b + raised + bias, "N·m")
            .scalar(
                "valley",
                "",
                Math.pow(1 - a, 2) + 10 * Math.pow(b - a * a, 2) + Math.abs(n - 7) + 5 - raised,
                "1")
            .scalar("count", "", 2.5 * n + 0.01 * n * n, "1")
            .scalar("gap", "", gap + bias, "mm")
            // Over the gap, the Pareto front is 1/gap, at an arc ratio of 0.7.
            .scalar(
                "front",
                "",
                (1
                            + 10
                                * Math.pow(
                                    ((Magnets.Sector) request.machine().magnets().outline())
                                            .arcRatio()
                                        - 0.7,
                                    2))
                        / gap
                    + bias,
                "1");
    if (a > 2) {
      result.scalar("late", "", a, "V");
    }
    return FieldSolution.builder().extras(result.build()).build();
  }
}
