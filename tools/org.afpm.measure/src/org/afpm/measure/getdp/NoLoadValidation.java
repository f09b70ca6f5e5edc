package org.afpm.measure.getdp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.io.Decimals;
import org.afpm.io.UserFiles;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.solver.data.Result;

/** Stored results of the solver getdp against those of an independent 3D model. */
public final class NoLoadValidation implements Validation {
  private static final Path FILE =
      Designs.ROOT.resolve("tools/org.afpm.measure/references/getdp-no-load.txt");
  private static final double AIM = 1;

  @Override
  public String title() {
    return "`getdp` against an independent 3D model";
  }

  @Override
  public String method() {
    return """
        The references are those of the papers' machines at no load. Their model also runs in GetDP, but has a
        single conforming mesh, other grading and another iteration. Ours are stored results of the default mesh, which
        `./measure 3d no-load` computes again in a few minutes.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    Map<String, ReferenceCase> cases =
        ReferenceCase.papers().stream()
            .collect(Collectors.toMap(ReferenceCase::name, each -> each));
    return new String(UserFiles.read(FILE), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| "))
        .map(
            row ->
                Comparison.of(
                        row[0] + ": `" + row[1] + "`",
                        "getdp",
                        cases.get(row[0]).expected().get(row[1]),
                        Double.parseDouble(row[2]),
                        row[3])
                    .within(AIM))
        .toList();
  }

  /** Solves each machine at rotor angle 0, and stores the results. */
  public static void regenerate() {
    StringBuilder text =
        new StringBuilder(
            "# Format 1. Machine | key | value | unit, from './measure 3d no-load'.\n");
    for (ReferenceCase machine : ReferenceCase.papers()) {
      Result result =
          Designs.runNoLoad(
              Designs.create(machine.settings() + " solver.id=getdp getdp.positions=1"));
      for (String key : machine.expected().keySet()) {
        String row =
            String.join(
                " | ",
                machine.name(),
                key,
                Decimals.format(result.value(key), 5),
                result.scalars().get(key).unit());
        System.out.println(row);
        text.append(row).append('\n');
      }
    }
    UserFiles.write(FILE, text.toString());
  }
}
