package org.afpm.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.afpm.charts.Chart;
import org.afpm.charts.Span;
import org.afpm.charts.Surface;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.geometry.Interval;
import org.afpm.geometry.solid.Unrolled;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.physics.Admission;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.machine.Machine;

/**
 * The flux density in one unrolled slice.
 *
 * @param solver the id of the solver that drew it
 * @param radius of the slice
 * @param map the flux density with the vector potential
 * @param outlines of iron, magnets and coils, in the map's millimetres
 */
public record SliceField(String solver, double radius, FieldMap map, List<Surface.Box> outlines) {
  /**
   * Finds the solver that can draw a design's slices: the named one, or else a quick built-in one.
   */
  public record Source(List<Simulation> candidates) {
    public Source {
      candidates = List.copyOf(candidates);
    }

    /** It only reads the design, and the result may go to any thread. */
    public static Source of(Engine engine, Design design, String preferred) {
      Machine machine = Snapshot.of(design).orRefuse();
      List<FieldSolver> solvers =
          new ArrayList<>(engine.contributions().of(ContributionKind.SOLVER));
      solvers.removeIf(
          solver ->
              !Contributions.builtIn(solver) && !solver.id().equals(preferred)
                  || solver.speed() == FieldSolver.Speed.SLOW
                  || Admission.objection(solver, machine).isPresent());
      solvers.sort(Comparator.comparing(solver -> !solver.id().equals(preferred)));
      return new Source(
          solvers.stream()
              .flatMap(solver -> prepared(engine, design, solver.id()).stream())
              .toList());
    }

    private static Optional<Simulation> prepared(Engine engine, Design design, String solver) {
      try {
        return Optional.of(engine.prepare(design, solver));
      } catch (InvalidInputException unfitSettings) {
        return Optional.empty();
      }
    }

    /** Nothing if no installed solver has such a picture for this design. */
    public Optional<SliceField> at(
        double radius, double rotorAngle, boolean loaded, Progress progress) {
      for (Simulation simulation : candidates) {
        Optional<FieldMap> map = simulation.sliceField(radius, rotorAngle, loaded, progress);
        if (map.isPresent()) {
          return Optional.of(
              new SliceField(
                  simulation.solver().contribution().id(),
                  radius,
                  map.get(),
                  outlines(simulation.machine(), radius, rotorAngle, map.get())));
        }
      }
      return Optional.empty();
    }
  }

  public SliceField {
    outlines = List.copyOf(outlines);
  }

  /** A round value for the last colour, which leaves out the peaks at the iron's corners. */
  public double ceiling() {
    double[] sorted = map.values().stream().filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? 1
        : Math.max(0.1, Math.ceil(10 * sorted[(int) (0.997 * (sorted.length - 1))]) / 10);
  }

  public Chart chart(double ceiling) {
    return Chart.of(Surface.smooth(map).upTo(ceiling).outlining(outlines))
        .titled(map.label() + " at Ø " + Decimals.millimetres(2 * radius))
        .drawnToScale();
  }

  private static List<Surface.Box> outlines(
      Machine machine, double radius, double rotorAngle, FieldMap map) {
    if (!map.x().unit().equals("mm") || !map.y().unit().equals("mm")) {
      return List.of();
    }
    double margin = machine.polePitch(radius);
    Interval window =
        new Interval(map.x().values().min() / 1e3 - margin, map.x().values().max() / 1e3 + margin);
    return Unrolled.of(machine, radius, window, rotorAngle).stream()
        .map(
            block ->
                new Surface.Box(
                    new Span(1e3 * block.x().from(), 1e3 * block.x().to()),
                    new Span(1e3 * block.z().from(), 1e3 * block.z().to())))
        .toList();
  }
}
