package org.afpm.solver.getdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.solver.SolverException;

/** A mesh in Gmsh's text format 2.2. */
final class Mesh {
  private static final int QUADRANGLE = 3;

  record Node(int number, double x, double y) {
    double radius() {
      return Math.hypot(x, y);
    }

    double angle() {
      return Math.atan2(y, x);
    }
  }

  record Element(int region, List<Node> nodes) {}

  private final List<String> nodeLines;
  private final List<String> elementLines;
  private final List<Element> elements = new ArrayList<>();

  Mesh(List<String> lines) {
    nodeLines = section(lines, "Nodes");
    elementLines = section(lines, "Elements");
    Map<Integer, Node> nodes = new HashMap<>();
    for (String line : nodeLines) {
      String[] words = line.split(" ");
      int number = Integer.parseInt(words[0]);
      nodes.put(
          number, new Node(number, Double.parseDouble(words[1]), Double.parseDouble(words[2])));
    }
    for (String line : elementLines) {
      int[] numbers = Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
      elements.add(
          new Element(
              numbers[3],
              Arrays.stream(numbers).skip(3L + numbers[2]).mapToObj(nodes::get).toList()));
    }
  }

  private static List<String> section(List<String> lines, String name) {
    int start = lines.indexOf("$" + name) + 2;
    int end = lines.indexOf("$End" + name);
    if (start < 2 || end <= start) {
      throw new SolverException("Gmsh wrote a mesh without " + name.toLowerCase(Locale.ROOT) + ".");
    }
    return lines.subList(start, end);
  }

  int size() {
    return elements.size();
  }

  Stream<Element> in(int... regions) {
    return elements.stream()
        .filter(element -> IntStream.of(regions).anyMatch(region -> region == element.region));
  }

  /** The file's text with further quadrangles, which are numbered on from the last element. */
  String with(List<Element> quadrangles) {
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
    text.append(nodeLines.size()).append('\n').append(String.join("\n", nodeLines));
    text.append("\n$EndNodes\n$Elements\n")
        .append(size() + quadrangles.size())
        .append('\n')
        .append(String.join("\n", elementLines));
    int number = size();
    for (Element element : quadrangles) {
      number++;
      text.append('\n')
          .append(number + " " + QUADRANGLE + " 2 " + element.region + " " + element.region);
      element.nodes.forEach(node -> text.append(' ').append(node.number));
    }
    return text.append("\n$EndElements\n").toString();
  }
}
