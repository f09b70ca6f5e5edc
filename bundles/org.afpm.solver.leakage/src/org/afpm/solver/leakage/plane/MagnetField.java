package org.afpm.solver.leakage.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Line;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;

/**
 * The magnets' field on one grid, as a few odd harmonics. Each figure is right up to a constant
 * factor, which the ratio between two grids cancels.
 */
final class MagnetField {
  private static final int RADIAL_PARTS = 12;

  private final CrossSection section;
  private final Machine machine;
  private final Stack stack;
  private final List<Wave> waves = new ArrayList<>();

  /** The fundamental sets the steel's saturation, and the other harmonics see it frozen. */
  MagnetField(CrossSection section, Grid grid, int highestHarmonic, Progress progress) {
    this.section = section;
    machine = section.machine;
    stack = section.stack;
    for (int harmonic = 1; harmonic <= highestHarmonic; harmonic += 2) {
      Wave wave = new Wave(section, grid, harmonic * machine.polePairs());
      for (Point point : wave.points) {
        if (stack.magnets().contains(point.z)) {
          System.arraycopy(
              section.remanence(point.radius, point.z, harmonic), 0, point.offset, 0, 3);
        }
      }
      if (harmonic == 1) {
        wave.solveSaturating(progress);
      } else {
        wave.solveFrozen(fundamental());
      }
      waves.add(wave);
    }
  }

  Wave fundamental() {
    return waves.get(0);
  }

  double gapField(double radius) {
    return fundamental().axialField(radius, Stack.readingPlane(machine));
  }

  /** In the teeth's steel, over the rows next to half the slot depth. */
  double toothFlux() {
    Line z = fundamental().grid.z;
    double middle = stack.slots().from() + machine.stator().slotDepth() / 2;
    double margin = 1e-6 * stack.slots().length();
    double below = middle - z.node(z.elementAt(middle - margin));
    double above = Math.max(0, z.node(z.elementAt(middle + margin) + 1) - middle);
    // The two rows' means are weighted so that a flux which varies evenly is read at their border.
    return fundamental()
        .integrate(
            point -> {
              double weight =
                  point.z < middle
                      ? point.z > middle - below ? (above < margin ? 1 : above) / below : 0
                      : point.z < middle + above ? below / above : 0;
              return weight * skewed(point.radius, 1) * point.steelFlux(Medium.AXIAL);
            });
  }

  double poleFlux() {
    double plane = Stack.facePlane(machine);
    Interval radii = fundamental().grid.sliced ? Slices.range(machine) : section.core;
    return sum(
        wave -> (harmonic(wave) % 4 == 1 ? 2.0 : -2.0) / wave.order * wave.fluxInto(plane, radii));
  }

  /** The remanence's part is exact, since its harmonics fall too slowly to be summed. */
  double magnetFlux() {
    double height = stack.magnets().middle();
    double recoil = machine.magnets().material().recoilPermeability();
    DoubleUnaryOperator perRadius =
        radius -> {
          double remanent =
              section.pole.pieces(radius).stream()
                  .filter(piece -> piece.z().contains(height))
                  .mapToDouble(
                      piece ->
                          machine.remanence() * Math.cos(piece.lean()) * piece.angle().length())
                  .sum();
          double half = section.pole.halfAngle(radius);
          return remanent
              + recoil
                  * sum(
                      wave ->
                          2
                              * Math.sin(wave.order * half)
                              / wave.order
                              * wave.axialField(radius, height));
        };
    return overRadii(
        fundamental().grid.sliced ? Slices.range(machine) : section.pole.radii(), perRadius);
  }

  /** Maxwell's stress, averaged over the half of the gap next to the magnets. */
  double attraction() {
    Interval air = stack.gap().part(0, 2);
    return sum(
        wave ->
            wave.integrate(
                point ->
                    air.contains(point.z)
                        ? 2 * Math.pow(point.flux[Medium.AXIAL], 2)
                            - Vectors.dot(point.flux, point.flux)
                        : 0));
  }

  /** A phase's flux linkage of an odd order, as a cosine about the winding's axis. */
  double linkage(int harmonic) {
    Wave wave = waves.get(harmonic / 2);
    TurnDensity turns = new TurnDensity(machine, wave.grid.sliced);
    if (machine.winding().layout().toroidal()) {
      return wave.integrate(
          point ->
              turns.roundYoke(point.radius, point.z)
                  * skewed(point.radius, harmonic)
                  * point.flux[Medium.TANGENTIAL]
                  / point.radius);
    }
    if (machine.stator().slotted()) {
      return wave.integrate(
          point ->
              stack.slots().contains(point.z)
                  ? turns.roundTeeth(point.radius)
                      * skewed(point.radius, harmonic)
                      * point.flux[Medium.AXIAL]
                  : 0);
    }
    List<CoilShape.Layer> layers = new CoilShape(machine).layers(0);
    DoubleUnaryOperator perRadius =
        radius -> {
          double mean = 0;
          for (CoilShape.Layer layer : layers) {
            mean += layer.share() * wave.meanAxialField(radius, layer.z());
          }
          return mean * skewed(radius, harmonic) * turns.inAir(radius, wave.order);
        };
    return distribution(harmonic) * overRadii(turns.radii(), perRadius);
  }

  /** The mean over a phase's coils of the harmonic's cosine about the winding's axis. */
  private double distribution(int harmonic) {
    WindingLayout layout = machine.winding().layout();
    double axis = layout.axis();
    return layout.coils().stream()
        .filter(coil -> coil.phase() == 0)
        .mapToDouble(
            coil -> {
              double centre =
                  layout.slotAngle(coil.slot()) + Math.PI * layout.span() / layout.slots();
              return coil.direction() * Math.cos(harmonic * (layout.polePairs() * centre - axis));
            })
        .average()
        .orElseThrow();
  }

  private double skewed(double radius, int harmonic) {
    Interval magnets = section.pole.radii();
    double inside = Math.max(magnets.from(), Math.min(magnets.to(), radius));
    return Math.cos(harmonic * machine.polePairs() * section.pole.skewAt(inside));
  }

  /** ∫ function·r dr, in parts that end where the grid's columns do. */
  private double overRadii(Interval radii, DoubleUnaryOperator function) {
    Line r = fundamental().grid.r;
    double sum = 0;
    for (int column = 0; column < r.elements(); column++) {
      Interval own = radii.overlap(new Interval(r.node(column), r.node(column + 1)));
      if (own.length() > 0) {
        int points = 2 + (int) (RADIAL_PARTS * own.length() / radii.length());
        sum +=
            GaussRule.of(points)
                .integrate(own.from(), own.to(), radius -> radius * function.applyAsDouble(radius));
      }
    }
    return sum;
  }

  private int harmonic(Wave wave) {
    return wave.order / machine.polePairs();
  }

  private double sum(ToDoubleFunction<Wave> term) {
    return waves.stream().mapToDouble(term).sum();
  }
}
