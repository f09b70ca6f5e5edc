package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.List;

/**
 * One wave in a pile of flat layers, from the rotor's back to the stator's. With μ0 times the
 * scalar potential as f(z)·cos(kx), each layer is an exact two-port between the potentials of its
 * faces. For one magnet layer and one gap between ideal iron this is eqs 3–5 of Guo and Huang
 * (2016).
 */
final class Ladder {
  /**
   * What lies beyond a face: at the potential f it sends the flux density {@code source -
   * admittance·f} into it.
   */
  record Port(double source, double admittance) {
    Port reversed() {
      return new Port(-source, admittance);
    }

    double flux(double potential) {
      return source - admittance * potential;
    }
  }

  /**
   * A layer as a π network. The axial remanence drives its series branch, the tangential one both
   * faces.
   */
  private record Layer(
      double thickness,
      double permeability,
      double series,
      double shunt,
      double remanence,
      double injection) {}

  private final List<Layer> layers = new ArrayList<>();
  private int leakyFace = -1;
  private double leakage;
  private Port[] below = {};
  private double[] potentials = {};

  /** The number of the face on which the next layer will lie, which is also that layer's number. */
  int top() {
    return layers.size();
  }

  /**
   * Adds a layer, unless it has no thickness.
   *
   * @param axial its relative permeability along z
   * @param tangential and along x
   * @param cosine the amplitude of its axial remanence, which goes with cos(kx)
   * @param sine that of its tangential remanence, which goes with sin(kx)
   */
  void add(
      double thickness,
      double wavenumber,
      double axial,
      double tangential,
      double cosine,
      double sine) {
    if (thickness > 0) {
      double admittance = wavenumber * Math.sqrt(axial * tangential);
      double depth = wavenumber * thickness * Math.sqrt(tangential / axial);
      double decay = Math.exp(-depth);
      double rest = depth < 1e-4 ? depth * (1 - depth / 2) : 1 - decay;
      double shunt = admittance * rest / (1 + decay);
      double series = admittance * 2 * decay / (rest * (1 + decay));
      layers.add(
          new Layer(
              thickness, axial, series, shunt, cosine, -shunt * sine / (tangential * wavenumber)));
    }
  }

  /** Lets flux leave the present top face sideways, before it enters the next layer. */
  void leak(double admittance) {
    leakyFace = top();
    leakage = admittance;
  }

  /** The whole pile seen from the stator's back, given what lies behind the rotor. */
  Port fromStator(Port rotorBack) {
    below = new Port[top() + 1];
    below[0] = rotorBack;
    for (int i = 0; i < top(); i++) {
      below[i + 1] = through(layers.get(i), withLeak(i, below[i]), 1);
    }
    return below[top()];
  }

  /** The whole pile seen from the rotor's back, given what lies behind the stator. */
  Port fromRotor(Port statorBack) {
    Port port = statorBack;
    for (int i = top() - 1; i >= 0; i--) {
      port = withLeak(i, through(layers.get(i), port, -1));
    }
    return port;
  }

  /**
   * Finds all potentials. No step takes a difference of admittances, so ideal iron costs no digits.
   */
  void solve(Port rotorBack, Port statorBack) {
    Port last = fromStator(rotorBack);
    potentials = new double[top() + 1];
    potentials[top()] =
        (last.source + statorBack.source) / (last.admittance + statorBack.admittance);
    for (int i = top() - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      Port port = withLeak(i, below[i]);
      potentials[i] =
          (port.source + layer.injection - layer.remanence + layer.series * potentials[i + 1])
              / (port.admittance + layer.shunt + layer.series);
    }
  }

  double potential(int face) {
    return potentials[face];
  }

  /** The axial flux density that arrives at a face. */
  double flux(int face) {
    return below[face].flux(potentials[face]);
  }

  /** The axial flux density, averaged over a layer's thickness. */
  double meanFlux(int layer) {
    Layer own = layers.get(layer);
    return own.remanence
        + own.permeability * (potentials[layer] - potentials[layer + 1]) / own.thickness;
  }

  /** The wavenumber times the tangential flux density, averaged over a layer's thickness. */
  double turnedFlux(int layer) {
    return (withLeak(layer, below[layer]).flux(potentials[layer]) - flux(layer + 1))
        / layers.get(layer).thickness;
  }

  private Port withLeak(int face, Port port) {
    return face == leakyFace ? new Port(port.source, port.admittance + leakage) : port;
  }

  private static Port through(Layer layer, Port from, int direction) {
    double admittance = from.admittance + layer.shunt;
    double sum = layer.series + admittance;
    return new Port(
        (layer.series * (from.source + layer.injection) + admittance * direction * layer.remanence)
                / sum
            + layer.injection,
        layer.series * admittance / sum + layer.shunt);
  }
}
