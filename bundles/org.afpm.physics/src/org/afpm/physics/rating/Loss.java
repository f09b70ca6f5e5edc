package org.afpm.physics.rating;

/** The losses that are told apart. */
public enum Loss {
  /** That of the resistance to direct current. */
  COPPER("copper"),
  /** Skin and proximity effect of the winding's own current. */
  CURRENT_DISPLACEMENT("AC copper"),
  /** Eddy currents that the magnets' field drives in the conductors. */
  WINDING_EDDY("AC copper"),
  /** That of the currents which the EMF drives round a delta or between parallel paths. */
  CIRCULATING("circulating"),
  TEETH("stator core"),
  STATOR_YOKE("stator core"),
  ROTOR_IRON("rotor iron"),
  MAGNET("magnet"),
  WINDAGE("windage"),
  BEARING("bearing");

  private final String word;

  Loss(String word) {
    this.word = word;
  }

  /** What stands before "loss" in a sentence. */
  public String word() {
    return word;
  }

  /** Whether the terminals feed this loss. All others brake the shaft. */
  public boolean electrical() {
    return this == COPPER || this == CURRENT_DISPLACEMENT;
  }
}
