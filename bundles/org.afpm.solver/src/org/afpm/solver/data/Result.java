package org.afpm.solver.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Named figures, curves and maps, in the order in which they were added, with warnings on them and
 * the checks that judge them.
 */
public record Result(
    Map<String, Scalar> scalars,
    Map<String, Series> series,
    Map<String, FieldMap> maps,
    List<String> warnings,
    List<Check> checks) {
  /** A result with nothing in it. */
  public static final Result EMPTY = builder().build();

  /** Copies the collections, keeping their order. */
  public Result {
    scalars = Collections.unmodifiableMap(new LinkedHashMap<>(scalars));
    series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    maps = Collections.unmodifiableMap(new LinkedHashMap<>(maps));
    warnings = List.copyOf(warnings);
    checks = List.copyOf(checks);
  }

  /** A result without checks. */
  public Result(
      Map<String, Scalar> scalars,
      Map<String, Series> series,
      Map<String, FieldMap> maps,
      List<String> warnings) {
    this(scalars, series, maps, warnings, List.of());
  }

  /** Starts an empty result. */
  public static Builder builder() {
    return new Builder();
  }

  /** A scalar's value in its own unit, or nothing if the result lacks it. */
  public OptionalDouble find(String key) {
    Scalar scalar = scalars.get(key);
    return scalar == null ? OptionalDouble.empty() : OptionalDouble.of(scalar.value());
  }

  /**
   * A scalar's value in its own unit.
   *
   * @throws NoSuchElementException if the result lacks it
   */
  public double value(String key) {
    return find(key).orElseThrow(() -> new NoSuchElementException("The result has no " + key));
  }

  /** The check with an id, if the result has it. */
  public Optional<Check> check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst();
  }

  /** The worst status of all checks. A result without checks has not been judged. */
  public Check.Status verdict() {
    return checks.stream()
        .map(Check::status)
        .max(Comparator.naturalOrder())
        .orElse(Check.Status.UNKNOWN);
  }

  /** Collects the parts of a result. A later entry replaces an earlier one with the same key. */
  public static final class Builder {
    private final Map<String, Scalar> scalars = new LinkedHashMap<>();
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, FieldMap> maps = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final Map<String, Check> checks = new LinkedHashMap<>();

    private Builder() {}

    /** Adds a figure. */
    public Builder scalar(String key, String label, double value, String unit) {
      return scalar(key, new Scalar(label, value, unit));
    }

    /** Adds a figure. */
    public Builder scalar(String key, Scalar value) {
      scalars.put(key, value);
      return this;
    }

    /** Adds a check. Of two with the same id the worse one stays, or else the later. */
    public Builder check(Check check) {
      checks.merge(
          check.id(),
          check,
          (first, later) -> first.status().compareTo(later.status()) > 0 ? first : later);
      return this;
    }

    /** Adds a curve. */
    public Builder series(String key, Series value) {
      series.put(key, value);
      return this;
    }

    /** Adds a map. */
    public Builder map(String key, FieldMap value) {
      maps.put(key, value);
      return this;
    }

    /** Adds a sentence on why a figure may be off, unless it is there already. */
    public Builder warning(String text) {
      warnings.add(text);
      return this;
    }

    /** Adds all of another result. */
    public Builder add(Result other) {
      scalars.putAll(other.scalars);
      series.putAll(other.series);
      maps.putAll(other.maps);
      warnings.addAll(other.warnings);
      other.checks.forEach(this::check);
      return this;
    }

    /**
     * Takes over the checks and the warnings of a run that this result rests on. Of several runs
     * that fail one check, only the first says so.
     */
    public Builder doubtsOf(Result run) {
      List<String> said =
          run.checks.stream()
              .filter(
                  check ->
                      checks.containsKey(check.id())
                          && checks.get(check.id()).status() == check.status())
              .map(Check::message)
              .toList();
      run.warnings.stream().filter(text -> !said.contains(text)).forEach(this::warning);
      run.checks.stream().filter(check -> !said.contains(check.message())).forEach(this::check);
      return this;
    }

    /** The result so far. */
    public Result build() {
      return new Result(scalars, series, maps, List.copyOf(warnings), List.copyOf(checks.values()));
    }
  }
}
