package org.afpm.measure.workbench;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.model.Parameters;

/**
 * Starts the product, edits a design by keyboard, and prints how long the screen took to answer. It
 * reads the state from the dot below the key figures, whose colours are those of the light theme.
 */
public final class WindowWatcher {
  private static final int SOLVED = 0x23804a;
  private static final int ESTIMATED = 0x1f66ad;
  private static final int STARTS = 3;
  private static final int EDITS = 15;
  private static final double PATIENCE_SECONDS = 120;

  /** Where the dot may be, and a column through the drawing, in the first layout. */
  private static final Rectangle FIGURES = new Rectangle(300, 100, 60, 140);

  private static final Rectangle DRAWING = new Rectangle(1000, 300, 4, 700);

  /** A spot that is black without the window, and white once a view has painted. */
  private static final Point PAPER = new Point(150, 1000);

  private final Robot robot = new Robot();
  private final Map<String, List<Double>> times = new TreeMap<>();
  private Point dot;

  private WindowWatcher() throws AWTException {}

  /** Takes the product's start script and a design. */
  public static void main(String[] arguments)
      throws AWTException, IOException, InterruptedException {
    WindowWatcher watcher = new WindowWatcher();
    Path folder = Files.createTempDirectory("afpm-window");
    try {
      ProcessBuilder product =
          new ProcessBuilder(
                  "sh",
                  arguments[0],
                  Files.copy(Path.of(arguments[1]), folder.resolve("he.afpm")).toString())
              .inheritIO();
      product
          .environment()
          .putAll(
              Map.of(
                  "AFPM_WORKSPACE",
                  folder.resolve("workspace").toString(),
                  "GDK_BACKEND",
                  "x11",
                  "NO_AT_BRIDGE",
                  "1"));
      for (int start = 1; start <= STARTS; start++) {
        watcher.watch(product, start == STARTS);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    watcher.times.forEach(
        (name, all) ->
            System.out.println(name + "=" + all.stream().sorted().toList().get(all.size() / 2)));
  }

  private void watch(ProcessBuilder product, boolean edit)
      throws IOException, InterruptedException {
    await("closed", System.nanoTime(), 50, () -> colour(PAPER) == 0);
    long start = System.nanoTime();
    Process process = product.start();
    try {
      await("window", start, 150, () -> colour(PAPER) == 0xffffff);
      await("started", start, 150, this::findDot);
      if (edit) {
        focusAirGap();
        for (int i = 0; i < EDITS; i++) {
          timeEdit(i % 2 == 0 ? KeyEvent.VK_UP : KeyEvent.VK_DOWN);
        }
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private void focusAirGap() {
    await("ready", System.nanoTime(), 50, () -> colour(dot) == SOLVED);
    // The name's field is the first below the dot, and fills the form's width.
    robot.mouseMove(dot.x + 200, dot.y + 85);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.delay(1000);
    for (int i = 0; i < Parameters.DESIGN.all().indexOf(Parameters.DESIGN.get("airGap")); i++) {
      press(KeyEvent.VK_TAB);
      robot.delay(300);
    }
  }

  private void timeEdit(int key) {
    robot.delay(1000);
    int[] before = pixels(DRAWING);
    long start = System.nanoTime();
    press(key);
    Map<String, BooleanSupplier> pending =
        new HashMap<>(
            Map.of(
                "drawing",
                () -> !Arrays.equals(before, pixels(DRAWING)),
                "estimate",
                () -> colour(dot) == ESTIMATED));
    await(
        "both",
        start,
        3,
        () -> {
          pending
              .entrySet()
              .removeIf(each -> each.getValue().getAsBoolean() && note(each.getKey(), start));
          return pending.isEmpty();
        });
    await("solved", start, 20, () -> colour(dot) == SOLVED);
  }

  private void await(String name, long start, int pauseMilliseconds, BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_SECONDS * 1e9) {
        throw new IllegalStateException("The screen never reached the state " + name);
      }
      robot.delay(pauseMilliseconds);
    }
    note(name, start);
  }

  private boolean note(String name, long start) {
    return times
        .computeIfAbsent(name, unused -> new ArrayList<>())
        .add((System.nanoTime() - start) / 1e9);
  }

  /** Finds a patch of 4 by 4 pixels in one of the dot's colours. */
  private boolean findDot() {
    int[] all = pixels(FIGURES);
    for (int i = 0; i < all.length - 4 * FIGURES.width; i++) {
      int first = i;
      int colour = all[i] & 0xffffff;
      if ((colour == SOLVED || colour == ESTIMATED)
          && IntStream.range(0, 16)
              .allMatch(k -> all[first + k / 4 * FIGURES.width + k % 4] == all[first])) {
        dot = new Point(FIGURES.x + i % FIGURES.width + 2, FIGURES.y + i / FIGURES.width + 2);
        return true;
      }
    }
    return false;
  }

  private void press(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  private int colour(Point at) {
    return pixels(new Rectangle(at.x, at.y, 1, 1))[0] & 0xffffff;
  }

  private int[] pixels(Rectangle area) {
    BufferedImage image = robot.createScreenCapture(area);
    return image.getRGB(0, 0, area.width, area.height, null, 0, area.width);
  }
}
