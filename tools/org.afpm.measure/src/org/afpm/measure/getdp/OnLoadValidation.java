package org.afpm.measure.getdp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.afpm.io.Decimals;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Result;

/** The fast solvers, run now, against stored 3D values on load. */
public final class OnLoadValidation implements Validation {
  private static final List<String> SOLVERS = List.of("slice-fem", "mec", "fourier", "subdomain");
  private static final double TORQUE_AIM = 2;
  private static final double INDUCTANCE_AIM = 5;
  private static final double COGGING_AIM = 20;
  private static final double COGGING_AIM_OF_TORQUE = 0.3;

  @Override
  public String title() {
    return "3D on load: torque, cogging and inductance";
  }

  @Override
  public String method() {
    StringBuilder text =
        new StringBuilder(
            """
        The references are results of the solver [`getdp`](methods/getdp.md) on its finest mesh below, not measurements.
        `tools/org.afpm.measure/references/getdp.txt` holds them with each machine's settings, and
        `./measure 3d ID REFINEMENT...` computes them again. He's and Tak's machines saturate; the others have linear
        steel. Inductances are incremental, at the working point. Ripple and cogging are peak to peak. The aim for
        cogging is 20 % of its own value or 0.3 % of the mean torque, whichever is more. A reference is as good as
        the change between its last two meshes.

        | Machine | Refinement | Unknowns | Flux linkage, Wb | Torque, N·m | Ripple, N·m | Cogging, N·m | Ld, mH | Lq, mH |
        |---|--:|--:|--:|--:|--:|--:|--:|--:|
        """);
    for (ReferenceTable.Entry entry : ReferenceTable.entries()) {
      for (ReferenceTable.Row row : entry.rows()) {
        ReferenceTable.Figures values = row.figures();
        text.append(
            DoubleStream.of(
                    values.fluxLinkage(),
                    values.torque(),
                    values.ripple(),
                    values.cogging(),
                    1e3 * values.inductanceD().orElseThrow(),
                    1e3 * values.inductanceQ().orElseThrow())
                .mapToObj(Decimals::brief)
                .collect(
                    Collectors.joining(
                        " | ",
                        "| %s | %s | %s | "
                            .formatted(
                                row == entry.rows().get(0) ? entry.title() : "",
                                Decimals.brief(row.refinement()),
                                row.unknowns()),
                        " |\n")));
      }
    }
    return text.toString();
  }

  @Override
  public List<Comparison> comparisons() {
    return SOLVERS.stream().flatMap(solver -> of(solver).stream()).toList();
  }

  /** The rows of one solver, on the machines that it treats. */
  public static List<Comparison> of(String solver) {
    List<Comparison> rows = new ArrayList<>();
    for (ReferenceTable.Entry entry : ReferenceTable.entries()) {
      Design design = entry.design("solver.id=" + solver);
      if (Designs.ENGINE.check(design).isEmpty()) {
        add(
            rows,
            entry.title().replaceFirst(",.*", ""),
            solver,
            entry.finest().figures(),
            Designs.run(design));
      }
    }
    return rows;
  }

  private static void add(
      List<Comparison> rows,
      String machine,
      String solver,
      ReferenceTable.Figures reference,
      Result result) {
    ReferenceTable.Figures own = ReferenceTable.Figures.of(result);
    rows.add(
        Comparison.of(
            machine + ": flux linkage", solver, reference.fluxLinkage(), own.fluxLinkage(), "Wb"));
    rows.add(
        Comparison.of(machine + ": torque", solver, reference.torque(), own.torque(), "N·m")
            .within(TORQUE_AIM));
    rows.add(Comparison.of(machine + ": ripple", solver, reference.ripple(), own.ripple(), "N·m"));
    if (reference.cogging() > 0 && result.find("cogging.peakToPeak").isPresent()) {
      rows.add(
          Comparison.of(machine + ": cogging", solver, reference.cogging(), own.cogging(), "N·m")
              .within(
                  Math.max(
                      COGGING_AIM,
                      COGGING_AIM_OF_TORQUE * reference.torque() / reference.cogging())));
    }
    own.inductanceD()
        .ifPresent(
            value ->
                rows.add(
                    Comparison.of(
                            machine + ": Ld",
                            solver,
                            reference.inductanceD().orElseThrow(),
                            value,
                            "H")
                        .within(INDUCTANCE_AIM)));
    own.inductanceQ()
        .ifPresent(
            value ->
                rows.add(
                    Comparison.of(
                            machine + ": Lq",
                            solver,
                            reference.inductanceQ().orElseThrow(),
                            value,
                            "H")
                        .within(INDUCTANCE_AIM)));
  }
}
