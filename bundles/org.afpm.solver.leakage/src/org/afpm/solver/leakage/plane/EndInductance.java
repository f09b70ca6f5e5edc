package org.afpm.solver.leakage.plane;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * What end turns and fringing add to the phase inductance: the energy of the winding's strongest
 * waves with the ends, less that in radial slices. The currents enter as a source field T with curl
 * T = J, which points along the axis inside a coil, or round the machine inside a toroidal one.
 */
final class EndInductance {
  private static final int SOLVED_WAVES = 4;

  /** One wave of the balanced currents, with the square of its amplitude for 1 A peak. */
  private record Source(int order, double square, double importance) {}

  private final CrossSection section;
  private final Machine machine;
  private final WindingLayout layout;
  private final CoilShape shape;

  EndInductance(CrossSection section) {
    this.section = section;
    machine = section.machine;
    layout = machine.winding().layout();
    shape = new CoilShape(machine);
  }

  /** In H. The steel is as saturated as the magnets' field leaves it. */
  double of(Waves magnets, Progress progress) {
    // Teeth cannot tell a wave from its aliases, which the lowest of them stands for.
    int highest =
        machine.stator().slotted()
            ? layout.slots() / 2
            : 2 * Math.max(layout.slots(), machine.poles());
    List<Source> sources =
        IntStream.rangeClosed(1, highest)
            .mapToObj(this::source)
            .sorted(Comparator.comparingDouble(Source::importance).reversed())
            .toList();
    Grid whole = Grid.forWinding(section, false);
    Grid sliced = Grid.forWinding(section, true);
    double sum = 0;
    double solved = 0;
    for (Source source : sources.subList(0, Math.min(SOLVED_WAVES, sources.size()))) {
      if (source.importance > 0.02 * sources.get(0).importance) {
        progress.checkCancelled();
        sum +=
            source.square
                * (energy(whole, source.order, magnets) - energy(sliced, source.order, magnets));
        solved += source.importance;
      }
    }
    double all = sources.stream().mapToDouble(Source::importance).sum();
    // The energy is (π/2)·μ0·∫ h·b r dr dz for each gap, and (3/4)·L for 1 A peak.
    return 2
        * Math.PI
        / 3
        * MagnetisationCurve.MU_0
        * machine.topology().gaps()
        * sum
        * all
        / solved;
  }

  private Source source(int order) {
    boolean loops = !machine.stator().slotted() && !layout.toroidal();
    List<WindingLayout.Side> places =
        loops
            ? layout.coils().stream().map(coil -> layout.sides(coil).get(0)).toList()
            : layout.sides();
    double square = 0;
    for (int sense = -1; sense <= 1; sense += 2) {
      Complex sum = Complex.ZERO;
      for (WindingLayout.Side side : places) {
        sum =
            sum.add(
                Harmonics.turn(
                        sense * order * layout.slotAngle(side.slot())
                            - side.phase() * 2 * Math.PI / 3)
                    .multiply(side.direction()));
      }
      square += Math.pow(sum.abs() * shape.ampereTurns() / (2 * Math.PI), 2);
    }
    if (loops) {
      double profile = new TurnDensity(machine, true).inAir(machine.meanRadius(), order);
      return new Source(order, square, square * profile * profile * order);
    }
    double half =
        order * shape.across(0, machine.meanRadius()).length() / (2 * machine.meanRadius());
    // The magnetomotive force: on the teeth, or of coil sides that have a width.
    square *=
        Math.pow(
            (machine.stator().slotted() ? 1 / section.pitchFactor(order) : Math.sin(half) / half)
                / order,
            2);
    return new Source(order, square, square * order);
  }

  /** ∫ h·b r dr dz for a source of amplitude 1. */
  private double energy(Grid grid, int order, Waves magnets) {
    Waves wave = new Waves(section, grid, order);
    wave.freezeAs(magnets, SteelLaw.Permeability::incremental);
    TurnDensity turns = new TurnDensity(machine, grid.sliced);
    Interval coil = shape.axialExtent();
    int along = layout.toroidal() ? Medium.TANGENTIAL : Medium.AXIAL;
    for (Point point : wave.points) {
      double source = 0;
      if (layout.toroidal()) {
        source = order / point.radius * turns.roundYoke(point.radius, point.z);
      } else if (coil.contains(point.z)) {
        source =
            (machine.stator().slotted()
                    ? turns.roundTeeth(point.radius)
                    : turns.inAir(point.radius, order))
                / coil.length();
      }
      point.offset[along] = point.tangent[along] * source;
    }
    wave.solveLinear();
    return wave.integrate(
        point ->
            Vectors.dot(point.field, point.flux)
                + point.offset[along] / point.tangent[along] * point.flux[along]);
  }
}
