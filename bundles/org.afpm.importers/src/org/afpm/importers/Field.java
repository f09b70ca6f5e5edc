package org.afpm.importers;

import org.afpm.io.Spelling;
import org.afpm.solver.data.Samples;

/**
 * A column of a material table.
 *
 * @param text its heading as the file has it
 * @param values NaN stands for an empty cell
 */
record Field(int position, String text, Heading heading, Samples values) {
  Quantity quantity() {
    return heading.quantity();
  }

  Field with(Heading changed) {
    return new Field(position, text, changed, values);
  }

  String describe() {
    return "column " + position + (text.isEmpty() ? "" : " (" + Spelling.quote(text) + ")");
  }
}
