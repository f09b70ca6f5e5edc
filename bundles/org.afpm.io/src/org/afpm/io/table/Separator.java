package org.afpm.io.table;

/** What stands between the cells of a row. Where two fit a file equally well, the earlier wins. */
public enum Separator {
  AUTO('\0'),
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }
}
