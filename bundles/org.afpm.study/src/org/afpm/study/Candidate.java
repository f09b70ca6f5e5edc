package org.afpm.study;

import java.io.Serializable;
import java.util.List;

/** A design to solve: its row's number, from 1, and the value of each variable. */
public record Candidate(long row, List<String> values) implements Serializable {
  public Candidate {
    values = List.copyOf(values);
  }
}
