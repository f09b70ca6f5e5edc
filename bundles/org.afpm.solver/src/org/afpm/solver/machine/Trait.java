package org.afpm.solver.machine;

/**
 * Something about a machine that version 1.0 could not describe. A contribution that knows nothing
 * of it would take the machine for a plainer one, so it is handed only machines whose traits it
 * understands. A minor release may add traits.
 */
public enum Trait {
  /** The {@link Phases} are not three in one set. */
  PHASES("other than three phases");

  private final String words;

  Trait(String words) {
    this.words = words;
  }

  /** What follows "a machine with" in a sentence. */
  public String words() {
    return words;
  }
}
