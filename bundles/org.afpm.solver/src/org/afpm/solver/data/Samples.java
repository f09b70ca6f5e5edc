package org.afpm.solver.data;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** An immutable array of numbers. */
public final class Samples {
  private final double[] values;

  private Samples(double[] values) {
    this.values = values;
  }

  /** Copies the values. */
  public static Samples of(double... values) {
    return new Samples(values.clone());
  }

  /** The values of a function of the index. */
  public static Samples of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return new Samples(values);
  }

  /** Reads what {@link #toString} wrote. */
  public static Samples valueOf(String text) {
    StringTokenizer words = new StringTokenizer(text);
    return of(words.countTokens(), index -> Double.parseDouble(words.nextToken()));
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** One value, counted from 0. */
  public double get(int index) {
    return values[index];
  }

  /** A copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  /** The values in order. */
  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  /** The function applied to each value. */
  public Samples map(DoubleUnaryOperator function) {
    return of(values.length, index -> function.applyAsDouble(values[index]));
  }

  /** Each value times the factor. */
  public Samples times(double factor) {
    return map(value -> value * factor);
  }

  /** The arithmetic mean. */
  public double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The root of the mean square. */
  public double rms() {
    return Math.sqrt(map(value -> value * value).mean());
  }

  /** The least value. */
  public double min() {
    return stream().min().orElseThrow();
  }

  /** The greatest value. */
  public double max() {
    return stream().max().orElseThrow();
  }

  /** Whether no value is infinite or NaN. */
  public boolean finite() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Samples samples && Arrays.equals(values, samples.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The values with spaces between them, each with the digits that restore it exactly. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (double value : values) {
      String digits = Double.toString(value);
      text.add(digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits);
    }
    return text.toString();
  }
}
