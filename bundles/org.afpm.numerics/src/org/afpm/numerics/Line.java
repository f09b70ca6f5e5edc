package org.afpm.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A one-dimensional finite-element basis of {@link Lobatto} functions. The functions are numbered
 * element by element: first that of the element's left end, then its inner ones by degree. The
 * function of the last right end comes last.
 */
public final class Line {
  /** A linear form on the basis: the weights of the functions that it involves. */
  public record Weights(int[] functions, double[] values) {
    public double apply(IntToDoubleFunction coefficient) {
      double sum = 0;
      for (int i = 0; i < functions.length; i++) {
        sum += values[i] * coefficient.applyAsDouble(functions[i]);
      }
      return sum;
    }
  }

  private final double[] nodes;
  private final int[] first;

  /** Takes the rising ends of the elements, and each element's degree by its index. */
  public Line(double[] nodes, IntUnaryOperator degree) {
    this.nodes = nodes.clone();
    first = new int[nodes.length];
    for (int element = 0; element + 1 < nodes.length; element++) {
      first[element + 1] = first[element] + degree.applyAsInt(element);
    }
  }

  public int elements() {
    return nodes.length - 1;
  }

  /** The number of functions. */
  public int size() {
    return first[elements()] + 1;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double width(int element) {
    return nodes[element + 1] - nodes[element];
  }

  public double middle(int element) {
    return (nodes[element] + nodes[element + 1]) / 2;
  }

  public int degree(int element) {
    return first[element + 1] - first[element];
  }

  /** The number of the function that is an element's {@link Lobatto} function of a mode. */
  public int function(int element, int mode) {
    return mode < 2 ? first[element + mode] : first[element] + mode - 1;
  }

  /** The element that holds a place; the first or the last for one outside. */
  public int elementAt(double at) {
    int found = Arrays.binarySearch(nodes, at);
    return Math.max(0, Math.min(elements() - 1, found < 0 ? -found - 2 : found));
  }

  /** The value at a place. */
  public Weights value(double at) {
    return mean(at, at);
  }

  /** The slope at a place; at a node, that on its right. */
  public Weights slope(double at) {
    return meanSlope(at, at);
  }

  /** The mean value over a stretch, which may have no length. */
  public Weights mean(double from, double to) {
    return weights(
        from,
        to,
        (mode, a, b, width) ->
            to == from
                ? Lobatto.value(mode, a)
                : Lobatto.integral(mode, a, b) * width / (to - from));
  }

  /** The mean slope over a stretch, which may have no length. */
  public Weights meanSlope(double from, double to) {
    return weights(
        from,
        to,
        (mode, a, b, width) ->
            to == from
                ? Lobatto.slope(mode, a) / width
                : (Lobatto.value(mode, b) - Lobatto.value(mode, a)) / (to - from));
  }

  /** The weight of one mode on the part of an element between two local coordinates. */
  private interface ModeWeight {
    double of(int mode, double from, double to, double width);
  }

  private Weights weights(double from, double to, ModeWeight weight) {
    int low = elementAt(from);
    int high = elementAt(to);
    int[] functions = IntStream.rangeClosed(first[low], first[high + 1]).toArray();
    double[] values = new double[functions.length];
    for (int element = low; element <= high; element++) {
      double width = width(element);
      double a = Math.max(0, Math.min(1, (from - nodes[element]) / width));
      double b = Math.max(0, Math.min(1, (to - nodes[element]) / width));
      for (int mode = 0; mode <= degree(element); mode++) {
        values[function(element, mode) - first[low]] += weight.of(mode, a, b, width);
      }
    }
    return new Weights(functions, values);
  }
}
