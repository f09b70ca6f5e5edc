package org.afpm.analysis.rating;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.afpm.analysis.Field;
import org.afpm.analysis.Simulation;
import org.afpm.numerics.Once;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.LoadCorrection;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * What all working points of a solved machine share: its coils, masses, inductances and friction.
 */
public final class Rating {
  private final Simulation simulation;
  private final Machine machine;
  private final Field field;
  private final CoilPath path;
  private final Masses masses;
  private final Armature armature;
  private final double endInductance;
  private final double bearingTorque;
  private final Supplier<Double> unsaturated;

  public Rating(Simulation simulation, Field field) {
    this.simulation = simulation;
    this.field = field;
    machine = simulation.machine();
    path = CoilPath.of(machine);
    masses = Masses.of(machine, path);
    armature = new Armature(machine);
    unsaturated = new Once<>(armature::inductance);
    endInductance = field.ends().inductance().orElseGet(() -> armature.endInductance(path));
    bearingTorque =
        Friction.bearingTorque(
            machine, masses, field.solution().quantity(FieldQuantity.AXIAL_FORCE));
  }

  private Rating(Rating base, Field field) {
    this.field = field;
    simulation = base.simulation;
    machine = base.machine;
    path = base.path;
    masses = base.masses;
    armature = base.armature;
    unsaturated = base.unsaturated;
    endInductance = base.endInductance;
    bearingTorque = base.bearingTorque;
  }

  /** The same machine with a solution at other currents. */
  public Rating with(FieldSolution solution) {
    return new Rating(this, new Field(machine, solution, field.ends()));
  }

  public Machine machine() {
    return machine;
  }

  public Field field() {
    return field;
  }

  public CoilPath path() {
    return path;
  }

  public Masses masses() {
    return masses;
  }

  Armature armature() {
    return armature;
  }

  Simulation simulation() {
    return simulation;
  }

  public double bearingTorque() {
    return bearingTorque;
  }

  /** Of one phase, at the working temperature. */
  public double resistance() {
    return path.resistance(machine, machine.operation().windingTemperature());
  }

  /** The magnets' fundamental flux linkage, if the solution has a sweep without current. */
  public OptionalDouble magnetLinkage() {
    return field.solution().noLoad().stream()
        .mapToDouble(sweep -> field.rotorFrameLinkage(sweep).abs() * field.ends().fluxLinkage())
        .findFirst();
  }

  /**
   * The solver's inductances in the working point's sweep, or else the closed form, which does not
   * hold between iron ribs.
   */
  public Optional<Inductance> inductance(Sweep sweep) {
    Inductance extra = field.onLoad(0, machine.operation().current()).inductance();
    return sweep
        .inductance()
        .map(
            own ->
                new Inductance(
                    own.d() + missedEnds() + extra.d(), own.q() + missedEnds() + extra.q()))
        .or(
            () -> {
              double estimate = unsaturated.get() + endInductance;
              return machine.rotor().inset()
                  ? Optional.empty()
                  : Optional.of(new Inductance(estimate, estimate));
            });
  }

  /** The flux linkage d + i·q at a requested current, if the armature's share is known. */
  public Optional<Complex> linkage(int load, Current current) {
    return field
        .sweep(load)
        .flatMap(
            sweep -> {
              LoadCorrection extra = field.onLoad(load, current);
              Complex solved =
                  field
                      .rotorFrameLinkage(sweep)
                      .multiply(field.ends().fluxLinkage())
                      .add(new Complex(extra.linkageD(), extra.linkageQ()));
              Optional<Inductance> rest =
                  load < field.solution().loads().size()
                      ? Optional.of(beyondEndFactor())
                      : inductance(sweep);
              return rest.map(
                  own -> solved.add(new Complex(own.d() * current.d(), own.q() * current.q())));
            });
  }

  /**
   * The end factor is the magnets' alone. It scales the whole linkage, as it does the torque, so
   * the current's share is taken back.
   */
  private Inductance beyondEndFactor() {
    double rest = missedEnds() - (field.ends().fluxLinkage() - 1) * unsaturated.get();
    return new Inductance(rest, rest);
  }

  private double missedEnds() {
    return simulation.solver().contribution().modelsEndTurns() ? 0 : endInductance;
  }
}
