package org.afpm.study;

import java.io.Serializable;

/** A key with its unit, which is empty for a plain number or a word. */
public record StudyColumn(String key, String unit) implements Serializable {
  /** Such as {@code torque.mean [N·m]}. */
  public String header() {
    return unit.isEmpty() ? key : key + " [" + unit + "]";
  }

  static StudyColumn parse(String header) {
    int bracket = header.indexOf(" [");
    return bracket < 0 || !header.endsWith("]")
        ? new StudyColumn(header, "")
        : new StudyColumn(
            header.substring(0, bracket), header.substring(bracket + 2, header.length() - 1));
  }
}
