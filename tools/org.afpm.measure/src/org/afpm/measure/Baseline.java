package org.afpm.measure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.engine.ResultJson;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Samples;

/**
 * Every figure and waveform of the examples and of seeded designs, under each fast solver. Recorded
 * before a change that should leave them alone, it shows afterwards whether it did.
 */
final class Baseline {
  /**
   * Of a value, or of its waveform's greatest. The iterations end near this, and pass rounding on.
   */
  private static final double TOLERANCE = 1e-6;

  /** In a figure's own unit. What lies below is the noise of a value that is 0 by symmetry. */
  private static final double NOISE = 1e-9;

  private static final int EACH_KIND_OF_DESIGN = 100;
  private static final long SEED = 14;

  private Baseline() {}

  static void record(Path file) throws IOException {
    JsonObject all = new JsonObject();
    runs(Pattern.compile("")).forEach(all::add);
    Files.writeString(file, all.toString());
  }

  /**
   * Prints each difference in the runs whose names hold the pattern; returns whether there is none.
   */
  static boolean holds(Path file, Pattern names) throws IOException {
    JsonObject before = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    Map<String, JsonElement> now = runs(names);
    List<String> differences =
        now.keySet().stream()
            .flatMap(name -> differences(name, before.get(name), now.get(name)))
            .toList();
    differences.forEach(System.out::println);
    System.out.println(now.size() + " runs, " + differences.size() + " differences");
    return differences.isEmpty() && !now.isEmpty();
  }

  private static Map<String, JsonElement> runs(Pattern names) throws IOException {
    Map<String, JsonElement> runs = new ConcurrentSkipListMap<>();
    designs().entrySet().parallelStream()
        .forEach(
            design -> {
              for (FieldSolver solver : Designs.fastSolvers()) {
                String name = design.getKey() + " " + solver.id();
                if (names.matcher(name).find()) {
                  runs.put(name, run(design.getValue(), solver.id()));
                }
              }
            });
    return runs;
  }

  private static Map<String, Design> designs() throws IOException {
    Map<String, Design> designs = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(Designs.ROOT.resolve("examples"))) {
      files
          .filter(file -> file.toString().endsWith(".afpm"))
          .forEach(
              file -> designs.put(file.getFileName().toString(), ModelFormat.DESIGN.read(file)));
    }
    RandomDesigns usual = new RandomDesigns(SEED);
    for (int i = 0; i < EACH_KIND_OF_DESIGN; i++) {
      designs.put("usual-" + i, i % 5 == 0 ? usual.nextInset("") : usual.next(""));
      designs.put("wild-" + i, Designs.create(WildDesigns.settings(SEED + i)));
    }
    return designs;
  }

  private static JsonElement run(Design design, String solver) {
    try {
      JsonObject json =
          ResultJson.of(Designs.ENGINE.prepare(design, solver).run(false, Progress.NONE));
      json.remove("seconds");
      return json;
    } catch (InvalidInputException | SolverException refusal) {
      return new JsonPrimitive(refusal.getMessage());
    }
  }

  private static Stream<String> differences(String name, JsonElement before, JsonElement now) {
    if (before instanceof JsonObject first && now instanceof JsonObject second) {
      return Stream.concat(first.keySet().stream(), second.keySet().stream())
          .distinct()
          .flatMap(key -> differences(name + " " + key, first.get(key), second.get(key)));
    }
    double[] old = numbers(before);
    double[] fresh = numbers(now);
    if (old.length == 0 || old.length != fresh.length) {
      return Objects.equals(before, now)
          ? Stream.empty()
          : Stream.of(name + " was " + before + " and is " + now);
    }
    double scale = Samples.of(old).map(Math::abs).max();
    double change = Samples.of(old.length, i -> Math.abs(fresh[i] - old[i])).max();
    return change <= TOLERANCE * scale + NOISE
        ? Stream.empty()
        : Stream.of("%s changed by %.3g of %.6g".formatted(name, change, scale));
  }

  /** None, unless it is a number or a list of them. */
  private static double[] numbers(JsonElement json) {
    List<JsonElement> all =
        json instanceof JsonArray array ? array.asList() : Collections.singletonList(json);
    return all.stream().allMatch(each -> each instanceof JsonPrimitive own && own.isNumber())
        ? all.stream().mapToDouble(JsonElement::getAsDouble).toArray()
        : new double[0];
  }
}
