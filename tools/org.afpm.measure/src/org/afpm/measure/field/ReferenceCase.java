package org.afpm.measure.field;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.solver.data.Result;

/**
 * A machine with values from outside, as one line of a text file gives it.
 *
 * @param settings words of the form key=value
 * @param expected by the key of each result
 * @param uncertainty in percent, of those values that state one
 * @param assumed the keys of the settings that the source does not give
 */
public record ReferenceCase(
    String name,
    String settings,
    Map<String, Double> expected,
    Map<String, Double> uncertainty,
    List<String> assumed) {
  /** The machines of He, Gong and Tak at no load. */
  public static List<ReferenceCase> papers() {
    return read("papers.txt");
  }

  /** Short, coreless and heavily saturated machines at no load. */
  public static List<ReferenceCase> hard() {
    return read("hard.txt");
  }

  /** Two saturated machines on load. */
  public static List<ReferenceCase> onLoad() {
    return read("on-load.txt");
  }

  static List<ReferenceCase> read(String resource) {
    try (InputStream in = ReferenceCase.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(ReferenceCase::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads "name | settings | key=value±percent ... | assumed keys". */
  public static ReferenceCase parse(String line) {
    String[] parts = line.split(" \\| ");
    Map<String, Double> expected = new LinkedHashMap<>();
    Map<String, Double> uncertainty = new LinkedHashMap<>();
    Designs.settings(parts[2])
        .forEach(
            (key, text) -> {
              String[] numbers = text.split("±");
              expected.put(key, Double.valueOf(numbers[0]));
              if (numbers.length > 1) {
                uncertainty.put(key, Double.valueOf(numbers[1]));
              }
            });
    return new ReferenceCase(
        parts[0],
        parts[1],
        expected,
        uncertainty,
        parts.length > 3 ? List.of(parts[3].split(" ")) : List.of());
  }

  /** The same values for a machine with further settings. */
  public ReferenceCase with(String more) {
    return new ReferenceCase(name, settings + " " + more, expected, uncertainty, assumed);
  }

  /** The same machine less some values, for a solver that is known not to give them. */
  public ReferenceCase without(String... keys) {
    Map<String, Double> rest = new LinkedHashMap<>(expected);
    rest.keySet().removeAll(List.of(keys));
    return new ReferenceCase(name, settings, rest, uncertainty, assumed);
  }

  /** The result of a solver at no load. */
  Result solve(String solver) {
    return Designs.runNoLoad(Designs.create(settings + " solver.id=" + solver));
  }

  /**
   * Each value beside that of a solver at no load, without aims.
   *
   * @throws NoSuchElementException if the solver does not give one of them
   */
  public List<Comparison> against(String solver) {
    Result result = solve(solver);
    return expected.keySet().stream().map(key -> compare(key, solver, result)).toList();
  }

  public Comparison compare(String key, String solver, Result result) {
    double value =
        result
            .find(key)
            .orElseThrow(
                () ->
                    new NoSuchElementException(
                        "%s gives no %s for %s".formatted(solver, key, name)));
    return Comparison.of(
        name + ": `" + key + "`",
        solver,
        expected.get(key),
        value,
        result.scalars().get(key).unit());
  }
}
