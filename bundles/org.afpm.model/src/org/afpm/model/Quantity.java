package org.afpm.model;

/** A number with or without a unit, or {@code auto}, exactly as the user typed it. */
public record Quantity(String text) {
  /** The word for a value that follows from the others. */
  public static final String AUTO = "auto";

  /** EMF reads files through this method. */
  public static Quantity valueOf(String text) {
    return new Quantity(text.strip());
  }

  @Override
  public String toString() {
    return text;
  }
}
