package org.afpm.ui.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.charts.Chart;
import org.afpm.charts.ResultCharts;
import org.afpm.charts.Scale;
import org.afpm.charts.Trace;
import org.afpm.diagnosis.Diagnosis;
import org.afpm.diagnosis.EmfModel;
import org.afpm.diagnosis.Probe;
import org.afpm.diagnosis.Recording;
import org.afpm.diagnosis.RecordingReader;
import org.afpm.io.table.TableOptions;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.machine.Machine;

/** What the view shows: a sentence, charts by keys that stay the same, and figures. */
record Findings(String summary, Map<String, Chart> charts, Result figures) {
  private static final List<String> FAULT_FIGURES =
      List.of("coilBackEmf", "backEmf.fundamental", "cogging", "unbalancedForce", "axial", "tilt");

  /** The design's own fault against the healthy machine. */
  static Findings ofDesign(Simulation simulation, Progress progress) {
    Machine machine = simulation.machine();
    EmfModel model = new EmfModel(simulation, progress);
    EmfModel.Waveforms faulty = model.at(machine.eccentricity());
    int count = Math.max(360, 60 * machine.polePairs());
    Samples degrees = Samples.of(count, i -> 360.0 * i / count);
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (Probe probe :
        Stream.concat(Probe.coils(machine).stream(), Probe.phases().stream()).toList()) {
      charts.put(
          probe.label(),
          emfChart(probe, "Rotor angle")
              .with(
                  Trace.of(
                          "Healthy",
                          Trace.Style.DASHED,
                          degrees,
                          model
                              .healthy()
                              .of(probe)
                              .sample(count)
                              .times(machine.operation().speed()))
                      .coloured(Trace.MUTED))
              .with(
                  Trace.line(
                          "Eccentric",
                          degrees,
                          faulty.of(probe).sample(count).times(machine.operation().speed()))
                      .coloured(1)));
    }
    Result run = simulation.run(true, progress).result();
    ResultCharts.of(run)
        .forEach(
            (key, chart) -> {
              if (ofFault(key) || key.endsWith("revolution")) {
                charts.put(key, chart);
              }
            });
    Map<String, Scalar> figures = new LinkedHashMap<>(run.scalars());
    figures.keySet().removeIf(key -> !ofFault(key));
    return new Findings(
        "The design's own eccentricity against a healthy rotor, at no load.",
        charts,
        new Result(figures, Map.of(), Map.of(), run.warnings()));
  }

  /** The diagnosis of measured traces. */
  static Findings ofTraces(Simulation simulation, TraceSource source, Progress progress) {
    Recording recording =
        RecordingReader.read(
            source.file(), TableOptions.DETECT, source.probes(), simulation.machine());
    Diagnosis diagnosis =
        Diagnosis.of(new EmfModel(simulation, progress), recording, source.tolerance(), progress);
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (Diagnosis.Overlay overlay : diagnosis.overlays()) {
      Chart chart =
          emfChart(overlay.probe(), "Angle from the first sample")
              .with(Trace.line("Measured", overlay.degrees(), overlay.measured()).coloured(0))
              .with(
                  Trace.of("Healthy", Trace.Style.DASHED, overlay.degrees(), overlay.healthy())
                      .coloured(Trace.MUTED));
      charts.put(
          overlay.probe().label(),
          diagnosis.fault().isEmpty()
              ? chart
              : chart.with(
                  Trace.of("Fitted fault", Trace.Style.DASHED, overlay.degrees(), overlay.fitted())
                      .coloured(1)));
    }
    charts.putAll(ResultCharts.of(diagnosis.result()));
    return new Findings(diagnosis.summary(), charts, diagnosis.result());
  }

  private static boolean ofFault(String key) {
    return FAULT_FIGURES.stream().anyMatch(key::startsWith);
  }

  private static Chart emfChart(Probe probe, String angle) {
    return Chart.of(
        "Back-EMF of " + probe.label(), Scale.of(angle, "deg"), Scale.of("Back-EMF", "V"));
  }
}
