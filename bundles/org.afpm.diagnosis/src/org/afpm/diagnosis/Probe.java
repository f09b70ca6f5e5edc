package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;

/**
 * Where a voltage is taken.
 *
 * @param index from 0: of the coil, of the phase, or of the first of a line's two phases
 */
public record Probe(Kind kind, int index) {
  private static final String LETTERS = "abcuvw";
  private static final Pattern COIL = Pattern.compile("coil\\D*(\\d{1,6})");
  private static final Pattern PHASE = Pattern.compile("(?:.*phase|emf|[euv])?([abcuvw])n?");
  private static final Pattern LINE = Pattern.compile("(?:.*line|emf|[euv])?(ab|bc|ca|uv|vw|wu)");

  /** What a probe spans. */
  public enum Kind {
    /** One coil on its own. */
    COIL,
    /** A whole phase. */
    PHASE,
    /** From one terminal of a star to the next. */
    LINE
  }

  /** Reads a name such as "coil 4", "phase B", "Vb", "W" or "AB". */
  public static Optional<Probe> parse(String name) {
    String text = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.\\-–#]", "");
    Matcher coil = COIL.matcher(text);
    if (coil.find()) {
      return Optional.of(new Probe(Kind.COIL, Integer.parseInt(coil.group(1)) - 1));
    }
    Matcher line = LINE.matcher(text);
    Matcher found = line.matches() ? line : PHASE.matcher(text);
    return found.matches()
        ? Optional.of(
            new Probe(
                found == line ? Kind.LINE : Kind.PHASE,
                LETTERS.indexOf(found.group(1).charAt(0)) % 3))
        : Optional.empty();
  }

  /**
   * All coils of a machine: those of the first stator or face by rising angle, then those of a
   * second.
   */
  public static List<Probe> coils(Machine machine) {
    return IntStream.range(0, machine.winding().layout().coils().size() * machine.windingSets())
        .mapToObj(i -> new Probe(Kind.COIL, i))
        .toList();
  }

  /** The three phases. */
  public static List<Probe> phases() {
    return IntStream.range(0, 3).mapToObj(i -> new Probe(Kind.PHASE, i)).toList();
  }

  /**
   * One coil of each phase, as near to 120° apart as can be. They show a fault's direction and the
   * sense of rotation.
   */
  public static List<Probe> advised(Machine machine) {
    List<WindingLayout.Coil> coils = machine.winding().layout().coils();
    List<Integer> chosen = new ArrayList<>();
    for (int third = 0; third < 3; third++) {
      int place = third * coils.size() / 3;
      chosen.add(
          IntStream.range(0, coils.size())
              .boxed()
              .filter(
                  i ->
                      chosen.stream()
                          .noneMatch(other -> coils.get(other).phase() == coils.get(i).phase()))
              .min(Comparator.comparingInt(i -> Math.abs(i - place)))
              .orElseThrow());
    }
    return chosen.stream().sorted().map(i -> new Probe(Kind.COIL, i)).toList();
  }

  /** The name that {@link #parse} reads. */
  public String label() {
    return switch (kind) {
      case COIL -> "coil " + (index + 1);
      case PHASE -> "phase " + "ABC".charAt(index);
      case LINE -> "line " + "ABCA".substring(index, index + 2);
    };
  }
}
