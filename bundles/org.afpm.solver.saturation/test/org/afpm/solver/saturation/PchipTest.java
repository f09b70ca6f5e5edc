package org.afpm.solver.saturation;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.afpm.solver.material.MagnetisationCurve.MU_0;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afpm.engine.ContributionKind;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.PchipValidation;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.Saturation;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.material.MagnetisationCurve;
import org.junit.jupiter.api.Test;

/** The monotone cubic and the permeability iteration. */
class PchipTest {
  private static final Saturation PCHIP =
      Designs.ENGINE.contributions().find(ContributionKind.SATURATION, "pchip").orElseThrow();
  private static final MagnetisationCurve STEEL =
      Designs.machine(Designs.example("tak", "")).stator().coreCurve();

  /** Iron parts in series with a gap of unit area, under a magnetomotive force. */
  private record Core(double force, double gap, Samples lengths, Samples areas)
      implements Saturation.Circuit {
    @Override
    public List<MagnetisationCurve> parts() {
      return Collections.nCopies(lengths.size(), STEEL);
    }

    @Override
    public double[] fluxDensities(double[] permeabilities) {
      double air = gap;
      for (int i = 0; i < permeabilities.length; i++) {
        air += lengths.get(i) / (permeabilities[i] * areas.get(i));
      }
      double flux = MU_0 * force / air;
      return areas.map(area -> flux / area).toArray();
    }
  }

  @Test
  void reproducesTaksTables() {
    assertMet(new PchipValidation().comparisons());
  }

  @Test
  void takesTheSecantPermeability() {
    // So short a part leaves the gap's 1.5 T as it is. The slope there would give 62.
    Core core = new Core(1.5e-3 / MU_0, 1e-3, Samples.of(1e-9), Samples.of(1));
    assertWithin(2, 881, PCHIP.relativePermeabilities(core, Options.DEFAULTS)[0]);
  }

  /** From far below the knee to a hundred times past it, with next to no gap to steady the flux. */
  @Property(tries = 2000, seed = "11")
  void satisfiesAmperesLawAtAnySaturation(@ForAll long seed) {
    Random random = new Random(seed);
    int parts = 1 + random.nextInt(4);
    Core core =
        new Core(
            Math.pow(10, 6 * random.nextDouble()),
            Math.pow(10, -2 - 3 * random.nextDouble()),
            Samples.of(parts, i -> 0.002 + 0.1 * random.nextDouble()),
            Samples.of(parts, i -> 0.1 + random.nextDouble()));
    double[] densities = core.fluxDensities(PCHIP.relativePermeabilities(core, Options.DEFAULTS));
    double force = densities[0] * core.areas.get(0) * core.gap / MU_0;
    for (int i = 0; i < parts; i++) {
      force += STEEL.fieldStrength(densities[i]) * core.lengths.get(i);
    }
    assertWithin(1e-3, core.force, force);
  }

  @Property(tries = 150, seed = "13")
  void convergesInHeavilySaturatedMachines(@ForAll long seed) {
    Design design =
        new RandomDesigns(seed)
            .next(
                "solver.id=mec solver.leakage=none solver.slices=2 rotor.yokeThickness=0.3 stator.yokeThickness=0.5");
    Simulation simulation = Designs.ENGINE.prepare(design);
    Current rated = simulation.machine().operation().current();
    List<Current> loads = List.of(Current.ofRms(30 * rated.rms(), seed % 7));
    Sweep sweep = simulation.solve(SolveRequest.Scope.FULL, loads, Progress.NONE).loads().get(0);
    Inductance inductance = sweep.inductance().orElseThrow();
    assertTrue(sweep.fluxLinkage(0).finite() && inductance.d() > 0 && inductance.q() > 0);
  }
}
