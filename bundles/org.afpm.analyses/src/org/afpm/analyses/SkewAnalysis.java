package org.afpm.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.engine.ShortCommand;
import org.afpm.io.BuiltIn;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.physics.rating.Caveats;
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
import org.afpm.solver.data.Scalar;
import org.afpm.solver.data.Series;
import org.afpm.solver.data.Table;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.osgi.service.component.annotations.Component;

/** Cogging, ripple, THD and torque against the magnets' skew (Tak and Ro, 2020, step 10). */
@Component(service = Analysis.class)
public final class SkewAnalysis extends BuiltIn implements ShortCommand.Owner {
  private static final Option.Text TO =
      new Option.Text(
          "to",
          "Greatest skew (deg)",
          "If it is left out, one and a half slot pitches, within a pole pitch.",
          "");
  private static final Option.Whole STEPS =
      new Option.Whole("steps", "Steps", "The number of angles.", 13, 2, 200);
  private static final double MOST_DEGREES = 90;
  private static final double USUAL_SLOT_PITCHES = 1.5;
  private static final int ANGLE_DIGITS = 9;
  private static final int VALUE_DIGITS = 7;

  /** The figures whose least value is sought, as far as the solver gives them. */
  private static final List<Figure> SOUGHT =
      List.of(
          new Figure("cogging.peakToPeak", "Cogging torque", "N·m"),
          new Figure("torque.ripple", "Torque ripple", "%"),
          new Figure("backEmf.thd", "Back-EMF THD", "%"));

  private static final String TORQUE = "torque.mean";

  public SkewAnalysis() {
    super("skew", "Skew curves", "1.0.0");
  }

  @Override
  public String help() {
    return "Runs the design at equal steps of magnet.skew from 0. The design is not changed.";
  }

  @Override
  public List<Option> options() {
    return List.of(TO, STEPS);
  }

  @Override
  public List<Figure> figures() {
    return SOUGHT.stream().flatMap(each -> Stream.of(least(each), leastAt(each))).toList();
  }

  @Override
  public Optional<String> objection(Machine machine) {
    return machine.magnets().outline() instanceof Magnets.Sector
        ? Optional.empty()
        : Optional.of("magnet.shape must be sector, since only sectors can be skewed.");
  }

  @Override
  public Findings run(Context context, Progress progress) {
    int steps = context.options().get(STEPS);
    double to = greatest(context);
    Samples angles = Samples.of(steps, i -> Decimals.rounded(to * i / (steps - 1), ANGLE_DIGITS));
    // An impossible design is refused before any is solved.
    List<Context> designs =
        angles.stream()
            .mapToObj(
                angle -> context.with(Map.of("magnet.skew", Decimals.format(angle, ANGLE_DIGITS))))
            .toList();
    List<Result> runs =
        IntStream.range(0, steps)
            .mapToObj(
                i -> designs.get(i).solve(progress.part((double) i / steps, (i + 1.0) / steps)))
            .toList();
    Result.Builder result = Result.builder();
    runs.forEach(result::doubtsOf);
    List<Table.Column> columns =
        new ArrayList<>(List.of(new Table.Column("magnet.skew", "deg", angles)));
    for (String key : Stream.concat(SOUGHT.stream().map(Figure::key), Stream.of(TORQUE)).toList()) {
      if (runs.stream().anyMatch(run -> run.find(key).isEmpty())) {
        result.warning(
            context.solver().contribution().id() + " gives no " + key + " for this design.");
        continue;
      }
      Scalar first = runs.get(0).scalars().get(key);
      Samples values = Samples.of(steps, i -> runs.get(i).value(key));
      result.series(
          key,
          Series.line(
              first.label(),
              new Axis("Skew", "deg", angles),
              new Axis(first.label(), first.unit(), values)));
      columns.add(
          new Table.Column(
              key, first.unit(), values.map(value -> Decimals.rounded(value, VALUE_DIGITS))));
      if (!key.equals(TORQUE)) {
        Figure figure = new Figure(key, first.label(), first.unit());
        int best =
            IntStream.range(0, steps)
                .boxed()
                .min(Comparator.comparingDouble(values::get))
                .orElseThrow();
        result
            .scalar(
                least(figure).key(), Caveats.qualified(runs.get(best).scalars().get(key), "least"))
            .scalar(leastAt(figure).key(), leastAt(figure).of(angles.get(best)));
      }
    }
    return Findings.of(result.build()).withTable("curves", new Table("Curves", columns));
  }

  private static Figure least(Figure figure) {
    return new Figure(figure.key() + ".least", figure.label() + ", least", figure.unit());
  }

  private static Figure leastAt(Figure figure) {
    return new Figure(figure.key() + ".skew", figure.label() + ", least at", "deg");
  }

  /** In degrees. */
  private static double greatest(Context context) {
    String text = context.options().get(TO);
    Machine machine = context.machine();
    if (text.isEmpty()) {
      return Math.min(
          MOST_DEGREES,
          Math.min(
              USUAL_SLOT_PITCHES * 360 / machine.winding().layout().slots(),
              360.0 / machine.poles()));
    }
    double angle = Dimension.ANGLE.read(context.name(TO), text);
    if (angle <= 0 || angle > Math.nextUp(Math.toRadians(MOST_DEGREES))) {
      throw new InvalidInputException(
          "%s is %s, but must be above 0 and at most %s deg."
              .formatted(
                  context.name(TO), Dimension.ANGLE.describe(angle), Decimals.brief(MOST_DEGREES)));
    }
    return Math.toDegrees(angle);
  }

  @Override
  public ShortCommand command() {
    return new ShortCommand(
        "Show cogging, ripple, THD and torque against the magnets' skew.",
        List.of("FILE"),
        List.of(new ShortCommand.Output("--out", "curves", "Write the curves.")),
        List.of(),
        Set.of(ShortCommand.Extra.PRINTS_CURVES),
        List.of("afpm skew hub.afpm --to 12 --steps 7 --out skew.csv"));
  }
}
