package org.afpm.solver;

/** The number and the placing of the radial slices. */
public record Slicing(int count, Spacing spacing) {
  /** Where the slices lie. */
  public enum Spacing {
    /** At the points of a Gauss rule, which converges fastest. */
    GAUSS,
    /** In the middle of layers of equal width, as in He and others (2021). */
    EQUAL
  }
}
