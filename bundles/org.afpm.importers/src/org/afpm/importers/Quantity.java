package org.afpm.importers;

/** What a column of a material table can hold. */
enum Quantity {
  FIELD,
  /** B or J. */
  FLUX,
  LOSS,
  FREQUENCY,
  TEMPERATURE,
  /** Known, and of no use here: permeability, apparent power, a part of the loss. */
  OTHER,
  UNKNOWN
}
