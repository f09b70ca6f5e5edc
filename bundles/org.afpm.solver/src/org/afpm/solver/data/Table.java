package org.afpm.solver.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Numbers in columns of equal length, under a name for people. */
public record Table(String label, List<Column> columns) {
  /** One column. Its unit may be empty, and NaN stands for an empty cell. */
  public record Column(String name, String unit, Samples values) {
    /** Refuses any null. */
    public Column {
      Objects.requireNonNull(name, "name");
      Objects.requireNonNull(unit, "unit");
    }

    /** As in "speed (rpm)". */
    public String heading() {
      return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
  }

  /** Refuses a table without columns, or with columns of different lengths. */
  public Table {
    Objects.requireNonNull(label, "label");
    columns = List.copyOf(columns);
    if (columns.stream().map(column -> column.values.size()).distinct().count() != 1) {
      throw new IllegalArgumentException(label + " needs columns of one length");
    }
  }

  /** The length of each column. */
  public int rows() {
    return columns.get(0).values.size();
  }

  /** The first column of a name, in upper or lower case. */
  public Optional<Column> column(String name) {
    return columns.stream().filter(column -> column.name.equalsIgnoreCase(name)).findFirst();
  }
}
