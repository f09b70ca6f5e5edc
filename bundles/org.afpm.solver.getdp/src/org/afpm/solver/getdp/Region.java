package org.afpm.solver.getdp;

/** The numbers by which the mesh and {@code machine.pro} name their regions. */
final class Region {
  static final int AIR = 1;
  static final int GAP = 2;
  static final int COILS = 3;
  static final int ROTOR_IRON = 4;
  static final int CORE = 5;
  static final int WOUND_CORE = 6;
  static final int FIXED = 10;
  static final int SECTOR_START = 11;
  static final int SECTOR_END = 12;
  static final int ROTOR_FACE = 13;
  static final int STATOR_FACE = 14;
  static final int FIRST_MAGNET = 100;
  static final int FIRST_MULTIPLIER = 1000;

  private Region() {}
}
