package org.afpm.measure;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.afpm.engine.KeyHelp;

/** The reference pages, from the command's help and the model's declarations. */
public final class ReferencePages {
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");

  private ReferencePages() {}

  /** Each page's text by its file. */
  public static Map<Path, String> all() {
    return Map.of(
        Designs.ROOT.resolve("docs/commands.md"),
        commands(),
        Designs.ROOT.resolve("docs/parameters.md"),
        parameters());
  }

  private static String commands() {
    StringBuilder page =
        new StringBuilder(
            """
        # Commands

        `./measure reference` writes this page from the command's own help. [Parameters](parameters.md)
        lists the keys of `--set`, and [output](output.md) what is printed.

        Every command takes `--debug`, which adds the stack trace to a failure. Progress goes to standard
        error, and only on a terminal. Under `--json`, standard output is one JSON value.

        | Variable | Meaning |
        |---|---|
        | `JAVA_HOME` | The Java to use in place of the one on the path |
        | `AFPM_JAVA_OPTS` | Options for Java, such as `-Xmx8g` |
        | `AFPM_WORKSPACE` | The workbench's workspace; by default `~/afpm-workspace` |
        | `AFPM_PLUGINS` | The plug-in folder; by default `~/.afpm/plugins` |
        | `AFPM_USER_LIBRARY`, `AFPM_LIBRARIES` | Your own and your team's [material libraries](materials.md#libraries) |
        | `AFPM_SPARK`, `AFPM_SPARK_OPTS` | How studies reach [Spark](spark.md) |
        | `AFPM_GMSH`, `AFPM_GETDP` | The programs of [getdp](methods/getdp.md), if they are not on the path |
        """);
    addHelp(page, "");
    return page.toString();
  }

  private static void addHelp(StringBuilder page, String command) {
    StringWriter help = new StringWriter();
    org.afpm.cli.Main.run(
        (command + " --help").strip().split(" "),
        new PrintWriter(help),
        new PrintWriter(help),
        false);
    String text =
        help.toString()
            .replace("\r", "")
            .replaceAll("(?m)^ +(--debug|-h, --help) .*\n", "")
            .replace(" [-h] [--debug]", "");
    page.append("\n## afpm%s\n\n```text\n%s```\n".formatted(command, text));
    if (text.contains("\nCommands:\n")) {
      String list = text.substring(text.indexOf("\nCommands:\n")).split("\n\n")[0];
      SUBCOMMAND
          .matcher(list)
          .results()
          .forEach(found -> addHelp(page, command + " " + found.group(1)));
    }
  }

  private static String parameters() {
    StringBuilder page =
        new StringBuilder(
            """
        # Parameters

        The keys of `--set`, `afpm set`, studies and the editor. `./measure reference` writes this page
        from the model, and `afpm parameters` prints it with the options of your plug-ins.

        Plain numbers are in the unit of their range. Another unit may follow (`airGap=0.04in`), and a
        decimal comma is read too. A value past its range is refused.
        """);
    Map<String, List<KeyHelp>> groups =
        KeyHelp.all(Designs.ENGINE).stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        each.key().contains(".")
                            ? each.key().substring(0, each.key().indexOf('.'))
                            : "machine",
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.forEach(
        (group, keys) -> {
          page.append("\n## " + group + "\n\n| Key | Values | Meaning |\n|---|---|---|\n");
          keys.forEach(
              each ->
                  page.append(
                      "| `%s` | %s | %s |\n"
                          .formatted(
                              each.key(), each.values(), each.meaning().replace("|", "\\|"))));
        });
    return page.toString();
  }
}
