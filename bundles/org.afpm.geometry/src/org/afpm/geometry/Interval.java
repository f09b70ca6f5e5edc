package org.afpm.geometry;

/** A stretch of radius, angle or axial position. */
public record Interval(double from, double to) {
  /** An interval without length. */
  public static Interval point(double at) {
    return new Interval(at, at);
  }

  /** One of a number of equal parts. */
  public Interval part(int index, int count) {
    return new Interval(at((double) index / count), at((index + 1.0) / count));
  }

  public double length() {
    return to - from;
  }

  public double middle() {
    return (from + to) / 2;
  }

  /** The place at a share of the length. */
  public double at(double share) {
    return from + share * length();
  }

  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  /** The common part, whose length is not positive if there is none. */
  public Interval overlap(Interval other) {
    return new Interval(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** The shortest interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(from, other.from), Math.max(to, other.to));
  }

  /** The area of the ring between two radii. */
  public double ringArea() {
    return Math.PI * (to * to - from * from);
  }

  /** An interval of a length round its middle. */
  public static Interval around(double middle, double length) {
    return new Interval(middle - length / 2, middle + length / 2);
  }

  public Interval moved(double by) {
    return new Interval(from + by, to + by);
  }

  public Interval times(double factor) {
    return new Interval(factor * from, factor * to);
  }

  /** The value itself, or the end beyond which it lies. */
  public double nearest(double value) {
    return Math.max(from, Math.min(to, value));
  }
}
