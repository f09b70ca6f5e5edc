package org.afpm.measure.field;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.solver.data.Result;

/**
 * A machine with its no-load values from 3D finite elements.
 *
 * @param settings words of the form key=value
 * @param expected by the key of each result
 */
public record NoLoadCase(String name, String settings, Map<String, Double> expected) {
  private static final Map<String, Double> AIMS =
      Map.of(
          "airGapFluxDensity.fundamental",
          1.0,
          "toothFlux.fundamental",
          1.5,
          "fluxPerPole",
          1.5,
          "axialForce",
          3.0);

  /** The machines of He, Gong and Tak. */
  public static List<NoLoadCase> papers() {
    return read("papers.txt");
  }

  /** Short, coreless and heavily saturated machines. */
  public static List<NoLoadCase> hard() {
    return read("hard.txt");
  }

  private static List<NoLoadCase> read(String resource) {
    try (InputStream in = NoLoadCase.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(NoLoadCase::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static NoLoadCase parse(String line) {
    String[] parts = line.split(" \\| ");
    Map<String, Double> expected = new LinkedHashMap<>();
    Designs.settings(parts[2]).forEach((key, value) -> expected.put(key, Double.valueOf(value)));
    return new NoLoadCase(parts[0], parts[1], expected);
  }

  /** Those of the values that a solver gives, beside its own, without aims. */
  public List<Comparison> against(String solver) {
    Result result = Designs.runNoLoad(Designs.create(settings + " solver.id=" + solver));
    return expected.keySet().stream()
        .filter(result.scalars()::containsKey)
        .map(
            key ->
                Comparison.of(
                    name + ": `" + key + "`",
                    solver,
                    expected.get(key),
                    result.value(key),
                    result.scalars().get(key).unit()))
        .toList();
  }

  /** The same for the default solver, with the aims that it is held to. */
  List<Comparison> againstSliceFem() {
    return against("slice-fem").stream()
        .map(
            row ->
                AIMS.keySet().stream()
                    .filter(row.subject()::contains)
                    .findFirst()
                    .map(key -> row.within(AIMS.get(key)))
                    .orElse(row))
        .toList();
  }
}
