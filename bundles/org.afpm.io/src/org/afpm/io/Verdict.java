package org.afpm.io;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;

/** How far a result can be trusted, in the words that the command, window and report share. */
public final class Verdict {
  private static final int UNCERTAINTY_DIGITS = 2;
  private static final String INCOMPLETE = ", incomplete";

  private Verdict() {}

  /** Such as "fails 2 of 8 checks (Hot spot, Voltage)". */
  public static String of(Result result) {
    int all = result.checks().size();
    if (all == 0) {
      return "not judged";
    }
    List<Check> worst = with(result.verdict(), result);
    String some =
        worst.stream()
            .map(Check::label)
            .collect(
                Collectors.joining(
                    ", ",
                    "%s of %s check%s (".formatted(worst.size(), all, all == 1 ? "" : "s"),
                    ")"));
    return switch (result.verdict()) {
      case PASS -> all == 1 ? "passes its check" : "passes all " + all + " checks";
      case UNKNOWN -> "undecided in " + some;
      case FAIL -> "fails " + some;
    };
  }

  /** One word or two for the same. */
  public static String brief(Result result) {
    return result.checks().isEmpty()
        ? "Not judged"
        : switch (result.verdict()) {
          case PASS -> "Passes";
          case UNKNOWN -> "Undecided";
          case FAIL -> "Fails";
        };
  }

  public static List<Check> with(Check.Status status, Result result) {
    return result.checks().stream().filter(check -> check.status() == status).toList();
  }

  /** The checks, the failed ones first. */
  public static List<Check> worstFirst(Result result) {
    return result.checks().stream().sorted(Comparator.comparing(Check::status).reversed()).toList();
  }

  /** The warnings to show beside the checks: those that no check says already. */
  public static List<String> otherWarnings(Result result) {
    List<String> said = result.checks().stream().map(Check::message).toList();
    return result.warnings().stream().filter(warning -> !said.contains(warning)).toList();
  }

  /** For a place without checks: the messages of the failed ones, then the other warnings. */
  public static List<String> sentences(Result result) {
    return Stream.concat(
            with(Check.Status.FAIL, result).stream().map(Check::message),
            result.warnings().stream())
        .distinct()
        .toList();
  }

  /** A figure's name, which says so if a part of it is missing. */
  public static String label(Scalar scalar) {
    return scalar.incomplete() && !scalar.label().endsWith(INCOMPLETE)
        ? scalar.label() + INCOMPLETE
        : scalar.label();
  }

  /** Such as " ± 0.05", to follow a figure's value; empty if it states no uncertainty. */
  public static String margin(Scalar scalar) {
    return scalar.uncertainty().isEmpty()
        ? ""
        : " ± " + Decimals.format(scalar.uncertainty().getAsDouble(), UNCERTAINTY_DIGITS);
  }

  /** For the column after the values, which so stay aligned: "± 0.05 N·m". */
  public static String marginAndUnit(Scalar scalar) {
    return (margin(scalar) + " " + unit(scalar)).strip();
  }

  /** Empty for a plain number. */
  public static String unit(Scalar scalar) {
    return scalar.unit().equals("1") ? "" : scalar.unit();
  }
}
