package org.afpm.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.afpm.charts.Chart;
import org.afpm.charts.ResultCharts;
import org.afpm.charts.Trace;
import org.afpm.io.table.Column;
import org.afpm.io.table.TableOptions;
import org.afpm.io.table.Tables;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static final Samples ANGLES = Samples.of(360, i -> i);

  private static double wave(double degrees) {
    return 10 * Math.sin(Math.toRadians(degrees)) + 2 * Math.sin(Math.toRadians(3 * degrees));
  }

  private static Result result(double factor) {
    return Result.builder()
        .scalar("torque", "Torque", -40 * factor, "N·m")
        .scalar("mass", "Mass", 5, "kg")
        .series(
            "emf",
            Series.line(
                "EMF",
                new Axis("Electrical angle", "deg", ANGLES),
                new Axis("EMF", "V", ANGLES.map(OverlayTest::wave).times(factor))))
        .build();
  }

  @Property(tries = 8, seed = "7")
  void aScopeRecordWithAnyStartAngleLandsOnTheComputedCurve(
      @ForAll @IntRange(max = 359) int start) {
    // Five pole pairs at 600 rpm are 50 Hz, or 18 electrical degrees in a millisecond.
    String csv =
        "Model;DS1054\n\nTime (ms);CH1 (mV)\n"
            + IntStream.range(-200, 500)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.GERMANY, "%.2f;%.2f%n", i / 10.0, 1e3 * wave(1.8 * i + start)))
                .collect(Collectors.joining());
    List<Column> columns =
        Tables.single(csv.getBytes(StandardCharsets.UTF_8), "scope.csv", TableOptions.DETECT)
            .columns();
    Chart chart = ResultCharts.of(result(1)).get("emf");
    Trace trace =
        new Measurement(
                columns.get(0),
                Measurement.Meaning.of(columns.get(0)),
                columns.subList(1, 2),
                Measurement.factor(columns.get(1), chart).orElseThrow(),
                20 * Math.PI,
                true)
            .over(chart, 5)
            .get(0);
    assertEquals(200, trace.x().size());
    IntStream.range(0, 200)
        .forEach(i -> assertEquals(wave(trace.x().get(i)), trace.y().get(i), 0.15));
  }

  @Test
  void timesThatCannotBeAnglesAreRefused() {
    Column column = new Column(1, List.of("t (s)"), ANGLES);
    Chart chart = ResultCharts.of(result(1)).get("emf");
    for (double speed : new double[] {0, 100}) {
      Measurement measurement =
          new Measurement(column, Measurement.Meaning.SECONDS, List.of(column), 1, speed, true);
      assertTrue(
          assertThrows(InvalidInputException.class, () -> measurement.over(chart, 5))
              .getMessage()
              .contains("speed"));
    }
  }

  @Test
  void aComparisonListsOnlyWhatDiffersHoweverItWasTyped() {
    Design first = Designs.example("he", "airGap=0,8 magnet.thickness=6.35");
    Design second = Designs.example("he", "airGap=1 magnet.thickness=0.25in");
    second.getMaterials().get(0).setDensity(1234.0);
    Differences differences = Differences.of(first, result(1), second, result(1.1));
    assertEquals(
        new Differences.Setting("airGap", "0.8 mm", "1 mm"), differences.parameters().get(0));
    assertEquals(
        List.of("airGap", "Data of " + second.getMaterials().get(0).getName()),
        differences.parameters().stream().map(Differences.Setting::key).toList());
    assertEquals(-10, differences.figures().get(0).change().orElseThrow(), 1e-9);
    assertFalse(differences.figures().get(1).changed());
    assertEquals(
        List.of("Base", "Variant"),
        differences.charts().get("emf").traces().stream().map(Trace::name).toList());
  }
}
