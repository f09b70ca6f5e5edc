package org.afpm.diagnosis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Admission;
import org.afpm.physics.Field;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Eccentricity;
import org.afpm.solver.machine.Machine;

/**
 * The back-EMF of a design's coils and phases under any fault, from a solver that gives each coil's
 * flux linkage.
 */
public final class EmfModel {
  /** The solver to prepare the design with. */
  public static final String SOLVER = "fourier";

  /** A fault too small to matter, which makes the solver give a whole revolution. */
  private static final Eccentricity VANISHING = new Eccentricity(false, 1e-12, 0, 0, 0);

  private final Simulation simulation;
  private final Progress progress;
  private final double endFactor;
  private final Waveforms healthy;

  /** The EMFs over one revolution from rotor angle 0, in V at 1 rad/s. */
  public record Waveforms(List<Harmonics> coils, List<Harmonics> phases, boolean delta) {
    /** What a probe reads. */
    public Harmonics of(Probe probe) {
      if (probe.kind() == Probe.Kind.COIL) {
        return coils.get(probe.index());
      }
      Harmonics phase = phases.get(probe.index());
      return probe.kind() == Probe.Kind.PHASE || delta
          ? phase
          : phase.plus(phases.get((probe.index() + 1) % phases.size()).times(-1));
    }
  }

  /** Takes a design that was prepared for {@link #SOLVER}. The progress only cancels. */
  public EmfModel(Simulation simulation, Progress progress) {
    this.simulation = simulation;
    this.progress = Progress.cancelledWhen(progress::cancelled);
    Simulation centred = with(VANISHING);
    Admission.require(simulation.solver().contribution(), centred.machine());
    Field field = centred.field(SolveRequest.Scope.MEANS, List.of(), this.progress);
    endFactor = field.ends().fluxLinkage();
    healthy = waveforms(field.solution());
  }

  /** The design as it was given, with any fault of its own. */
  public Machine machine() {
    return simulation.machine();
  }

  /** With the rotor in its place. */
  public Waveforms healthy() {
    return healthy;
  }

  /** With the given fault in place of the design's. */
  public Waveforms at(Eccentricity fault) {
    return fault.centred()
        ? healthy
        : waveforms(with(fault).solve(SolveRequest.Scope.MEANS, List.of(), progress));
  }

  /**
   * What an oscilloscope would record of the design with its own fault.
   *
   * @param speed in rad/s
   * @param start the rotor's angle at the first sample
   * @param noise its rms value over the fundamental's peak
   */
  public Recording record(
      List<Probe> probes,
      double speed,
      double start,
      double revolutions,
      double noise,
      Random random) {
    Waveforms waves = at(machine().eccentricity());
    int perRevolution = 100 * machine().polePairs();
    List<Recording.Channel> channels =
        probes.stream()
            .map(
                probe -> {
                  Harmonics emf = waves.of(probe).times(speed);
                  double scatter = noise * emf.amplitude(machine().polePairs());
                  return new Recording.Channel(
                      probe,
                      Samples.of(
                          (int) (revolutions * perRevolution),
                          i ->
                              emf.value(start + 2 * Math.PI * i / perRevolution)
                                  + scatter * random.nextGaussian()));
                })
            .toList();
    return new Recording(
        "The simulated recording",
        OptionalDouble.of(2 * Math.PI / (speed * perRevolution)),
        channels,
        List.of());
  }

  private Waveforms waveforms(FieldSolution solution) {
    Sweep sweep = solution.noLoad().orElseThrow();
    Function<Samples, Harmonics> emf =
        linkage -> Harmonics.of(linkage).derivative().times(endFactor);
    return new Waveforms(
        sweep.coilLinkages().stream().map(emf).toList(),
        IntStream.range(0, sweep.phases()).mapToObj(sweep::fluxLinkage).map(emf).toList(),
        machine().winding().delta());
  }

  private Simulation with(Eccentricity fault) {
    return simulation.of(machine().with(fault));
  }
}
