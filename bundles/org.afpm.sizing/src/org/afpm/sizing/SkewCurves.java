package org.afpm.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;

/** Cogging, ripple, THD and torque against the magnets' skew (Tak and Ro, 2020, step 10). */
public final class SkewCurves {
  public static final int USUAL_STEPS = 13;

  /** The keys of the figures that are followed, as far as the solver gives them. */
  private static final List<String> KEYS =
      List.of("cogging.peakToPeak", "torque.ripple", "backEmf.thd", "torque.mean");

  private final Samples angles;
  private final List<Simulation> simulations;

  /**
   * Checks all the designs, so that the curves can be computed on another thread.
   *
   * @param last the greatest skew in rad; by default one and a half slot pitches, within a pole
   *     pitch
   */
  public SkewCurves(Engine engine, Design design, String solver, OptionalDouble last, int steps) {
    Machine machine = engine.prepare(design, solver).machine();
    if (!(machine.magnets().outline() instanceof Magnets.Sector)) {
      throw new InvalidInputException(
          "magnet.shape must be sector, since only sectors can be skewed.");
    }
    double usual =
        Math.min(90, Math.min(540.0 / machine.winding().layout().slots(), 360.0 / machine.poles()));
    double to = last.isPresent() ? Math.toDegrees(last.getAsDouble()) : usual;
    angles = Samples.of(steps, i -> Decimals.parse(Decimals.format(to * i / (steps - 1), 9)));
    simulations =
        angles.stream()
            .mapToObj(
                angle ->
                    engine.prepare(
                        engine.with(design, Map.of("magnet.skew", Decimals.format(angle, 9))),
                        solver))
            .toList();
  }

  /** A series for each figure, and the skew at which cogging, ripple and THD are least. */
  public Run run(Progress progress) {
    int steps = simulations.size();
    List<Run> runs =
        IntStream.range(0, steps)
            .mapToObj(
                i ->
                    simulations
                        .get(i)
                        .run(false, progress.part((double) i / steps, (i + 1.0) / steps)))
            .toList();
    Run first = runs.get(0);
    Result.Builder result = Result.builder();
    for (String key : KEYS) {
      Scalar figure = first.result().scalars().get(key);
      if (runs.stream().anyMatch(run -> run.result().find(key).isEmpty())) {
        result.warning(first.solver() + " gives no " + key + " for this design.");
        continue;
      }
      Samples values = Samples.of(steps, i -> runs.get(i).result().value(key));
      result.series(
          key,
          Series.line(
              figure.label(),
              new Axis("Skew", "deg", angles),
              new Axis(figure.label(), figure.unit(), values)));
      if (!key.equals("torque.mean")) {
        int least =
            IntStream.range(0, steps)
                .boxed()
                .min(Comparator.comparingDouble(values::get))
                .orElseThrow();
        result
            .scalar(key + ".least", figure.label() + ", least", values.get(least), figure.unit())
            .scalar(key + ".skew", figure.label() + ", least at", angles.get(least), "deg");
      }
    }
    return new Run(
        first.solver(),
        first.version(),
        runs.stream().mapToDouble(Run::seconds).sum(),
        result.build());
  }
}
