package org.afpm.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.io.Decimals;
import org.afpm.physics.winding.StarOfSlots;
import org.afpm.physics.winding.WindingRequest;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.Winding;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.solver.material.Conductor;

/** Resolves and checks the winding: its layout, the coils' shape and the wire. */
final class WindingReader {
  private static final double AUTO_SIDE_SHARE = 0.8;
  private static final double TRACK_THICKNESS = 70e-6;

  private final Values values;
  private final Topology topology;
  private final Interval ring;
  private final Stator stator;
  private final boolean printed;

  WindingReader(Values values, Topology topology, Interval ring, Stator stator) {
    this.values = values;
    this.topology = topology;
    this.ring = ring;
    this.stator = stator;
    printed = values.is("winding.conductor", "pcb");
  }

  Optional<Winding> read(Conductor metal) {
    if (!values.problems().isEmpty()
        || !values.require(
            !printed || !stator.slotted(),
            "winding.conductor",
            () -> "a printed winding needs a stator without slots")) {
      return Optional.empty();
    }
    return layout().map(layout -> winding(layout, metal));
  }

  private Winding winding(WindingLayout layout, Conductor metal) {
    int paths = values.count("winding.parallelPaths");
    int most = StarOfSlots.maxParallelPaths(layout);
    values.require(
        most % paths == 0,
        "winding.parallelPaths",
        () ->
            "this winding has equal paths only for "
                + IntStream.rangeClosed(1, most)
                    .filter(n -> most % n == 0)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ")));
    Optional<Winding.AirCoil> air =
        stator.slotted() ? Optional.empty() : Optional.of(airCoil(layout));
    Winding.Wire wire =
        printed
            ? track(layout, air.orElseThrow(), metal)
            : wire(CoilShape.sideArea(stator.slotWidth() * stator.slotDepth(), layout, air), metal);
    return new Winding(
        layout,
        values.count("winding.turns"),
        paths,
        values.is("winding.statorConnection", "parallel"),
        values.is("winding.connection", "delta"),
        wire,
        values.given("winding.bendRadius").orElse(2 * wire.width()),
        air,
        values.given("winding.resistance"));
  }

  private Optional<WindingLayout> layout() {
    int poles = values.count("poles");
    int span = values.count("winding.span");
    if (topology == Topology.YASA
        && !values.require(
            span <= 1, "winding.span", () -> "the coils of a yasa stator each lie on one tooth")) {
      return Optional.empty();
    }
    int layers = topology == Topology.TORUS_NN ? 1 : values.count("winding.layers");
    int slots =
        stator.slotted()
            ? stator.slots()
            : SlotChoice.places(topology, values.count("winding.coils"), layers);
    if (slots == 0) {
      slots =
          SlotChoice.ranked(topology, poles, layers, span, false).stream()
              .findFirst()
              .orElse(3 * poles);
    }
    WindingRequest request = SlotChoice.request(topology, slots, poles, layers, span);
    Optional<WindingLayout> layout = StarOfSlots.find(request);
    if (layout.isEmpty()) {
      String refusal = StarOfSlots.refusal(request);
      values.reject(
          stator.slotted() ? "stator.slots" : "winding.coils",
          refusal.substring(0, refusal.length() - 1));
    }
    return layout;
  }

  private Winding.AirCoil airCoil(WindingLayout layout) {
    boolean coreless = topology == Topology.CORELESS;
    double gap = values.si("airGap");
    double thickness =
        values.given("winding.thickness").orElse(coreless ? stator.discThickness() : 2 * gap / 3);
    if (coreless) {
      values.requireAtMost(
          "winding.thickness", thickness, stator.discThickness(), "the stator.thickness");
    } else {
      values.requireBelow("winding.thickness", thickness, gap, "the airGap that it lies in");
    }
    double sideGap = layout.sideBySide() ? values.si("winding.sideGap") : 0;
    OptionalDouble window = values.given("winding.windowWidth");
    values.require(
        window.isEmpty() || layout.sideBySide(),
        "winding.windowWidth",
        () -> "applies only to two layers with a span of 1");
    double taken = sideGap + window.orElse(0);
    // Side by side, a coil's turns may close before the inner radius; other sides must not overlap.
    double room =
        layout.sideBySide()
            ? (chord(layout, ring.middle()) - taken) / 2
            : chord(layout, ring.from());
    double innerRoom =
        layout.sideBySide() ? Math.max(room / 2, (chord(layout, ring.from()) - taken) / 2) : room;
    OptionalDouble trackWidth =
        printed ? values.given("winding.conductorWidth") : OptionalDouble.empty();
    double width =
        values
            .given("winding.sideWidth")
            .orElse(
                trackWidth.isPresent()
                    ? tracksPerLayer(layout)
                        * (trackWidth.getAsDouble() + values.si("winding.trackSpacing"))
                    : AUTO_SIDE_SHARE * Math.min(innerRoom, ring.from() / 2));
    double outer = values.given("winding.outerDiameter").orElse(2 * (ring.to() + width)) / 2;
    // The innermost turn of a spiral need only be open where it is widest.
    double widest =
        layout.sideBySide() ? Math.max(room, (chord(layout, outer - width) - taken) / 2) : room;
    if (room <= 0) {
      values.reject(
          window.isPresent() ? "winding.windowWidth" : "winding.sideGap",
          "leaves no room for the coil's sides");
    } else {
      values.require(
          width <= widest,
          "winding.sideWidth",
          () ->
              "the side's "
                  + Decimals.millimetres(width)
                  + " must be at most "
                  + Decimals.millimetres(widest)
                  + ", the room that it has");
    }
    double inner =
        values
                .given("winding.innerDiameter")
                .orElse(2 * Math.max(ring.from() - width, ring.from() / 10))
            / 2;
    if (values.problems().isEmpty()) {
      values.requireBelow(
          "winding.innerDiameter",
          2 * inner,
          2 * (ring.middle() - width),
          "so that every turn crosses the mean radius");
      values.require(
          outer > ring.middle() + width,
          "winding.outerDiameter",
          () ->
              "must be above "
                  + Decimals.millimetres(2 * (ring.middle() + width))
                  + ", so that every turn crosses the mean radius");
    }
    return new Winding.AirCoil(
        inner, outer, width, sideGap, window, thickness, values.count("winding.copperLayers"));
  }

  private static double chord(WindingLayout layout, double radius) {
    return 2 * radius * Math.sin(Math.PI / layout.slots());
  }

  private int tracksPerLayer(WindingLayout layout) {
    double tracks =
        values.si("winding.turns")
            * values.si("winding.strands")
            * (layout.sideBySide() ? 1 : layout.layers());
    return (int) Math.ceil(tracks / values.count("winding.copperLayers"));
  }

  private Winding.Wire track(WindingLayout layout, Winding.AirCoil coil, Conductor metal) {
    int tracks = tracksPerLayer(layout);
    double spacing = values.si("winding.trackSpacing");
    double width =
        values.given("winding.conductorWidth").orElse(coil.sideWidth() / tracks - spacing);
    double thickness = values.given("winding.conductorThickness").orElse(TRACK_THICKNESS);
    values.require(
        width > 0 && tracks * (width + spacing) - spacing <= coil.sideWidth() * (1 + 1e-9),
        "winding.turns",
        () ->
            tracks
                + " tracks on each copper layer do not fit into a side of "
                + Decimals.millimetres(coil.sideWidth()));
    values.requireAtMost(
        "winding.conductorThickness",
        thickness,
        coil.thickness() / coil.copperLayers(),
        "the winding's thickness over its copper layers");
    return new Winding.Wire(metal, false, width, thickness, values.count("winding.strands"));
  }

  private Winding.Wire wire(double sideArea, Conductor metal) {
    int strands = values.count("winding.strands");
    double conductors = values.si("winding.turns") * strands;
    double area = values.si("winding.fillFactor") * sideArea / conductors;
    boolean round = values.is("winding.conductor", "round");
    Winding.Wire wire;
    if (round) {
      double diameter = values.given("winding.wireDiameter").orElse(Math.sqrt(4 * area / Math.PI));
      wire = new Winding.Wire(metal, true, diameter, diameter, strands);
    } else {
      OptionalDouble thickness = values.given("winding.conductorThickness");
      double width =
          values.given("winding.conductorWidth").orElse(area / thickness.orElse(Math.sqrt(area)));
      wire = new Winding.Wire(metal, false, width, thickness.orElse(area / width), strands);
    }
    double fill = values.si("winding.turns") * wire.area() / sideArea;
    // Circles fill at most π/√12 of a plane.
    double densest = round ? Math.PI / Math.sqrt(12) : 1;
    values.require(
        !(fill > densest),
        round ? "winding.wireDiameter" : "winding.conductorWidth",
        () ->
            "the turns would fill "
                + Decimals.format(100 * fill, 3)
                + " % of their space, and at most "
                + Decimals.format(100 * densest, 3)
                + " % can");
    return wire;
  }
}
