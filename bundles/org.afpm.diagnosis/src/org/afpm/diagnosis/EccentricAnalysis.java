package org.afpm.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.engine.TaskContext;
import org.afpm.io.BuiltIn;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Simulation;
import org.afpm.solver.Analysis;
import org.afpm.solver.Context;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Plot;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/** The design's own eccentricity against a healthy rotor, at no load. */
@Component
public final class EccentricAnalysis extends BuiltIn implements Analysis {
  /** How the keys of the figures and curves that a fault changes begin. */
  private static final List<String> OF_FAULT =
      List.of("coilBackEmf", "backEmf.fundamental", "cogging", "unbalancedForce", "axial", "tilt");

  private static final int LEAST_SAMPLES = 360;
  private static final int SAMPLES_OF_A_PERIOD = 60;

  public EccentricAnalysis() {
    super("eccentric", "Eccentric rotor", "1.0.0");
  }

  @Override
  public String help() {
    return "Shows what the design's own eccentricity does to the back-EMF of each coil and to the forces, at no load.";
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        new Figure("axialForce", "Axial force", "N"),
        new Figure("cogging.peakToPeak", "Cogging torque", "N·m"));
  }

  @Override
  public Optional<String> solver() {
    return Optional.of(EmfModel.SOLVER);
  }

  @Override
  public Optional<String> objection(Machine machine) {
    return machine.eccentricity().centred()
        ? Optional.of(
            "its rotor is centred. Give it an eccentricity to compare it with the healthy machine.")
        : Optional.empty();
  }

  @Override
  public Findings run(Context context, Progress progress) {
    Simulation simulation = TaskContext.of(context).simulation();
    Machine machine = simulation.machine();
    EmfModel model = new EmfModel(simulation, progress);
    EmfModel.Waveforms faulty = model.at(machine.eccentricity());
    int count = Math.max(LEAST_SAMPLES, SAMPLES_OF_A_PERIOD * machine.polePairs());
    Axis angle = new Axis("Rotor angle", "deg", Samples.of(count, i -> 360.0 * i / count));
    Function<Harmonics, Axis> emf =
        wave -> volts(wave.sample(count).times(machine.operation().speed()));
    List<Plot> plots =
        Stream.concat(Probe.coils(machine).stream(), Probe.phases().stream())
            .map(
                probe ->
                    new Plot(
                        "Back-EMF of " + probe.label(),
                        List.of(
                            Series.dashed("Healthy", angle, emf.apply(model.healthy().of(probe))),
                            Series.line("Eccentric", angle, emf.apply(faulty.of(probe))))))
            .toList();
    Result run = simulation.run(true, progress).result();
    return Findings.of(
            new Result(ofFault(run.scalars()), ofFault(run.series()), Map.of(), run.warnings()))
        .withPlots(plots)
        .withSummary("The design's own eccentricity against a healthy rotor, at no load.");
  }

  static Axis volts(Samples values) {
    return new Axis("Back-EMF", "V", values);
  }

  private static <T> Map<String, T> ofFault(Map<String, T> all) {
    Map<String, T> chosen = new LinkedHashMap<>(all);
    chosen
        .keySet()
        .removeIf(
            key -> OF_FAULT.stream().noneMatch(key::startsWith) && !key.endsWith("revolution"));
    return chosen;
  }
}
