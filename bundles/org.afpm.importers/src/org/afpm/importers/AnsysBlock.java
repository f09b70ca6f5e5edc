package org.afpm.importers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;

/** What stands between {@code $begin} and {@code $end} in an Ansys file. */
record AnsysBlock(String name, Map<String, String> values, List<AnsysBlock> children) {
  private static final int DEEPEST = 50;
  private static final Pattern SIMPLE = Pattern.compile("simple\\('(\\w+)',(.*)\\)");
  private static final Pattern LIST =
      Pattern.compile("'?(\\w+)'?(?:\\[\\s*(\\d+)\\s*:|\\()(.*)[)\\]]");

  private AnsysBlock(String name) {
    this(name, new HashMap<>(), new ArrayList<>());
  }

  /** A block without a name that holds those of the file. */
  static AnsysBlock parse(MaterialImporter.Request request) {
    Deque<AnsysBlock> open = new ArrayDeque<>(List.of(new AnsysBlock("")));
    List<String> lines = Numerals.lines(request);
    int next = 0;
    while (next < lines.size()) {
      String place = request.name() + ", line " + (next + 1);
      StringBuilder joined = new StringBuilder(lines.get(next++));
      while (next < lines.size() && lines.get(next - 1).endsWith("\\")) {
        joined.replace(joined.length() - 1, joined.length(), "\n").append(lines.get(next++));
      }
      String line = joined.toString();
      if (line.startsWith("$begin")) {
        AnsysBlock block = new AnsysBlock(unquoted(line.substring("$begin".length())));
        open.peek().children.add(block);
        open.push(block);
        Numerals.limit(open.size(), DEEPEST, place, "blocks within one another");
      } else if (!line.startsWith("$end")) {
        open.peek().add(line);
      } else if (open.size() == 1
          || !open.pop().name.equals(unquoted(line.substring("$end".length())))) {
        throw new InvalidInputException(
            place + ": " + Spelling.quote(line) + " does not end the block that is open.");
      }
    }
    if (open.size() > 1) {
      throw new InvalidInputException(
          request.name()
              + " is cut short: the block "
              + Spelling.quote(open.peek().name)
              + " has no $end.");
    }
    return open.pop();
  }

  private void add(String line) {
    Matcher simple = SIMPLE.matcher(line);
    Matcher list = LIST.matcher(line);
    int equals = line.indexOf('=');
    if (simple.matches()) {
      values.put(simple.group(1), unquoted(simple.group(2)));
    } else if (list.matches()) {
      values.put(list.group(1), list.group(3));
      if (list.group(2) != null) {
        values.put(list.group(1) + ".count", list.group(2));
      }
    } else if (equals > 0) {
      values.put(unquoted(line.substring(0, equals)), unquoted(line.substring(equals + 1)));
    }
  }

  private static String unquoted(String text) {
    String bare = text.strip();
    return bare.length() > 1 && bare.startsWith("'") && bare.endsWith("'")
        ? bare.substring(1, bare.length() - 1).replace("\\'", "'")
        : bare;
  }

  /** Empty if there is no such key. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  Optional<AnsysBlock> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** The blocks of that name at any depth. */
  Stream<AnsysBlock> all(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted));
  }
}
