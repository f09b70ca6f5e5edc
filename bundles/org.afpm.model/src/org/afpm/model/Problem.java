package org.afpm.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.afpm.solver.InvalidInputException;

/** Why a design cannot be solved: the parameter to look at, and a whole sentence for the user. */
public record Problem(String key, String message) {
  /** Ends with all the problems in one message, if there are any. */
  public static void refuse(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(describe(problems));
    }
  }

  /** Ends with the sentence, if there is one. */
  public static void refuse(Optional<String> fault) {
    if (fault.isPresent()) {
      throw new InvalidInputException(fault.get());
    }
  }

  /** The messages, one a line. */
  public static String describe(List<Problem> problems) {
    return problems.stream().map(Problem::message).collect(Collectors.joining("\n"));
  }
}
