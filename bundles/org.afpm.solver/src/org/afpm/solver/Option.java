package org.afpm.solver;

import java.util.List;

/** A setting of a contribution. Forms, {@code --set} and studies offer it without further code. */
public sealed interface Option {
  /** The part after the contribution's id: letters and digits. */
  String key();

  /** A few words for a form. */
  String label();

  /** A sentence or two for a tool tip. */
  String help();

  /** A real number in the stated unit, which is empty for a plain number. */
  record Real(
      String key, String label, String help, String unit, double standard, double min, double max)
      implements Option {}

  /** A whole number. */
  record Whole(String key, String label, String help, int standard, int min, int max)
      implements Option {}

  /** One of a few words. The first is the default. */
  record Choice(String key, String label, String help, List<String> choices) implements Option {
    /** Refuses an empty list of choices. */
    public Choice {
      choices = List.copyOf(choices);
      if (choices.isEmpty()) {
        throw new IllegalArgumentException("Option " + key + " has no choices");
      }
    }
  }

  /** A switch, which is off by default. Its texts are {@code true} and {@code false}. */
  record Flag(String key, String label, String help) implements Option {}

  /** One line of text, which the contribution checks itself. The default may be empty. */
  record Text(String key, String label, String help, String standard) implements Option {}

  /**
   * A file that an analysis or an exporter reads through its {@link Context}. Other kinds cannot
   * have one, since a design holds all that decides its results.
   */
  record File(String key, String label, String help, Content content, boolean required)
      implements Option {
    /** What the file holds. */
    public enum Content {
      /** Numbers. The product adds the options {@code separator} and {@code decimal} for them. */
      TABLE,
      /** Anything else. */
      OTHER
    }
  }
}
