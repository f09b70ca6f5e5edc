package org.afpm.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartTest {
  private static final Samples STEPS = Samples.of(41, i -> i / 20.0 - 1);

  private static FieldMap map(DoubleBinaryOperator value) {
    return new FieldMap(
        "Height",
        "%",
        new Axis("x", "mm", STEPS),
        new Axis("y", "mm", STEPS),
        Samples.of(41 * 41, i -> value.applyAsDouble(STEPS.get(i % 41), STEPS.get(i / 41))),
        Optional.empty());
  }

  private static ChartLayout layout(Chart chart, Optional<Viewport> zoom) {
    return chart.paint(
        new BufferedImage(500, 300, BufferedImage.TYPE_INT_RGB).createGraphics(),
        500,
        300,
        Theme.LIGHT,
        zoom);
  }

  @Test
  void theContourOfAConeIsOneClosedCircle() {
    FieldMap cone = map(Math::hypot);
    List<List<Point2D>> lines = new Grid(cone, cone.values()).lines(0.63);
    assertEquals(1, lines.size());
    List<Point2D> circle = lines.get(0);
    assertEquals(circle.get(0), circle.get(circle.size() - 1));
    circle.forEach(point -> assertEquals(0.63, point.distance(0, 0), 1e-3));
  }

  @Property(tries = 25, seed = "1")
  void contoursOfNoiseLieOnTheirLevelAndEndOnlyAtTheBorder(@ForAll long seed) {
    Random random = new Random(seed);
    FieldMap noise = map((x, y) -> random.nextDouble());
    Grid grid = new Grid(noise, noise.values());
    for (List<Point2D> line : grid.lines(0.5)) {
      line.forEach(point -> assertEquals(0.5, grid.at(point.getX(), point.getY()), 1e-9));
      Point2D end = line.get(line.size() - 1);
      assertTrue(
          end.equals(line.get(0)) || Math.max(Math.abs(end.getX()), Math.abs(end.getY())) == 1);
    }
  }

  @Test
  void theCursorFindsPointsOnALogScaleBeforeAndAfterZooming() {
    Chart chart =
        Chart.of("", Scale.of("H", "A/m").log(), Scale.of("B", "T"))
            .with(
                Trace.points("Steel", Samples.of(0, 10, 100, 1000), Samples.of(0, 0.5, 1.2, 1.5)));
    ChartLayout whole = layout(chart, Optional.empty());
    assertEquals(whole.area().getCenterX(), whole.pointX(100), 1e-6);
    Rectangle2D part =
        new Rectangle2D.Double(whole.pointX(100) - 20, whole.pointY(1.2) - 20, 40, 40);
    ChartLayout zoomed = layout(chart, whole.viewport(part));
    double x = zoomed.area().getCenterX();
    double y = zoomed.area().getCenterY();
    assertEquals(Optional.of(new ChartLayout.Pick(0, 2)), zoomed.pick(x, y));
    assertEquals(Optional.empty(), zoomed.pick(x + 30, y));
    assertEquals(
        List.of("H: 100 A/m", "B: 1.2 T"),
        zoomed.read(x, y).stream().map(ChartLayout.Reading::text).toList());
  }

  @Test
  void aSectionIsDrawnToScale() {
    Rectangle2D area =
        layout(Chart.of(Surface.smooth(map(Math::hypot))).drawnToScale(), Optional.empty()).area();
    assertEquals(area.getHeight(), area.getWidth(), 0.03 * area.getHeight());
  }

  @Test
  void coloursEndAtTheRoof() {
    Chart chart =
        Chart.of(
            Surface.smooth(map(Math::hypot))
                .under(Trace.line("", Samples.of(-1, 1), Samples.of(1, -1))));
    ChartLayout layout = layout(chart, Optional.empty());
    BufferedImage image = Pictures.image(chart, 500, 300, 1, Theme.LIGHT);
    assertEquals(-1, image.getRGB((int) layout.pointX(0.5), (int) layout.pointY(-0.45)));
    assertNotEquals(-1, image.getRGB((int) layout.pointX(0.5), (int) layout.pointY(-0.55)));
  }

  @Test
  void emptyFlatAndMissingDataStillGetAxesAtAnySize() {
    Chart empty = Chart.of("", Scale.of("x", ""), Scale.of("y", ""));
    for (Chart chart :
        List.of(
            empty,
            empty.with(Trace.line("", Samples.of(), Samples.of())),
            empty.with(Trace.line("", STEPS, STEPS.map(x -> 0))),
            empty.with(Trace.bars("", Samples.of(3), Samples.of(1e300))),
            empty.with(Trace.points("", STEPS, STEPS.map(x -> Double.NaN))),
            empty.withScales(empty.x().log(), empty.y().log()).with(Trace.bars("", STEPS, STEPS)),
            Chart.of(Surface.contoured(map((x, y) -> 7))),
            Chart.of(Surface.contoured(map((x, y) -> Double.NaN))).drawnToScale())) {
      assertTrue(layout(chart, Optional.empty()).area().getWidth() > 150);
      assertEquals(2, Pictures.image(chart, 2, 2, 1, Theme.DARK).getWidth());
    }
  }

  @Test
  void namesStayTextInSvgAndCsv() throws Exception {
    String name = "=1+1 <script>&\u0001Ω🧲";
    Chart chart =
        Chart.of(name, Scale.of("x", "mm"), Scale.of("y", "1"))
            .with(Trace.line(name, Samples.of(1, 2), Samples.of(-3, Double.NaN)));
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    Pictures.svg(chart, 400, 300, Theme.LIGHT).getBytes(StandardCharsets.UTF_8)));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("=1+1 <script>& Ω🧲"));
    assertEquals("x (mm),'" + name + "\n1,-3\n2,\n", ChartTable.csv(chart));
  }

  @Test
  void phasesShareAChartAndTheirSpectrumHasItsOwn() {
    Axis angle = new Axis("Angle", "deg", STEPS);
    Axis volts = new Axis("EMF", "V", STEPS);
    Map<String, Chart> charts =
        ResultCharts.of(
            Result.builder()
                .series("emf", Series.line("EMF, phase A", angle, volts))
                .series("emf.phaseB", Series.line("EMF, phase B", angle, volts))
                .series("emf.spectrum", Series.bars("Spectrum", angle, volts))
                .map("own", map(Math::hypot))
                .build());
    assertEquals(List.of("emf", "emf.spectrum", "map:own"), List.copyOf(charts.keySet()));
    assertEquals(
        List.of("Phase A", "Phase B"),
        charts.get("emf").traces().stream().map(Trace::name).toList());
  }
}
