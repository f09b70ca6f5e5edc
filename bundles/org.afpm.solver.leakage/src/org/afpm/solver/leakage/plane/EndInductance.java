package org.afpm.solver.leakage.plane;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;

/**
 * What end turns and fringing add to the phase inductance: that of the winding's strongest waves
 * with the ends, less that in radial slices. The steel is as saturated as the magnets' field leaves
 * it.
 */
final class EndInductance {
  private static final int SOLVED_WAVES = 4;

  private record Source(int order, double importance) {}

  final Grid whole;
  final Grid sliced;
  private final CrossSection section;
  private final CurrentWaves currents;
  private final Waves magnets;

  EndInductance(CrossSection section, Waves magnets) {
    this.section = section;
    this.magnets = magnets;
    currents = new CurrentWaves(section);
    whole = Grid.forWinding(section, false);
    sliced = Grid.forWinding(section, true);
  }

  /** In H, of all waves. */
  double total(Progress progress) {
    Machine machine = section.machine;
    int slots = machine.winding().layout().slots();
    // Teeth cannot tell a wave from its aliases, which the lowest of them stands for.
    int highest = machine.stator().slotted() ? slots / 2 : 2 * Math.max(slots, machine.poles());
    List<Source> sources =
        IntStream.rangeClosed(1, highest)
            .mapToObj(this::source)
            .sorted(Comparator.comparingDouble(Source::importance).reversed())
            .toList();
    double sum = 0;
    double solved = 0;
    for (Source source : sources.subList(0, Math.min(SOLVED_WAVES, sources.size()))) {
      if (source.importance > 0.02 * sources.get(0).importance) {
        progress.checkCancelled();
        sum += of(source.order);
        solved += source.importance;
      }
    }
    return sum * sources.stream().mapToDouble(Source::importance).sum() / solved;
  }

  /** In H, of the wave with so many periods round the machine. */
  double of(int order) {
    return inductance(whole, order) - inductance(sliced, order);
  }

  /** A wave's energy in open air rises with its order. */
  private Source source(int order) {
    double shape =
        currents.inAir()
            ? new TurnDensity(section.machine, true).inAir(section.machine.meanRadius(), order)
            : 1;
    return new Source(order, order * Math.pow(currents.amplitude(order) * shape, 2));
  }

  private double inductance(Grid grid, int order) {
    Waves field = new Waves(section, grid, List.of(new Wave(order, false)));
    field.freezeAs(magnets, SteelLaw.Permeability::incremental);
    double[] profile = currents.profile(field, order);
    double amplitude = currents.amplitude(order);
    currents.drive(field, 0, profile, amplitude);
    field.solveLinear();
    return currents.linkage(field, 0, profile, amplitude);
  }
}
