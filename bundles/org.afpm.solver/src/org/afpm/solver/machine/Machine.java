package org.afpm.solver.machine;

import java.util.Set;

/**
 * An axial-flux machine with all automatic values resolved.
 *
 * @param name free text
 * @param topology the order of rotors and stators
 * @param poles the number of magnets on one rotor face
 * @param innerRadius of the stator core, or of the active ring of a coreless stator
 * @param outerRadius likewise
 * @param airGap from the magnet face to the stator face; an air-gap winding lies inside it
 * @param stator the core
 * @param rotor the iron behind and between the magnets
 * @param magnets their shape and material
 * @param winding the coils
 * @param operation the working point
 * @param eccentricity the rotor's misplacement
 * @param drive the limits of the inverter
 * @param cooling how heat leaves
 * @param bearings their friction
 */
public record Machine(
    String name,
    Topology topology,
    int poles,
    double innerRadius,
    double outerRadius,
    double airGap,
    Stator stator,
    Rotor rotor,
    Magnets magnets,
    Winding winding,
    Operation operation,
    Eccentricity eccentricity,
    Drive drive,
    Cooling cooling,
    Bearings bearings) {
  /** What it has that version 1.0 could not describe. */
  public Set<Trait> traits() {
    return phases().equals(Phases.THREE) ? Set.of() : Set.of(Trait.PHASES);
  }

  /** Those of the winding. */
  public Phases phases() {
    return winding.layout().phases();
  }

  /** Half the number of poles. */
  public int polePairs() {
    return poles / 2;
  }

  /** Midway between the inner and the outer radius. */
  public double meanRadius() {
    return (innerRadius + outerRadius) / 2;
  }

  /** The arc from one pole to the next at a radius. */
  public double polePitch(double radius) {
    return 2 * Math.PI * radius / poles;
  }

  /** The arc from one slot, or one place for a coil side, to the next at a radius. */
  public double slotPitch(double radius) {
    return 2 * Math.PI * radius / winding.layout().slots();
  }

  /** The magnets' remanence at their working temperature. */
  public double remanence() {
    return magnets.material().remanenceAt(operation.magnetTemperature());
  }

  /** The electrical frequency in Hz. */
  public double frequency() {
    return operation.speed() * polePairs() / (2 * Math.PI);
  }

  /** The number of separately wound stators, or stator faces, that make up the winding. */
  public int windingSets() {
    return topology == Topology.DOUBLE_STATOR || topology == Topology.TORUS_NS ? 2 : 1;
  }

  /** The number of equal paths among which a phase current divides. */
  public int currentPaths() {
    return winding.parallelPaths() * (winding.parallelStators() ? windingSets() : 1);
  }

  /** The number of turns in series in one phase. */
  public int seriesTurns() {
    int coils = winding.layout().coils().size() * windingSets() / phases().count();
    return winding.turns() * coils / currentPaths();
  }

  /** The same machine at another working point. */
  public Machine at(Operation point) {
    return with(winding, point, eccentricity);
  }

  /** The same machine with its rotor in another place. */
  public Machine with(Eccentricity fault) {
    return with(winding, operation, fault);
  }

  /** The same machine with another {@link WindingLayout#axisShift}. */
  public Machine withAxisShift(double shift) {
    WindingLayout layout = winding.layout();
    return with(
        new Winding(
            new WindingLayout(
                layout.slots(),
                layout.polePairs(),
                layout.layers(),
                layout.span(),
                layout.coils(),
                shift,
                layout.phases()),
            winding.turns(),
            winding.parallelPaths(),
            winding.parallelStators(),
            winding.delta(),
            winding.wire(),
            winding.bendRadius(),
            winding.airCoil(),
            winding.resistance()),
        operation,
        eccentricity);
  }

  private Machine with(Winding coils, Operation point, Eccentricity fault) {
    return new Machine(
        name,
        topology,
        poles,
        innerRadius,
        outerRadius,
        airGap,
        stator,
        rotor,
        magnets,
        coils,
        point,
        fault,
        drive,
        cooling,
        bearings);
  }
}
