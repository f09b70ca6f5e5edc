package org.afpm.physics.rating;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.afpm.physics.rating.Network.Node;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;

/** The network's temperatures over time, with the heat capacities of the active parts. */
public final class HeatRun {
  /** In J/(kg·K), for iron and for rare-earth magnets alike. */
  private static final double IRON = 450;

  private static final double COPPER = 385;
  private static final double ALUMINIUM = 900;

  /** In kg/m³: a conductor that is lighter than this is aluminium. */
  private static final double LIGHT_METAL = 5000;

  /** The cooling is taken at so many equal steps of the speed. */
  private static final int SPEEDS = 32;

  /** In s. A longer stretch is divided, into at most so many steps. */
  private static final double LONGEST_STEP = 2;

  private static final int MOST_STEPS = 200;

  /** In s: so many of these outlast the warming of any machine. */
  private static final double WARMING_STEP = 600;

  /**
   * A stretch of time in s, at a speed in rad/s.
   *
   * @param losses at the working temperatures
   * @param other the same with the magnets at a second temperature
   */
  public record Stretch(double seconds, double speed, Losses losses, Losses other) {}

  /** The highest temperatures of a run, each at its own time. */
  public record Peaks(double hotSpot, double magnets) {}

  private final Rating rating;
  private final List<Stretch> stretches;
  private final double secondTemperature;
  private final double topSpeed;
  private final double[] capacities = new double[Network.SIZE];
  private final Map<Long, Thermal> bySpeed = new HashMap<>();

  public HeatRun(Rating rating, List<Stretch> stretches, double secondTemperature) {
    this.secondTemperature = secondTemperature;
    this.rating = rating;
    this.stretches = List.copyOf(stretches);
    topSpeed = stretches.stream().mapToDouble(Stretch::speed).max().orElse(0);
    Masses masses = rating.masses();
    double winding =
        masses.winding()
            * (rating.machine().winding().wire().material().density() < LIGHT_METAL
                ? ALUMINIUM
                : COPPER);
    capacities[Node.COIL_SIDES.ordinal()] = winding * (1 - rating.path().endShare());
    capacities[Node.END_TURNS.ordinal()] = winding * rating.path().endShare();
    capacities[Node.CORE.ordinal()] = IRON * masses.statorCore();
    capacities[Node.MAGNETS.ordinal()] = IRON * masses.magnets();
    capacities[Node.ROTOR.ordinal()] = IRON * masses.rotorIron();
  }

  /** Once through, from the temperature of the surrounding air. */
  public Peaks once(Progress progress) {
    return run(thermal(0).start(0), progress);
  }

  /** Once through, after the mean losses at the mean speed have warmed the machine up. */
  public Peaks repeated(Progress progress) {
    double seconds = stretches.stream().mapToDouble(Stretch::seconds).sum();
    Stretch mean = new Stretch(seconds, 0, Losses.NONE, Losses.NONE);
    for (Stretch stretch : stretches) {
      double share = stretch.seconds / seconds;
      mean =
          new Stretch(
              seconds,
              mean.speed + share * stretch.speed,
              mean.losses.plus(share, stretch.losses),
              mean.other.plus(share, stretch.other));
    }
    Thermal thermal = thermal(mean.speed);
    double[] temperatures = thermal.start(0);
    for (int step = 0; step < MOST_STEPS; step++) {
      thermal.advance(temperatures, losses(mean), storage(WARMING_STEP));
    }
    return run(temperatures, progress);
  }

  private Peaks run(double[] temperatures, Progress progress) {
    double hotSpot = Double.NEGATIVE_INFINITY;
    double magnets = Double.NEGATIVE_INFINITY;
    for (Stretch stretch : stretches) {
      progress.checkCancelled();
      int steps = (int) Math.min(MOST_STEPS, Math.ceil(stretch.seconds / LONGEST_STEP));
      for (int step = 0; step < steps; step++) {
        Thermal.State state =
            thermal(stretch.speed)
                .advance(temperatures, losses(stretch), storage(stretch.seconds / steps));
        hotSpot = Math.max(hotSpot, state.hotSpot());
        magnets = Math.max(magnets, state.magnets());
      }
    }
    return new Peaks(Math.min(Thermal.CEILING, hotSpot), Math.min(Thermal.CEILING, magnets));
  }

  /**
   * Over the magnets' temperature, which is taken no further than their limit and the solved ones.
   */
  private DoubleFunction<Losses> losses(Stretch stretch) {
    Machine machine = rating.machine();
    double working = machine.operation().magnetTemperature();
    double hottest = Math.max(working, machine.cooling().magnetLimit());
    return magnets -> {
      double share =
          secondTemperature == working
              ? 0
              : (Math.min(hottest, magnets) - working) / (secondTemperature - working);
      return stretch.losses.plus(-share, stretch.losses).plus(share, stretch.other);
    };
  }

  private double[] storage(double seconds) {
    return DoubleStream.of(capacities).map(capacity -> capacity / seconds).toArray();
  }

  private Thermal thermal(double speed) {
    long step = topSpeed == 0 ? 0 : Math.round(SPEEDS * speed / topSpeed);
    return bySpeed.computeIfAbsent(step, own -> new Thermal(rating, topSpeed * own / SPEEDS));
  }
}
