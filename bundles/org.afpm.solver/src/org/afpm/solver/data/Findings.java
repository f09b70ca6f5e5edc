package org.afpm.solver.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What an analysis found. Start with {@link #of}: a minor release may add components.
 *
 * @param result figures, curves, maps, warnings and checks
 * @param summary the answer in a sentence or two; it may be empty
 * @param words answers that are no numbers, by their keys, for scripts
 * @param tables to be saved as CSV, by their keys
 * @param plots the charts that show it best, the main one first; without any, those of the result
 *     do
 */
public record Findings(
    Result result,
    String summary,
    Map<String, String> words,
    Map<String, Table> tables,
    List<Plot> plots) {
  /** Copies the collections, keeping their order, and refuses any null. */
  public Findings {
    Objects.requireNonNull(result, "result");
    Objects.requireNonNull(summary, "summary");
    words = ordered(words);
    tables = ordered(tables);
    plots = List.copyOf(plots);
  }

  /** A result and nothing else. */
  public static Findings of(Result result) {
    return new Findings(result, "", Map.of(), Map.of(), List.of());
  }

  /** The same with a summary. */
  public Findings withSummary(String text) {
    return new Findings(result, text, words, tables, plots);
  }

  /** The same with one more word. */
  public Findings withWord(String key, String word) {
    return new Findings(result, summary, plus(words, key, word), tables, plots);
  }

  /** The same with one more table. */
  public Findings withTable(String key, Table table) {
    return new Findings(result, summary, words, plus(tables, key, table), plots);
  }

  /** The same with further plots. */
  public Findings withPlots(List<Plot> more) {
    return new Findings(
        result, summary, words, tables, Stream.concat(plots.stream(), more.stream()).toList());
  }

  private static <T> Map<String, T> ordered(Map<String, T> entries) {
    entries.forEach(
        (key, value) ->
            Objects.requireNonNull(
                value, "the value of " + Objects.requireNonNull(key, "a key") + " is null"));
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  private static <T> Map<String, T> plus(Map<String, T> entries, String key, T value) {
    Map<String, T> all = new LinkedHashMap<>(entries);
    all.put(key, value);
    return all;
  }
}
