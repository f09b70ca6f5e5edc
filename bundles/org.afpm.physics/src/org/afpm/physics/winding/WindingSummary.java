package org.afpm.physics.winding;

import org.afpm.geometry.Symmetry;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.WindingLayout;

/** The figures of a winding layout. */
public final class WindingSummary {
  private static final int HIGHEST_HARMONIC = 25;

  private WindingSummary() {}

  public static Result of(WindingLayout layout) {
    int pairs = layout.polePairs();
    Symmetry symmetry = Symmetry.of(layout);
    Result.Builder result =
        Result.builder().scalar("windingFactor", "Winding factor", layout.factor(pairs), "1");
    for (int order = 3; order <= 13; order += 2) {
      result.scalar(
          "windingFactor." + order,
          "Winding factor, harmonic " + order,
          factor(layout, order * pairs),
          "1");
    }
    Samples harmonics = Samples.of(HIGHEST_HARMONIC / 2 + 1, i -> 2 * i + 1);
    Samples orders = Samples.of(Math.min(2 * layout.slots() + pairs, 13 * pairs + 24), i -> i + 1);
    result
        .scalar(
            "slotsPerPoleAndPhase",
            "Slots per pole and phase",
            layout.slots() / ((double) layout.phases().belts() * pairs),
            "1")
        .scalar("span", "Coil span in slots", layout.span(), "1")
        .scalar("coils", "Coils", layout.coils().size(), "1")
        .scalar("periodicity", "Repeats round the machine", symmetry.periodicity(), "1")
        .scalar("antiperiodic", "Antiperiodic (1 is yes)", symmetry.antiperiodic() ? 1 : 0, "1")
        .scalar("sectors", "Symmetry sectors", symmetry.sectors(), "1")
        .scalar(
            "parallelPaths.max", "Most parallel paths", StarOfSlots.maxParallelPaths(layout), "1")
        .scalar(
            "cogging.order", "Cogging cycles in a revolution", symmetry.coggingOrder() * pairs, "1")
        .series(
            "windingFactor.spectrum",
            Series.bars(
                "Winding factors",
                new Axis("Electrical order", "1", harmonics),
                new Axis(
                    "Winding factor",
                    "1",
                    harmonics.map(order -> factor(layout, (int) order * pairs)))))
        .series(
            "mmf.spectrum",
            Series.bars(
                "MMF of all phases",
                new Axis("Mechanical order", "1", orders),
                new Axis(
                    "Share of the working wave",
                    "%",
                    orders.map(order -> 100 * mmf(layout, (int) order) / mmf(layout, pairs)))));
    for (int layer = 0; layer < layout.layers(); layer++) {
      double[] phases = new double[layout.slots()];
      for (WindingLayout.Side side : layout.sides()) {
        if (side.layer() == layer) {
          phases[side.slot()] = side.direction() * (side.phase() + 1);
        }
      }
      result.series(
          "layout.layer" + (layer + 1),
          Series.bars(
              "Layer " + (layer + 1),
              new Axis("Slot", "1", Samples.of(phases.length, slot -> slot + 1)),
              new Axis("Phase, signed by direction", "1", Samples.of(phases))));
    }
    if (symmetry.sectors() == 1) {
      result.warning("The winding does not repeat, so the pull on the rotor has a tilting moment.");
    }
    return result.build();
  }

  private static double factor(WindingLayout layout, int order) {
    double factor = layout.factor(order);
    return factor < 1e-9 ? 0 : factor;
  }

  /** The stronger of the two waves of a mechanical order that balanced currents drive. */
  private static double mmf(WindingLayout layout, int order) {
    double strongest = 0;
    for (int sense = -1; sense <= 1; sense += 2) {
      double re = 0;
      double im = 0;
      for (WindingLayout.Side side : layout.sides()) {
        double angle =
            sense * order * layout.slotAngle(side.slot()) - layout.phases().lag(side.phase());
        re += side.direction() * Math.cos(angle);
        im += side.direction() * Math.sin(angle);
      }
      strongest = Math.max(strongest, Math.hypot(re, im));
    }
    return strongest < 1e-9 ? 0 : strongest / order;
  }
}
