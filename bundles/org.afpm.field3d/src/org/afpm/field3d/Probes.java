package org.afpm.field3d;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/**
 * The spots at which the no-load field at rotor angle 0 is read, and the figures that follow from
 * them.
 */
final class Probes {
  private static final int SAMPLES_PER_POLE = 120;
  private static final GaussRule ARC_RULE = GaussRule.of(24);

  /** At these two radii of a ring, a quadratic element's field is accurate to one order more. */
  private static final GaussRule RADIAL_RULE = GaussRule.of(2);

  /** A sum of weighted axial flux densities, by the index of each spot. */
  private record Sum(Map<Integer, Double> weights) {
    Sum() {
      this(new TreeMap<>());
    }

    double of(Samples axial) {
      return weights.entrySet().stream()
          .mapToDouble(term -> term.getValue() * axial.get(term.getKey()))
          .sum();
    }
  }

  private final BlockMesh model;
  private final Machine machine;
  private final Pole pole;
  private final List<Spot> spots = new ArrayList<>();
  private final Map<Double, List<Sum>> circles = new TreeMap<>();
  private final Sum poleFlux = new Sum();
  private final Sum magnetFlux = new Sum();

  Probes(BlockMesh model) {
    this.model = model;
    machine = model.machine();
    pole = new Pole(machine);
    // The planes are moved off the elements' faces, into the stator's air.
    double nudge = 1e-4 * model.sizes().gap().length();
    addCircles(Stack.readingPlane(machine) + (Stack.of(machine).coreless() ? -nudge : nudge));
    if (!machine.stator().slotted()) {
      addPlane(
          poleFlux,
          new Interval(machine.innerRadius(), machine.outerRadius()),
          Stack.facePlane(machine) - nudge,
          radius -> Math.PI / machine.poles(),
          radius -> -machine.winding().layout().axisShift() / machine.polePairs());
      addPlane(
          magnetFlux,
          pole.radii(),
          machine.magnets().thickness() / 2 + nudge,
          pole::halfAngle,
          pole::skewAt);
    }
  }

  private Stream<Interval> rings(Interval range) {
    double[] radii = model.radii();
    return IntStream.range(1, radii.length)
        .mapToObj(i -> new Interval(radii[i - 1], radii[i]))
        .filter(ring -> range.contains(ring.middle()));
  }

  private void addCircles(double z) {
    double mean = Slices.readingRadius(machine);
    NavigableSet<Double> accurate =
        rings(Slices.range(machine))
            .flatMap(
                ring -> Stream.of(ring.at(RADIAL_RULE.point(0)), ring.at(RADIAL_RULE.point(1))))
            .collect(Collectors.toCollection(TreeSet::new));
    accurate.forEach(radius -> addCircle(radius, Map.of(radius, 1.0), z));
    Double inner = accurate.lower(mean);
    Double outer = accurate.ceiling(mean);
    if (inner != null && outer != null) {
      double share = (mean - inner) / (outer - inner);
      addCircle(mean, new TreeMap<>(Map.of(inner, 1 - share, outer, share)), z);
    }
  }

  /** Blends the field of some radii along the magnets' skewed edges. */
  private void addCircle(double radius, Map<Double, Double> sources, double z) {
    int count = SAMPLES_PER_POLE * model.symmetry().poles();
    List<Sum> samples = Stream.generate(Sum::new).limit(count).toList();
    for (int i = 0; i < count; i++) {
      Sum sample = samples.get(i);
      double angle = model.sectorAngle() * i / count - pole.skewAt(radius);
      sources.forEach(
          (source, weight) ->
              add(sample, new Spot(source, angle + pole.skewAt(source), z), weight));
    }
    circles.put(radius, samples);
  }

  private void addPlane(
      Sum flux,
      Interval range,
      double z,
      DoubleUnaryOperator halfAngle,
      DoubleUnaryOperator centre) {
    for (Interval ring : rings(range).toList()) {
      for (int i = 0; i < RADIAL_RULE.size(); i++) {
        double radius = ring.at(RADIAL_RULE.point(i));
        double half = halfAngle.applyAsDouble(radius);
        for (int j = 0; j < ARC_RULE.size(); j++) {
          add(
              flux,
              new Spot(
                  radius, centre.applyAsDouble(radius) + half * (2 * ARC_RULE.point(j) - 1), z),
              RADIAL_RULE.weight(i) * ring.length() * ARC_RULE.weight(j) * 2 * half * radius);
        }
      }
    }
  }

  /** A spot of the stator is turned into its sector, and off that sector's first face. */
  private void add(Sum sum, Spot spot, double weight) {
    boolean inStator = spot.z() > model.sizes().gap().middle();
    Spot moved = spot.turned(1e-7);
    int sectors = inStator ? (int) Math.floor(moved.angle() / model.sectorAngle()) : 0;
    sum.weights.put(spots.size(), weight * model.sign(sectors));
    spots.add(moved.turned(-sectors * model.sectorAngle()));
  }

  Position position() {
    return new Position(0, Current.ZERO, Position.Extra.FIGURES, spots);
  }

  /** Takes the solution of {@link #position}. */
  void addFigures(FieldSolution.Builder solution, Solved solved) {
    Samples axial = solved.readings().get(0).axial();
    solved.figures().forEach(solution::quantity);
    circles.forEach(
        (radius, samples) ->
            solution.gapField(
                new GapCircle(
                    radius,
                    model.symmetry().poles(),
                    Samples.of(samples.size(), i -> samples.get(i).of(axial)))));
    if (!machine.stator().slotted()) {
      solution.quantity(FieldQuantity.FLUX_PER_POLE, poleFlux.of(axial));
      solution.quantity(
          FieldQuantity.LEAKAGE_COEFFICIENT, magnetFlux.of(axial) / poleFlux.of(axial));
    }
  }
}
