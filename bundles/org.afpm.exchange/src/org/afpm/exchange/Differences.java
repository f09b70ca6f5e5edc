package org.afpm.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.charts.Chart;
import org.afpm.charts.ResultCharts;
import org.afpm.charts.Scale;
import org.afpm.charts.Surface;
import org.afpm.charts.Trace;
import org.afpm.io.Verdict;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What sets two runs apart. The first is the base, and the second the variant.
 *
 * @param parameters only those that differ
 * @param figures every figure of either run
 * @param charts the curves of both in one chart each, and the maps with their difference
 */
public record Differences(
    List<Setting> parameters, List<Figure> figures, Map<String, Chart> charts) {
  /** A parameter's two values; one is empty where it does not apply. */
  public record Setting(String key, String first, String second) {}

  /** A figure, of which a run may lack its value. */
  public record Figure(String caption, Optional<Scalar> first, Optional<Scalar> second) {
    /**
     * The change in percent of the base's size, where that has a meaning: not from a complete
     * figure to an incomplete one.
     */
    public OptionalDouble change() {
      if (first.isEmpty()
          || second.isEmpty()
          || first.get().value() == 0
          || first.get().incomplete() != second.get().incomplete()
          || !first.get().unit().equals(second.get().unit())) {
        return OptionalDouble.empty();
      }
      return OptionalDouble.of(
          100 * (second.get().value() - first.get().value()) / Math.abs(first.get().value()));
    }

    /** Whether the two differ by more than rounding. */
    public boolean changed() {
      return !first.equals(second) && Math.abs(change().orElse(1)) > 1e-7;
    }
  }

  public static Differences of(
      Design firstDesign, Result first, Design secondDesign, Result second) {
    List<Figure> figures = new ArrayList<>();
    for (String key : keys(Headlines.first(first).scalars(), second.scalars())) {
      Optional<Scalar> before = Optional.ofNullable(first.scalars().get(key));
      Optional<Scalar> after = Optional.ofNullable(second.scalars().get(key));
      // The label of an incomplete figure says so, which must not be said of the other.
      Scalar either =
          Stream.concat(before.stream(), after.stream())
              .min(Comparator.comparing(Scalar::incomplete))
              .orElseThrow();
      String units =
          Stream.concat(before.stream(), after.stream())
              .map(Scalar::unit)
              .distinct()
              .collect(Collectors.joining("; "));
      figures.add(new Figure(Scale.of(Verdict.label(either), units).caption(), before, after));
    }
    return new Differences(
        settings(firstDesign, secondDesign),
        figures,
        charts(ResultCharts.of(first), ResultCharts.of(second)));
  }

  private static List<Setting> settings(Design first, Design second) {
    Map<String, Input> before = Input.of(first);
    Map<String, Input> after = Input.of(second);
    List<Setting> changed = new ArrayList<>();
    for (String key : keys(before, after)) {
      String one = before.containsKey(key) ? before.get(key).value() : "";
      String other = after.containsKey(key) ? after.get(key).value() : "";
      if (!one.equals(other)) {
        changed.add(new Setting(key, one, other));
      }
    }
    for (Material one : first.getMaterials()) {
      second.getMaterials().stream()
          .filter(other -> other.getName().equals(one.getName()) && !EcoreUtil.equals(one, other))
          .forEach(
              other ->
                  changed.add(
                      new Setting("Data of " + one.getName(), "its own copy", "a different copy")));
    }
    return changed;
  }

  private static Map<String, Chart> charts(Map<String, Chart> first, Map<String, Chart> second) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (String key : keys(first, second)) {
      Chart one = first.get(key);
      Chart other = second.get(key);
      boolean alike =
          one != null && other != null && one.x().equals(other.x()) && one.y().equals(other.y());
      if (alike && one.surface().isEmpty()) {
        charts.put(
            key, one.withTraces(Stream.concat(marked(one, false), marked(other, true)).toList()));
        continue;
      }
      if (one != null) {
        charts.put(key + ":A", one.titled(one.title() + ", base"));
      }
      if (other != null) {
        charts.put(key + ":B", other.titled(other.title() + ", variant"));
      }
      if (alike) {
        difference(one.surface().orElseThrow().map(), other.surface().orElseThrow().map())
            .ifPresent(map -> charts.put(key, Chart.of(Surface.smooth(map))));
      }
    }
    return charts;
  }

  /** Single curves differ by colour; families keep their colours, and the variant's are dashed. */
  private static Stream<Trace> marked(Chart chart, boolean second) {
    boolean family = chart.traces().size() > 1;
    return IntStream.range(0, chart.traces().size())
        .mapToObj(
            i -> {
              Trace trace = chart.traces().get(i);
              Trace named =
                  trace.named(
                      family
                          ? trace.name() + (second ? ", variant" : ", base")
                          : second ? "Variant" : "Base");
              if (!family || trace.style() == Trace.Style.BARS) {
                return named.coloured(Trace.NEXT);
              }
              return named
                  .coloured(trace.colour() == Trace.NEXT ? i : trace.colour())
                  .styled(second ? Trace.Style.DASHED : trace.style());
            });
  }

  private static Optional<FieldMap> difference(FieldMap one, FieldMap other) {
    if (!one.x().equals(other.x())
        || !one.y().equals(other.y())
        || !one.unit().equals(other.unit())) {
      return Optional.empty();
    }
    Samples values =
        Samples.of(one.values().size(), i -> other.values().get(i) - one.values().get(i));
    return Optional.of(
        new FieldMap(
            one.label() + ", variant − base",
            one.unit(),
            one.x(),
            one.y(),
            values,
            Optional.empty()));
  }

  private static <T> Set<String> keys(Map<String, T> first, Map<String, T> second) {
    Set<String> keys = new LinkedHashSet<>(first.keySet());
    keys.addAll(second.keySet());
    return keys;
  }
}
