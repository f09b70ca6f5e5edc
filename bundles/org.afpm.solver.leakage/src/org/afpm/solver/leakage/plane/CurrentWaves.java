package org.afpm.solver.leakage.plane;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The waves of balanced currents of 1 A peak. They enter a field as a source T with curl T = J,
 * which points along the axis inside a coil, or round the machine inside a toroidal one.
 */
final class CurrentWaves {
  private final CrossSection section;
  private final Machine machine;
  private final WindingLayout layout;
  private final CoilShape shape;

  CurrentWaves(CrossSection section) {
    this.section = section;
    machine = section.machine;
    layout = machine.winding().layout();
    shape = new CoilShape(machine);
  }

  /** Whether the coils are loops in air, whose outline shapes each wave. */
  boolean inAir() {
    return !machine.stator().slotted() && !layout.toroidal();
  }

  /**
   * The ampere-turns by which {@link #profile} is multiplied, for both senses of rotation together.
   */
  double amplitude(int order) {
    List<WindingLayout.Side> places =
        inAir()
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
                            - layout.phases().lag(side.phase()))
                    .multiply(side.direction()));
      }
      square += Math.pow(sum.abs() * shape.ampereTurns() / (2 * Math.PI), 2);
    }
    if (inAir()) {
      return Math.sqrt(square);
    }
    double half =
        order * shape.across(0, machine.meanRadius()).length() / (2 * machine.meanRadius());
    // The magnetomotive force: on the teeth, or of coil sides that have a width.
    return Math.sqrt(square)
        * Math.abs(
            machine.stator().slotted() ? 1 / section.pitchFactor(order) : Math.sin(half) / half)
        / order;
  }

  /** The direction of the source. */
  int direction() {
    return layout.toroidal() ? Medium.TANGENTIAL : Medium.AXIAL;
  }

  /** The source at each point of a field, for one ampere-turn. */
  double[] profile(Waves field, int order) {
    TurnDensity turns = new TurnDensity(machine, field.grid.sliced);
    Interval coil = shape.axialExtent();
    return Stream.of(field.points)
        .mapToDouble(
            point -> {
              if (layout.toroidal()) {
                return order / point.radius * turns.roundYoke(point.radius, point.z);
              }
              return coil.contains(point.z)
                  ? (inAir() ? turns.inAir(point.radius, order) : turns.roundTeeth(point.radius))
                      / coil.length()
                  : 0;
            })
        .toArray();
  }

  /**
   * The peak flux linkage in Wb that one wave of a field gives the winding. For a current's own
   * wave it is L·i, since the energy is both (3/4)·L·i² and (π/2)·∫ T·B r dr dz in each gap.
   */
  double linkage(Waves field, int wave, double[] profile, double amplitude) {
    double sum = 0;
    for (int i = 0; i < profile.length; i++) {
      sum += field.points[i].weight * profile[i] * field.points[i].flux[3 * wave + direction()];
    }
    return 2 * Math.PI / machine.phases().count() * Stack.of(machine).gaps() * amplitude * sum;
  }

  /** Makes so many ampere-turns the source of one wave of a field. */
  void drive(Waves field, int wave, double[] profile, double ampereTurns) {
    for (int i = 0; i < profile.length; i++) {
      if (profile[i] != 0) {
        field.points[i].setSource(
            3 * wave + direction(), MagnetisationCurve.MU_0 * ampereTurns * profile[i]);
      }
    }
  }
}
