package org.afpm.solver.subdomain;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.SlottedGap;
import org.afpm.geometry.Stack;
import org.afpm.geometry.WaveLinkage;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** What the stator gathers of the magnets' field, over the rotor's electrical angle (eqs 33–43). */
final class StatorFlux {
  /** The odd orders in flux linkages and tooth fluxes. */
  private static final int LINKED_WAVES = 13;

  private static final GaussRule RULE = GaussRule.of(5);

  /** A point of the radial quadrature, with the field at the stator's face. */
  private record Ring(double radius, double width, SlotCoupling slots, Harmonics face) {}

  private final Machine machine;
  private final SolveRequest request;
  private final Interval core;
  private final CoilShape shape;
  private final List<Strip> strips;
  private final List<CoilShape.Layer> conductors;
  private final GapLayer linked;
  private final WaveLinkage winding;
  private final List<Ring> rings = new ArrayList<>();

  StatorFlux(SolveRequest request, RadialSeries series, List<Strip> strips) {
    this.request = request;
    this.strips = strips;
    machine = request.machine();
    core = new Interval(machine.innerRadius(), machine.outerRadius());
    shape = new CoilShape(machine);
    List<CoilShape.Layer> plane = GapLayer.plane(Stack.facePlane(machine));
    GapLayer face = new GapLayer(series, strips, plane, LINKED_WAVES);
    conductors = machine.stator().slotted() ? plane : shape.layers(0);
    linked =
        machine.stator().slotted() ? face : new GapLayer(series, strips, conductors, LINKED_WAVES);
    winding = new WaveLinkage(machine, 2 * LINKED_WAVES - 1);
    double[] borders = borders(series.radii());
    for (int i = 1; i < borders.length; i++) {
      Interval panel = new Interval(borders[i - 1], borders[i]);
      for (int point = 0; point < RULE.size(); point++) {
        double radius = panel.at(RULE.point(point));
        rings.add(
            new Ring(radius, panel.length() * RULE.weight(point), slots(radius), face.at(radius)));
      }
    }
  }

  /** The panels end wherever field or weights have a kink, and are short next to the ends. */
  private double[] borders(Interval period) {
    Interval magnets = new Pole(machine).radii();
    double reach = Stack.facePlane(machine) / 2;
    List<Double> borders =
        new ArrayList<>(List.of(period.to(), core.from(), core.middle(), core.to()));
    for (double end : new double[] {magnets.from(), magnets.to()}) {
      borders.addAll(List.of(end - 3 * reach, end - reach, end, end + reach, end + 3 * reach));
    }
    if (inAir()) {
      Interval outline = shape.turnRadii(0);
      Interval window = shape.turnRadii(machine.winding().airCoil().orElseThrow().sideWidth());
      borders.addAll(List.of(outline.from(), window.from(), window.to(), outline.to()));
    }
    double first = Math.max(0, period.from());
    return borders.stream()
        .mapToDouble(border -> Math.max(first, Math.min(period.to(), border)))
        .flatMap(border -> DoubleStream.of(first, border))
        .sorted()
        .distinct()
        .toArray();
  }

  private boolean inAir() {
    return !machine.stator().slotted() && !machine.winding().layout().toroidal();
  }

  /** Outside the core, the flux enters the rim of the teeth nearest to it. */
  private double onCore(double radius) {
    return Math.max(core.from(), Math.min(core.to(), radius));
  }

  private SlotCoupling slots(double radius) {
    return new SlottedGap(machine, onCore(radius), request.slotting()).coupling();
  }

  /**
   * One over eq. 37: past the core's rim, the flux has a quarter circle more to go. The paper sets
   * that against the gap alone, but the flux crosses the magnets too.
   */
  private double fringing(double radius) {
    double path = SlottedGap.ironToIron(machine, onCore(radius));
    return Stack.of(machine).coreless()
        ? 1
        : 1 / (1 + Math.PI * Math.abs(radius - onCore(radius)) / (2 * path));
  }

  /** The share of a coil's turns that enclose the flux at a radius. */
  private double turns(double radius) {
    if (!inAir()) {
      return 1;
    }
    Interval outline = shape.turnRadii(0);
    double depth = Math.min(radius - outline.from(), outline.to() - radius);
    return Math.max(0, Math.min(1, depth / machine.winding().airCoil().orElseThrow().sideWidth()));
  }

  /** Of phase 0 (eq. 40). */
  Harmonics linkage() {
    return sum(
        ring ->
            turns(ring.radius) == 0
                ? Harmonics.ZERO
                : linkage(ring.radius, ring.slots, linked.at(ring.radius))
                    .times(turns(ring.radius) * fringing(ring.radius)));
  }

  /** The fundamental of the same, had the machine no radial ends. */
  double endlessLinkage() {
    Complex sum = Complex.ZERO;
    for (Strip strip : strips) {
      Interval shared = strip.radii.overlap(core);
      if (shared.length() > 0) {
        Complex crest = WaveLinkage.spread(strip.skew, 1).multiply(strip.endless(conductors, 0));
        Harmonics field = Harmonics.of(1, order -> order == 0 ? Complex.ZERO : crest);
        Harmonics own = linkage(shared.middle(), slots(shared.middle()), field);
        sum = sum.add(own.coefficient(1).multiply(shared.length()));
      }
    }
    return sum.abs();
  }

  private Harmonics linkage(double radius, SlotCoupling slots, Harmonics field) {
    // The coil sides keep the angles that they have where they end.
    double nearest =
        inAir()
            ? Math.max(radius, machine.winding().airCoil().orElseThrow().sideWidth() / 2)
            : onCore(radius);
    return winding
        .at(nearest, (order, z) -> radius / nearest * slots.slot(wavenumber(order, nearest)))
        .filtered(order -> field.coefficient(order).conjugate());
  }

  /** Through tooth 0. */
  Harmonics toothFlux() {
    return sum(
        ring ->
            passing(
                ring,
                order ->
                    fringing(ring.radius)
                        * machine.slotPitch(ring.radius)
                        * ring.slots.tooth(wavenumber(order, onCore(ring.radius)))));
  }

  /** Through the pole pitch of a smooth face that is centred on angle 0, between the diameters. */
  double poleFlux() {
    return sum(ring ->
            core.contains(ring.radius)
                ? passing(ring, order -> (order % 4 == 1 ? 2 : -2) / wavenumber(order, ring.radius))
                : Harmonics.ZERO)
        .value(machine.winding().layout().axisShift());
  }

  /** Maxwell's stress on the stator's face, where the field has no other component. */
  double attraction() {
    double force = 0;
    for (Ring ring : rings) {
      double field = ring.face.rms() * fringing(ring.radius) / ring.slots.carterFactor();
      force += field * field / (2 * MU_0) * 2 * Math.PI * ring.radius * ring.width;
    }
    return force;
  }

  /** The field's waves as they pass angle 0, each with a weight. */
  private static Harmonics passing(Ring ring, IntToDoubleFunction weight) {
    return Harmonics.of(
        ring.face.highestOrder(),
        order ->
            order % 2 == 0
                ? Complex.ZERO
                : ring.face.coefficient(order).conjugate().multiply(weight.applyAsDouble(order)));
  }

  private double wavenumber(int order, double radius) {
    return order * machine.polePairs() / radius;
  }

  private Harmonics sum(Function<Ring, Harmonics> perLength) {
    return rings.stream()
        .map(ring -> perLength.apply(ring).times(ring.width))
        .reduce(Harmonics.ZERO, Harmonics::plus);
  }
}
