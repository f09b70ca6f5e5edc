package org.afpm.io.table;

/** The mark before a number's fraction. The other one may group thousands. */
public enum DecimalMark {
  AUTO,
  POINT,
  COMMA
}
