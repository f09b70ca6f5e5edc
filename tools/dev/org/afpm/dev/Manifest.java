package org.afpm.dev;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The headers of a manifest in their order, written with one clause to a line. */
final class Manifest {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  private final Map<String, String> headers = new LinkedHashMap<>();

  Manifest(String text) {
    text.replaceAll("\\R ", "")
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.split(": ?", 2))
        .forEach(
            parts -> {
              if (parts.length < 2) {
                throw new Failure("a manifest has a line that is no header: " + parts[0]);
              }
              headers.put(parts[0], parts[1]);
            });
  }

  /** The package or bundle that a clause is about. */
  static String subject(String clause) {
    return clause.split(";", 2)[0].strip();
  }

  List<String> clauses(String header) {
    return CLAUSE
        .matcher(headers.getOrDefault(header, ""))
        .results()
        .map(found -> found.group().strip())
        .toList();
  }

  /** Leaves the header out if there are no clauses. */
  void set(String header, Collection<String> clauses) {
    if (clauses.isEmpty()) {
      headers.remove(header);
    } else {
      headers.put(header, String.join(",\n ", clauses));
    }
  }

  String text() {
    return headers.entrySet().stream()
        .map(header -> header.getKey() + ": " + header.getValue() + "\n")
        .collect(Collectors.joining());
  }
}
