package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.engine.Product;
import org.afpm.model.ModelFormat;
import org.afpm.physics.Checks;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.Editors;
import org.afpm.ui.Palette;
import org.afpm.ui.design.ProblemMarkers;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Stored runs with known checks, in each place that shows a verdict. */
@ExtendWith(CleanWorkbench.class)
class VerdictTest {
  private static final String TOO_HOT = "The hot spot of 191 °C is above its limit of 155 °C.";

  static Path store(boolean sound) {
    Scalar efficiency = new Scalar("Efficiency", 97.31, "%");
    Result.Builder result =
        Result.builder()
            .check(Checks.VOLTAGE.passesIf(true, "The drive has voltage to spare."))
            .check(Checks.HOT_SPOT.passesIf(sound, sound ? "The hot spot is cool." : TOO_HOT))
            .scalar("torque.mean", "Torque", 42.5, "N·m")
            .scalar("temperature.hotSpot", "Hot spot", sound ? 80 : 191, "°C")
            .scalar("cogging.peakToPeak", new Scalar("Cogging", 0.31, "N·m").within(0.04))
            .scalar("efficiency", sound ? efficiency : efficiency.asIncomplete());
    return new RunStore(Ui.folder())
        .add(
            new StoredRun(
                Instant.now(),
                "he.afpm",
                Product.VERSION,
                Simulation.PHYSICS,
                Map.of(),
                new String(ModelFormat.DESIGN.toBytes(Ui.example("he")), StandardCharsets.UTF_8),
                new Run("sample", "1", 1, (sound ? result : result.warning(TOO_HOT)).build()),
                Optional.empty()));
  }

  private static Canvas strip(String words) {
    return Ui.find(
        Ui.window(),
        Canvas.class,
        canvas -> String.valueOf(canvas.getToolTipText()).contains(words));
  }

  private static boolean paints(Canvas canvas, Color colour) {
    Ui.pause(300);
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    GC gc = new GC(canvas);
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return IntStream.range(0, data.width * data.height)
        .anyMatch(
            i ->
                data.palette
                    .getRGB(data.getPixel(i % data.width, i / data.width))
                    .equals(colour.getRGB()));
  }

  private static void awaitRow(String words) {
    Ui.waitUntil(
        "a table says " + words,
        () ->
            Ui.all(Ui.window(), Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .anyMatch(
                    item ->
                        IntStream.range(0, item.getParent().getColumnCount())
                            .mapToObj(item::getText)
                            .anyMatch(text -> text.contains(words))));
  }

  private static List<String> markers() {
    try {
      return Stream.of(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
          .map(
              marker ->
                  marker.getAttribute(IMarker.SEVERITY, 0)
                      + " "
                      + marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void onlyAMachineThatPassesIsGreen() {
    Editors.open(store(true));
    Canvas sound = strip("Verdict: Passes");
    assertTrue(sound.getToolTipText().contains("Efficiency: 97.31 %"));
    assertTrue(paints(sound, Palette.of(sound).good()));

    Editors.open(store(false));
    Canvas hot = strip("Verdict: Fails, Hot spot");
    assertTrue(hot.getToolTipText().contains("Hot spot: 191 °C"));
    assertFalse(hot.getToolTipText().contains("97.31"));
    assertTrue(paints(hot, Palette.of(hot).error()));
    assertFalse(paints(hot, Palette.of(hot).good()));
  }

  @Test
  void theViewsPutAFailedCheckFirstAndSayItOnce() {
    Editors.open(store(false));
    Ui.label(Ui.window(), "Verdict: fails 1 of 2 checks (Hot spot)");
    Ui.find(
        Ui.window(), Text.class, text -> text.getText().startsWith("Hot spot, fail: " + TOO_HOT));
    awaitRow("± 0.04 N·m");
    awaitRow("Efficiency, incomplete");
    awaitRow("Fails · 42.5 N·m");
    Ui.waitUntil(
        "one error is marked",
        () -> markers().equals(List.of(IMarker.SEVERITY_ERROR + " " + TOO_HOT)));
  }

  @Test
  void aComparisonHasBothVerdicts() {
    Editors.open(new ComparisonInput(store(true), store(false)), ComparisonInput.EDITOR);
    Ui.label(Ui.window(), "Verdict: passes all 2 checks");
    Ui.label(Ui.window(), "Verdict: fails 1 of 2 checks");
    awaitRow("97.31, incomplete");
  }

  @Test
  void aRunOfTheFirstReleaseIsStaleAndNotJudged() throws IOException {
    Path old =
        Path.of(
            System.getProperty("afpm.root"),
            "bundles/org.afpm.project/test/org/afpm/project/version1.afpmrun");
    Path runs = Files.createDirectories(new RunStore(Ui.folder()).folder());
    Editors.open(Files.copy(old, runs.resolve("old.afpmrun")));
    Canvas strip = strip("Verdict: Not judged");
    assertTrue(strip.getToolTipText().startsWith("Stale figures"));
    assertFalse(paints(strip, Palette.of(strip).good()));
    Ui.label(Ui.window(), "Verdict: not judged");
    awaitRow("Not judged · 42.5 N·m");
  }
}
