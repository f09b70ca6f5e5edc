package org.afpm.analysis.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.afpm.analysis.rating.Network.Node;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.material.Conductor;

/** Steady temperatures at one speed, iterated with the winding's losses and with the cooling. */
public final class Thermal {
  /** No winding lasts above this temperature in °C, and the linear laws end before it. */
  public static final double CEILING = 500;

  private static final double TOLERANCE = 0.005;
  private static final double DAMPING = 0.75;
  private static final int MOST_STEPS = 200;

  /**
   * The machine once it has warmed up.
   *
   * @param winding the hotter of the coil sides' and the end turns' mean
   * @param meanWinding the mean over the whole conductor, which sets the resistance
   * @param core 0 in a machine without one
   * @param magnets their mean
   * @param heat that leaves for air and coolant, in W
   */
  public record State(
      double winding, double meanWinding, double core, double magnets, double heat) {}

  /** The factor on the winding's own losses at which a limit is reached, and the state there. */
  public record Limit(double factor, State state) {}

  private final Machine machine;
  private final double endShare;
  private final HeatPaths paths;

  public Thermal(Machine machine, CoilPath path, double speed) {
    this.machine = machine;
    endShare = path.endShare();
    paths = new HeatPaths(machine, path, speed);
  }

  /**
   * The steady state, if there is one under the ceiling.
   *
   * @param losses at the machine's working temperatures
   */
  public Optional<State> settle(Losses losses) {
    double[] temperatures = start();
    for (int step = 0; step < MOST_STEPS; step++) {
      Network network = paths.at(temperatures);
      double[] next = network.solve(heat(losses, 1, temperatures));
      if (approach(temperatures, next)) {
        return Optional.of(state(network, next))
            .filter(state -> Math.max(state.winding, state.magnets) < CEILING);
      }
    }
    return Optional.empty();
  }

  /**
   * How far the losses of the current may be scaled; empty if the others alone overheat the
   * machine.
   */
  public Optional<Limit> limit(Losses losses) {
    Cooling cooling = machine.cooling();
    double[] temperatures = start();
    for (int step = 0; step < MOST_STEPS; step++) {
      Network network = paths.at(temperatures);
      double[] base = network.solve(heat(losses, 0, temperatures));
      double[] next = network.solve(heat(losses, 1, temperatures));
      double factor = Double.POSITIVE_INFINITY;
      for (Node node : List.of(Node.COIL_SIDES, Node.END_TURNS, Node.MAGNETS)) {
        int i = node.ordinal();
        factor =
            Math.min(
                factor,
                ((node == Node.MAGNETS ? cooling.magnetLimit() : cooling.windingLimit()) - base[i])
                    / (next[i] - base[i]));
      }
      for (int i = 0; i < next.length; i++) {
        next[i] = base[i] + Math.max(0, factor) * (next[i] - base[i]);
      }
      if (approach(temperatures, next)) {
        return factor > 0 ? Optional.of(new Limit(factor, state(network, next))) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private double[] start() {
    double[] temperatures = new double[Network.SIZE];
    Arrays.fill(temperatures, machine.cooling().ambientTemperature() + 50);
    return temperatures;
  }

  /** Moves the temperatures towards the next ones, and tells whether they have arrived. */
  private static boolean approach(double[] temperatures, double[] next) {
    double change = 0;
    for (int i = 0; i < next.length; i++) {
      double step = Math.min(next[i], CEILING) - temperatures[i];
      change = Math.max(change, Math.abs(step));
      temperatures[i] += DAMPING * step;
    }
    return change < TOLERANCE;
  }

  /** The resistance's loss rises with the resistivity, and eddy losses fall with it. */
  private double[] heat(Losses losses, double factor, double[] temperatures) {
    Conductor metal = machine.winding().wire().material();
    double ratio =
        metal.resistivityAt(meanWinding(temperatures))
            / metal.resistivityAt(machine.operation().windingTemperature());
    double ohmic = factor * losses.of(Loss.COPPER) * ratio;
    double[] heat = new double[Network.SIZE];
    heat[Node.END_TURNS.ordinal()] = ohmic * endShare;
    heat[Node.COIL_SIDES.ordinal()] =
        ohmic * (1 - endShare)
            + (factor * losses.of(Loss.CURRENT_DISPLACEMENT) + losses.of(Loss.WINDING_EDDY))
                / ratio;
    heat[Node.CORE.ordinal()] = losses.of(Loss.TEETH, Loss.STATOR_YOKE);
    heat[Node.GAP_AIR.ordinal()] = losses.of(Loss.WINDAGE);
    heat[Node.MAGNETS.ordinal()] = losses.of(Loss.MAGNET);
    heat[Node.ROTOR.ordinal()] = losses.of(Loss.ROTOR_IRON);
    Node bearingSeat = machine.topology() == Topology.DOUBLE_STATOR ? Node.CORE : Node.ROTOR;
    heat[bearingSeat.ordinal()] += losses.of(Loss.BEARING);
    return heat;
  }

  private double meanWinding(double[] temperatures) {
    return (1 - endShare) * temperatures[Node.COIL_SIDES.ordinal()]
        + endShare * temperatures[Node.END_TURNS.ordinal()];
  }

  private State state(Network network, double[] temperatures) {
    return new State(
        Math.max(temperatures[Node.COIL_SIDES.ordinal()], temperatures[Node.END_TURNS.ordinal()]),
        meanWinding(temperatures),
        temperatures[Node.CORE.ordinal()],
        temperatures[Node.MAGNETS.ordinal()],
        network.outflow(temperatures));
  }
}
