package org.afpm.measure.getdp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.io.UserFiles;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;

/** The stored 3D values of some machines on load, each at several meshes. */
public final class ReferenceTable {
  private static final Path FILE =
      Designs.ROOT.resolve("tools/org.afpm.measure/references/getdp.txt");

  /** In percent. */
  private static final double SAME_MESH = 0.2;

  private static final double SAME_DETAIL = 0.5;

  /** The figures of one run. Ripple and cogging are peak to peak, in N·m. */
  record Figures(
      double fluxLinkage,
      double torque,
      double ripple,
      double cogging,
      OptionalDouble inductanceD,
      OptionalDouble inductanceQ) {
    static Figures of(Result result) {
      double torque = result.value("torque.mean");
      return new Figures(
          result.value("fluxLinkage.fundamental"),
          torque,
          result.value("torque.ripple") * torque / 100,
          result.find("cogging.peakToPeak").orElse(0),
          result.find("inductance.d"),
          result.find("inductance.q"));
    }
  }

  record Row(double refinement, long unknowns, Figures figures) {
    static Row parse(String line) {
      Samples n = Samples.valueOf(line);
      return new Row(
          n.get(0),
          (long) n.get(1),
          new Figures(
              n.get(2),
              n.get(3),
              n.get(4),
              n.get(5),
              OptionalDouble.of(n.get(6)),
              OptionalDouble.of(n.get(7))));
    }

    String line() {
      return String.format(Locale.ROOT, "%-5s %7d", Decimals.brief(refinement), unknowns)
          + DoubleStream.of(
                  figures.fluxLinkage,
                  figures.torque,
                  figures.ripple,
                  figures.cogging,
                  figures.inductanceD.orElseThrow(),
                  figures.inductanceQ.orElseThrow())
              .mapToObj(value -> " %11s".formatted(Decimals.format(value, 5)))
              .collect(Collectors.joining());
    }
  }

  /** A machine with its rows, from the coarsest mesh to the finest. */
  record Entry(String id, String title, List<String> settings, List<Row> rows) {
    static Entry parse(String paragraph) {
      List<String> lines = paragraph.lines().toList();
      String[] head = lines.get(0).split(" ", 3);
      return new Entry(
          head[1],
          head[2],
          lines.stream()
              .filter(line -> line.startsWith("set "))
              .map(line -> line.substring(4))
              .toList(),
          lines.stream()
              .filter(line -> Character.isDigit(line.charAt(0)))
              .map(Row::parse)
              .toList());
    }

    Design design(String moreSettings) {
      return Designs.create(String.join(" ", settings) + " " + moreSettings);
    }

    /** The title up to its first comma. */
    String name() {
      return title.replaceFirst(",.*", "");
    }

    Row finest() {
      return rows.get(rows.size() - 1);
    }

    private String paragraphWith(Row row) {
      Stream<Row> others = rows.stream().filter(old -> old.refinement != row.refinement);
      return Stream.of(
              Stream.of("machine " + id + " " + title),
              settings.stream().map(line -> "set " + line),
              Stream.concat(others, Stream.of(row))
                  .sorted(Comparator.comparingDouble(Row::refinement))
                  .map(Row::line))
          .flatMap(lines -> lines)
          .collect(Collectors.joining("\n"));
    }
  }

  private ReferenceTable() {}

  /** Those of a machine, with its positions given to {@code fem3d}. */
  public static String settings(String id) {
    return String.join(" ", entry(id).settings).replace("getdp.", "fem3d.");
  }

  static List<Entry> entries() {
    return paragraphs().stream().skip(1).map(Entry::parse).toList();
  }

  static Entry entry(String id) {
    return entries().stream()
        .filter(entry -> entry.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    id + " is not one of " + entries().stream().map(Entry::id).toList()));
  }

  /**
   * Solves one machine at each refinement, in one process at a time, and stores each row as soon as
   * it is known.
   */
  public static void regenerate(String id, List<String> refinements) {
    for (String refinement : refinements) {
      Result result =
          Designs.run(
              entry(id).design("solver.id=getdp getdp.processes=1 getdp.refinement=" + refinement));
      Row row =
          new Row(
              Decimals.parse(refinement),
              (long) result.value("getdp.unknowns"),
              Figures.of(result));
      System.out.println(id + " " + row.line());
      UserFiles.write(
          FILE,
          paragraphs().stream()
              .map(
                  old ->
                      old.startsWith("machine " + id + " ")
                          ? Entry.parse(old).paragraphWith(row)
                          : old)
              .collect(Collectors.joining("\n\n", "", "\n")));
    }
  }

  /**
   * The figures of {@code fem3d} beside a stored row, on the same mesh. An inductance takes the
   * slope of the last Newton step, and a ripple is a small difference of torques that each stop
   * short of the steel's curve. So they have a wider aim.
   */
  public static List<Comparison> builtIn(String id, double refinement) {
    Entry entry = entry(id);
    String name = entry.name() + ": ";
    Figures stored =
        entry.rows.stream()
            .filter(row -> row.refinement == refinement)
            .findFirst()
            .orElseThrow()
            .figures;
    Figures own =
        Figures.of(
            Designs.withoutStandIn(
                    Designs.create(settings(id) + " fem3d.refinement=" + refinement), "fem3d")
                .run(false, Progress.NONE)
                .result());
    return List.of(
            Comparison.of(
                name + "flux linkage", "fem3d", stored.fluxLinkage, own.fluxLinkage, "Wb"),
            Comparison.of(name + "torque", "fem3d", stored.torque, own.torque, "N·m"),
            Comparison.of(name + "ripple", "fem3d", stored.ripple, own.ripple, "N·m"),
            Comparison.of(
                name + "Ld",
                "fem3d",
                stored.inductanceD.orElseThrow(),
                own.inductanceD.orElseThrow(),
                "H"),
            Comparison.of(
                name + "Lq",
                "fem3d",
                stored.inductanceQ.orElseThrow(),
                own.inductanceQ.orElseThrow(),
                "H"))
        .stream()
        .map(
            row ->
                row.within(
                    row.unit().equals("H") || row.subject().endsWith("ripple")
                        ? SAME_DETAIL
                        : SAME_MESH))
        .toList();
  }

  private static List<String> paragraphs() {
    return List.of(
        new String(UserFiles.read(FILE), StandardCharsets.UTF_8).strip().split("\\R\\R"));
  }
}
