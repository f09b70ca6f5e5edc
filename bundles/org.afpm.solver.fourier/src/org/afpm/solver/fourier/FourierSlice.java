package org.afpm.solver.fourier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slot;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * One unrolled slice. Its results are for a metre of radial length, and over the magnets'
 * electrical angle.
 */
final class FourierSlice {
  private static final int FEWEST_HARMONICS = 8;
  private static final int MOST_HARMONICS = 50;

  final Machine machine;
  final double radius;
  final Section section;
  final Steels steels;
  final Armature armature;

  private final WindingSpectrum spectrum;
  private final CoilShape coils;
  private final Optional<SlotRow> row;
  private final Optional<SlotEffect> slots;
  private final Map<Integer, Wave> waves = new HashMap<>();
  private final List<Section.Source> sources;
  private final double mouthLever;

  FourierSlice(SolveRequest request, Steels steels, WindingSpectrum spectrum, double radius) {
    machine = request.machine();
    this.radius = radius;
    this.steels = steels;
    this.spectrum = spectrum;
    coils = new CoilShape(machine);
    section = new Section(machine, radius, steels.unsaturated());
    // The last harmonic falls by exp(-5) from the magnets to the middle of the gap.
    int harmonics =
        (int)
            Math.max(
                FEWEST_HARMONICS,
                Math.min(MOST_HARMONICS, 5 * radius / (machine.polePairs() * machine.airGap())));
    sources =
        IntStream.range(0, harmonics)
            .mapToObj(i -> section.source(section.magnets().harmonic(2 * i + 1)))
            .toList();
    row =
        machine.stator().slotted()
            ? Optional.of(SlotRow.of(machine, radius, request.slotting()))
            : Optional.empty();
    boolean mapped = request.options().get(FourierSolver.SLOTS).equals("mapped");
    slots = row.map(own -> mapped ? new MappedSlots(own, harmonics) : new ProductSlots(own));
    mouthLever = mapped ? row.map(this::mouthLever).orElse(0.0) : 0;
    armature = new Armature(this, spectrum);
  }

  /** The number of odd harmonics in the magnets' field. */
  int harmonics() {
    return sources.size();
  }

  Optional<SlotRow> row() {
    return row;
  }

  Optional<SlotEffect> slots() {
    return slots;
  }

  /** The wave with the given number of periods round the machine. */
  Wave wave(int order) {
    return waves.computeIfAbsent(
        order,
        own ->
            row.map(each -> Wave.slotted(own / radius, each, slots.orElseThrow()))
                .orElseGet(() -> Wave.smooth(own / radius)));
  }

  /** The wave of the magnets' odd harmonic with the given index. */
  Wave magnetWave(int index) {
    return wave((2 * index + 1) * machine.polePairs());
  }

  Section.Source magnetSource(int index) {
    return sources.get(index);
  }

  /** The magnets' field, for the electrical orders 1, 3, 5 and so on. */
  List<Section.Side> magnetField(Iron iron) {
    return IntStream.range(0, harmonics())
        .mapToObj(i -> section.solve(magnetWave(i), iron, sources.get(i)))
        .toList();
  }

  /**
   * The flux density that a source sends to the face of a core without slots and saturation, or
   * through the coils of one that has no slots.
   */
  double smoothResponse(double wavenumber, Section.Source source) {
    Section.Side side = section.solve(Wave.smooth(wavenumber), steels.unsaturated(), source);
    return row.isPresent() ? side.faceAxial() : side.windingAxial();
  }

  /**
   * The mean of exp(-ikx) over the conductors of the sides with a layer number. A slot gathers them
   * in its middle.
   */
  Complex spread(int order, int layer) {
    if (row.isPresent()) {
      return Complex.ONE;
    }
    Interval x = coils.across(layer, radius);
    return Harmonics.turn(-order * x.middle() / radius)
        .multiply(SlotEffect.sinc(order * x.length() / (2 * radius)));
  }

  /**
   * What a side with a layer number links of a solved wave, if its slot lies at the wave's crest:
   * the vector potential is the imaginary part of this times exp(ikx) when the crest has moved on
   * by x.
   */
  Complex linked(int order, int layer, Section.Side field) {
    Complex potential = spread(order, layer).multiply(field.layerAxial(layer) / wave(order).core());
    return row.map(
            own -> {
              double entering =
                  field.faceAxial() * SlotEffect.sinc(order * own.slots().opening() / (2 * radius));
              return potential.subtract(
                  new Complex(0, entering * mouthLever * coils.across(layer, radius).middle()));
            })
        .orElse(potential);
  }

  /** The flux linkage of phase 0. */
  Harmonics phaseLinkage(List<Section.Side> field) {
    return linkage(field, (order, layer) -> spectrum.ofPhase(order, 0, layer))
        .times(coils.linkageTurns());
  }

  /** The flux through a turn of one face's coil that begins in slot 0. */
  Harmonics coilFlux(List<Section.Side> field) {
    List<WindingLayout.Side> sides =
        machine.winding().layout().sides(new WindingLayout.Coil(0, 0, 1));
    return linkage(
        field,
        (order, layer) ->
            sides.stream()
                .filter(side -> side.layer() == layer)
                .map(side -> spectrum.at(order, side.slot()).multiply(side.direction()))
                .reduce(Complex.ZERO, Complex::add));
  }

  /** The magnets' potential energy around one gap, but for its mean. */
  Harmonics coggingEnergy(List<Section.Side> field) {
    double[] face = face(field);
    int teeth = machine.stator().slots();
    return slots
        .map(
            effect ->
                Harmonics.of(
                    4 * harmonics() - 2,
                    order -> {
                      int periods = order * machine.polePairs();
                      return order == 0 || order % 2 == 1 || periods % teeth != 0
                          ? Complex.ZERO
                          : new Complex(
                              4 * Math.PI * radius * effect.energy(face, order, periods / teeth));
                    }))
        .orElse(Harmonics.ZERO);
  }

  /** The axial flux densities on the smooth stator's face. */
  static double[] face(List<Section.Side> field) {
    return field.stream().mapToDouble(Section.Side::faceAxial).toArray();
  }

  /** The function whose odd harmonics have the given coefficients, by their index. */
  static Harmonics odd(int count, IntFunction<Complex> coefficient) {
    return Harmonics.of(
        2 * count - 1, order -> order % 2 == 0 ? Complex.ZERO : coefficient.apply(order / 2));
  }

  /**
   * The flux that enters a slot's mouth passes between two sides that lie next to each other, until
   * it has turned into the walls. This is its mean density along the slot over the density on a
   * smooth stator.
   */
  private double mouthLever(SlotRow own) {
    double opening = own.slots().opening();
    double ratio = opening / (2 * own.slots().gap());
    Slot slot = new Slot(machine);
    double width = slot.widthAt(radius);
    double depth = Math.PI * coils.axialExtent().length() / width;
    double entering = 2 / Math.PI * FastMath.asinh(ratio) / ratio * opening / width;
    return entering * Math.exp(-Math.PI * slot.tipHeight() / opening) * Math.tanh(depth) / depth;
  }

  private Harmonics linkage(List<Section.Side> field, BiFunction<Integer, Integer, Complex> sides) {
    return odd(
        field.size(),
        index -> {
          int order = (2 * index + 1) * machine.polePairs();
          Complex sum = Complex.ZERO;
          for (int layer = 0; layer < machine.winding().layout().layers(); layer++) {
            sum =
                sum.add(sides.apply(order, layer).multiply(linked(order, layer, field.get(index))));
          }
          return sum.multiply(Complex.I.negate());
        });
  }
}
