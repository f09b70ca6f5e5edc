package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;

/**
 * The magnets on one circle as flat layers, each with a Fourier series for its remanence (Guo and
 * Huang, eq. 2).
 */
final class MagnetLayers {
  /**
   * One harmonic of the remanence in each layer: the axial part's cosine, and the tangential part's
   * sine.
   */
  record Remanence(double[] axial, double[] tangential) {
    Remanence times(double factor) {
      return new Remanence(
          Samples.of(axial).times(factor).toArray(),
          Samples.of(tangential).times(factor).toArray());
    }
  }

  private final Machine machine;
  private final List<Pole.Piece> pieces;
  private final List<Interval> layers = new ArrayList<>();

  /**
   * The layers are the same on every circle, so that one circle's remanence fits another's section.
   */
  MagnetLayers(Machine machine, double radius) {
    this.machine = machine;
    pieces = new Pole(machine).pieces(radius);
    double thickness = machine.magnets().thickness();
    double back = machine.magnets().halbach().map(Magnets.Halbach::backStep).orElse(0.0);
    double face =
        thickness - machine.magnets().halbach().map(Magnets.Halbach::faceStep).orElse(0.0);
    for (Interval layer :
        List.of(new Interval(0, back), new Interval(back, face), new Interval(face, thickness))) {
      if (layer.length() > 0) {
        layers.add(layer);
      }
    }
  }

  List<Interval> layers() {
    return layers;
  }

  /**
   * The permeability of magnets and air together, each weighted by the fundamental's energy in it.
   *
   * @param sign 1 for the axial field, which peaks over the magnets; -1 for the tangential one
   */
  double permeability(Interval layer, int sign) {
    double share = 0;
    for (Pole.Piece piece : pieces) {
      if (piece.z().contains(layer.middle())) {
        double from = machine.polePairs() * piece.angle().from();
        double to = machine.polePairs() * piece.angle().to();
        share += (to - from + sign * (Math.sin(2 * to) - Math.sin(2 * from)) / 2) / Math.PI;
      }
    }
    return 1 + (machine.magnets().material().recoilPermeability() - 1) * share;
  }

  /** The harmonic of an odd electrical order. */
  Remanence harmonic(int order) {
    Remanence sum = uniform(0);
    double scale = 2 * machine.remanence() / (order * Math.PI);
    for (Pole.Piece piece : pieces) {
      double from = order * machine.polePairs() * piece.angle().from();
      double to = order * machine.polePairs() * piece.angle().to();
      for (int i = 0; i < layers.size(); i++) {
        if (piece.z().contains(layers.get(i).middle())) {
          sum.axial[i] += scale * Math.cos(piece.lean()) * (Math.sin(to) - Math.sin(from));
          sum.tangential[i] += scale * Math.sin(piece.lean()) * (Math.cos(from) - Math.cos(to));
        }
      }
    }
    return sum;
  }

  /** An axial wave of the same amplitude in all layers. */
  Remanence uniform(double amplitude) {
    double[] axial = new double[layers.size()];
    Arrays.fill(axial, amplitude);
    return new Remanence(axial, new double[layers.size()]);
  }
}
