package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.List;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slot;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * The axial layers of one slice. A machine with two gaps is two such piles, joined at its mirror
 * plane.
 */
final class Section {
  /**
   * An axial band of conductors.
   *
   * @param shares of the turns of the sides with layer number 0 and 1 that lie in it
   */
  record Band(Interval z, double[] shares) {}

  /**
   * What drives a wave.
   *
   * @param currents for each band, μ0 times the field strength whose curl is its current density
   */
  record Source(MagnetLayers.Remanence magnets, double[] currents) {}

  private final Machine machine;
  private final Stack stack;
  private final MagnetLayers magnets;
  private final double[][] recoil;
  private final List<Band> bands = new ArrayList<>();
  private final double slotShare;
  private final double openingShare;
  private final double tipPermeability;

  Section(Machine machine, double radius, Iron unsaturated) {
    this.machine = machine;
    stack = Stack.of(machine);
    magnets = new MagnetLayers(machine, radius);
    recoil =
        magnets.layers().stream()
            .map(
                layer ->
                    new double[] {magnets.permeability(layer, 1), magnets.permeability(layer, -1)})
            .toArray(double[][]::new);
    Slot slot = new Slot(machine);
    slotShare = slot.widthAt(radius) / machine.slotPitch(radius);
    openingShare = slot.openingAt(radius) / machine.slotPitch(radius);
    tipPermeability = unsaturated.teeth();
    CoilShape coils = new CoilShape(machine);
    if (machine.winding().layout().layers() == 2 && !coils.layers(0).equals(coils.layers(1))) {
      bands.add(new Band(coils.layers(0).get(0).z(), new double[] {1, 0}));
      bands.add(new Band(coils.layers(1).get(0).z(), new double[] {0, 1}));
    } else {
      coils
          .layers(0)
          .forEach(
              layer -> bands.add(new Band(layer.z(), new double[] {layer.share(), layer.share()})));
    }
  }

  MagnetLayers magnets() {
    return magnets;
  }

  List<Band> bands() {
    return bands;
  }

  /** The share of a slot pitch that a tooth takes. */
  double toothShare() {
    return 1 - slotShare;
  }

  Source source(MagnetLayers.Remanence remanence) {
    return new Source(remanence, new double[bands.size()]);
  }

  /** A wave of 1 T in the magnets' axial remanence. */
  Source unitSource() {
    return source(magnets.uniform(1));
  }

  /** The field with all gaps as designed. */
  Side solve(Wave wave, Iron iron, Source source) {
    Side side = new Side(wave, iron, source, machine.airGap());
    side.solve(side);
    return side;
  }

  /**
   * The field in each gap, where the first is shorter, and the second longer, by the given length.
   */
  List<Side> solve(Wave wave, Iron iron, Source source, double narrowing) {
    Side first = new Side(wave, iron, source, machine.airGap() - narrowing);
    if (stack.gaps() == 1) {
      first.solve(first);
      return List.of(first);
    }
    Side second =
        narrowing == 0 ? first : new Side(wave, iron, source, machine.airGap() + narrowing);
    first.solve(second);
    if (narrowing != 0) {
      second.solve(first);
    }
    return List.of(first, second);
  }

  /**
   * The amplitudes of one wave around one gap. Within a slotted core they are means over a slot
   * pitch.
   */
  final class Side {
    private final Wave wave;
    private final Ladder ladder = new Ladder();
    private final int[] bandLayers = new int[bands.size()];
    private final int face;
    private final int yoke;

    private Side(Wave wave, Iron iron, Source source, double gap) {
      this.wave = wave;
      ladder.add(stack.rotorYoke().length(), wave.gap(), iron.rotorYoke(), iron.rotorYoke(), 0, 0);
      for (int i = 0; i < recoil.length; i++) {
        ladder.add(
            magnets.layers().get(i).length(),
            wave.gap(),
            recoil[i][0],
            recoil[i][1],
            source.magnets.axial()[i],
            source.magnets.tangential()[i]);
      }
      double reached = stack.gap().to() - gap;
      if (machine.stator().slotted()) {
        addAir(gap, 0);
        face = ladder.top();
        ladder.leak(wave.leakage());
        addCore(stack.tips().length(), tipPermeability, openingShare, 0);
        for (int i = 0; i < bandLayers.length; i++) {
          bandLayers[i] = ladder.top();
          addCore(bands.get(i).z.length(), iron.teeth(), slotShare, source.currents[i]);
        }
      } else {
        for (int i = 0; i < bandLayers.length; i++) {
          addAir(bands.get(i).z.from() - reached, 0);
          bandLayers[i] = ladder.top();
          addAir(bands.get(i).z.length(), source.currents[i]);
          reached = bands.get(i).z.to();
        }
        addAir(stack.slots().to() - reached, 0);
        face = ladder.top();
      }
      yoke = ladder.top();
      addCore(stack.statorYoke().length(), iron.statorYoke(), 0, 0);
    }

    /** The axial flux density on the stator's face, or in the mid-plane of a coreless one. */
    double faceAxial() {
      return ladder.flux(face);
    }

    /** The tangential one there, which goes with the sine. */
    double faceTangential() {
      return wave.gap() * ladder.potential(face);
    }

    /** The mean pull in N/m². */
    double pressure() {
      return (faceAxial() * faceAxial() - faceTangential() * faceTangential())
          / (4 * MagnetisationCurve.MU_0);
    }

    /** The axial flux density, averaged over a band. */
    double bandAxial(int band) {
      return wave.coupling() * ladder.meanFlux(bandLayers[band]);
    }

    double bandTangential(int band) {
      return wave.coupling() * ladder.turnedFlux(bandLayers[band]) / wave.core();
    }

    /** The axial flux density, averaged over the whole winding. */
    double windingAxial() {
      return (layerAxial(0) + layerAxial(1)) / 2;
    }

    /** The axial flux density, averaged over the turns of the sides with a layer number. */
    double layerAxial(int layer) {
      double sum = 0;
      for (int band = 0; band < bandLayers.length; band++) {
        sum += bands.get(band).shares[layer] * bandAxial(band);
      }
      return sum;
    }

    /** The stator yoke's tangential flux density. */
    double yokeTangential() {
      return yoke == ladder.top() ? 0 : wave.coupling() * ladder.turnedFlux(yoke) / wave.core();
    }

    double yokeAxial() {
      return yoke == ladder.top() ? 0 : wave.coupling() * ladder.meanFlux(yoke);
    }

    /**
     * Each iron part's flux density in the direction in which it carries the main flux, with its
     * sign.
     */
    Iron fluxDensities() {
      double rotor = 0;
      if (stack.rotorYoke().length() > 0) {
        rotor =
            stack.rotorBack() == Stack.Back.CROSSED
                ? ladder.meanFlux(0)
                : ladder.turnedFlux(0) / wave.gap();
      }
      return new Iron(
          rotor,
          machine.stator().slotted() ? windingAxial() / toothShare() : 0,
          stack.statorBack() == Stack.Back.CROSSED ? yokeAxial() : yokeTangential());
    }

    private void addAir(double thickness, double current) {
      // Bands that touch may leave a sliver of rounding error between them.
      if (thickness > 1e-12) {
        ladder.add(thickness, wave.gap(), 1, 1, current, 0);
      }
    }

    /**
     * Iron and air lie side by side along the axis, and one after the other along the
     * circumference.
     */
    private void addCore(double thickness, double permeability, double air, double current) {
      double axial = air + (1 - air) * permeability;
      double tangential = 1 / (air + (1 - air) / permeability);
      double square = wave.coupling() * wave.coupling();
      ladder.add(
          thickness,
          Math.abs(wave.core()),
          axial / square,
          tangential / square,
          axial * current / wave.coupling(),
          0);
    }

    private void solve(Side other) {
      Ladder.Port behindRotor = new Ladder.Port(0, wave.gap());
      Ladder.Port behindStator =
          new Ladder.Port(0, Math.abs(wave.core()) / (wave.coupling() * wave.coupling()));
      if (stack.rotorBack() == Stack.Back.CROSSED) {
        behindRotor = other.ladder.fromRotor(behindStator).reversed();
      } else if (stack.statorBack() != Stack.Back.AIR) {
        Ladder.Port beyond = other.ladder.fromStator(behindRotor);
        behindStator = stack.statorBack() == Stack.Back.CROSSED ? beyond.reversed() : beyond;
      }
      ladder.solve(behindRotor, behindStator);
    }
  }
}
