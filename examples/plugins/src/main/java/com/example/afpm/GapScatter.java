package com.example.afpm;

import java.util.List;
import java.util.Map;
import org.afpm.solver.Analysis;
import org.afpm.solver.Context;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.data.Table;
import org.osgi.service.component.annotations.Component;

/** The torque over the air gaps that a workshop builds. */
@Component
public final class GapScatter implements Analysis {
  private static final Option.Real TOLERANCE =
      new Option.Real(
          "tolerance", "Tolerance", "Of the gap, in either direction.", "mm", 0.1, 0, 5);
  private static final Option.File GAPS =
      new Option.File(
          "gaps",
          "Measured gaps",
          "A table with a column \"gap (mm)\", in place of the tolerance.",
          Option.File.Content.TABLE,
          false);
  private static final Figure LEAST = new Figure("torque.least", "Least torque", "N·m");
  private static final Figure SPREAD = new Figure("torque.spread", "Spread of the torque", "N·m");

  @Override
  public String id() {
    return "scatter";
  }

  @Override
  public String name() {
    return "Scatter of the air gap";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public String help() {
    return "Solves the design at the ends of the gap's tolerance, or at each measured gap.";
  }

  @Override
  public List<Option> options() {
    return List.of(TOLERANCE, GAPS);
  }

  @Override
  public List<Figure> figures() {
    return List.of(LEAST, SPREAD);
  }

  @Override
  public Findings run(Context context, Progress progress) {
    Samples gaps = gaps(context);
    Result.Builder result = Result.builder();
    double[] torque = new double[gaps.size()];
    for (int i = 0; i < torque.length; i++) {
      Result run =
          context
              .with(Map.of("airGap", Double.toString(gaps.get(i))))
              .solve(progress.part((double) i / torque.length, (i + 1.0) / torque.length));
      result.doubtsOf(run);
      torque[i] = run.value("torque.mean");
    }
    Samples torques = Samples.of(torque);
    result
        .scalar(LEAST.key(), LEAST.of(torques.min()))
        .scalar(SPREAD.key(), SPREAD.of(torques.max() - torques.min()))
        .series(
            "torque",
            Series.line(
                "Torque over the gap",
                new Axis("Air gap", "mm", gaps),
                new Axis("Torque", "N·m", torques)));
    return Findings.of(result.build())
        .withTable(
            "torques",
            new Table(
                "Torques",
                List.of(
                    new Table.Column("gap", "mm", gaps),
                    new Table.Column("torque", "N·m", torques))));
  }

  /** In mm, rising. */
  private static Samples gaps(Context context) {
    if (context.options().get(GAPS).isEmpty()) {
      double gap = 1e3 * context.machine().airGap();
      double tolerance = context.options().get(TOLERANCE);
      return Samples.of(gap - tolerance, gap, gap + tolerance);
    }
    Table.Column column =
        context
            .table(GAPS)
            .column("gap")
            .filter(found -> found.unit().equals("mm") && found.values().finite())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        context.name(GAPS) + " needs a column \"gap (mm)\" without empty cells."));
    return Samples.of(column.values().stream().sorted().toArray());
  }
}
