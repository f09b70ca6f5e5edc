package org.afpm.measure.field;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;

/** Two built motors with printed windings. */
public final class PcbMotorsValidation implements Validation {
  @Override
  public String title() {
    return "Measured PCB motors";
  }

  @Override
  public String method() {
    return """
        `examples/metu.afpm` and `examples/ghent.afpm` name their sources and list each assumed input.

        The outline of the METU coils is not published, and the result depends on it. The example ends
        them at the magnets' outer diameter of 92 mm, as the authors' scripts do for the other windings
        of the same motor. The second row shows coils that fill the board up to its 98 mm instead.
        The authors' own 3D finite elements give 8.80 V.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    for (String solver : List.of("slice-fem", "fourier", "mec")) {
      rows.add(
          Comparison.of(
                  "METU: phase EMF at 2000 rpm, peak of the fundamental",
                  solver,
                  9.09,
                  metu("solver.id=" + solver),
                  "V")
              .within(5));
      if (rows.size() == 1) {
        rows.add(
            Comparison.of(
                "METU: the same with coils out to 98 mm",
                solver,
                9.09,
                metu("winding.outerDiameter=98"),
                "V"));
      }
      rows.add(
          Comparison.of("Ghent: peak line EMF over speed", solver, 0.031, ghent(solver), "V·s/rad")
              .within(5));
    }
    return rows;
  }

  private static double metu(String settings) {
    return Designs.runNoLoad(Designs.example("metu", settings)).value("backEmf.fundamental");
  }

  private static double ghent(String solver) {
    Design design = Designs.example("ghent", "solver.id=" + solver);
    Result result = Designs.runNoLoad(design);
    Samples a = result.series().get("backEmf").y().values();
    Samples b = result.series().get("backEmf.phaseB").y().values();
    return Samples.of(a.size(), i -> a.get(i) - b.get(i)).max()
        / Designs.machine(design).operation().speed();
  }
}
