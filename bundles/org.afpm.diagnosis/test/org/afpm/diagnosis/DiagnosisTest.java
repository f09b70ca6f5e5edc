package org.afpm.diagnosis;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.acceptance.Shell;
import org.afpm.io.table.TableOptions;
import org.afpm.io.table.Tables;
import org.afpm.measure.Designs;
import org.afpm.measure.fourier.DiagnosisValidation;
import org.afpm.model.design.Design;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults found from traces, and traces read as instruments save them. */
class DiagnosisTest {
  private static final String GUO = Designs.examplePath("guo").toString();
  private static final String FAULT =
      "solver.slices=2 eccentricity.kind=static eccentricity.offset=3 eccentricity.direction=130";
  private static final EmfModel FAULTY = model("guo", FAULT);
  private static final List<Probe> COILS = Probe.advised(FAULTY.machine());
  private static final EmfModel.Waveforms WAVES = FAULTY.at(FAULTY.machine().eccentricity());

  @TempDir private Path folder;

  private static EmfModel model(String example, String settings) {
    return new EmfModel(
        Designs.ENGINE.prepare(Designs.example(example, settings), EmfModel.SOLVER), Progress.NONE);
  }

  private static Diagnosis diagnose(EmfModel model, Recording recording) {
    return Diagnosis.of(model, recording, Diagnosis.USUAL_TOLERANCE, Progress.NONE);
  }

  private static Recording record(EmfModel model, List<Probe> probes, double revolutions) {
    return model.record(probes, 31, 0.7, revolutions, 0.01, new Random(2));
  }

  /**
   * Three coils' voltages at 300 rpm, in rows that a function of the sample's number and the three
   * values lays out.
   */
  private static String rows(int count, double step, BiFunction<Integer, double[], String> row) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                row.apply(
                    i,
                    COILS.stream()
                        .mapToDouble(
                            probe ->
                                10 * Math.PI * WAVES.of(probe).value(2 + 10 * Math.PI * step * i))
                        .toArray()))
        .collect(Collectors.joining("\r\n", "", "\r\n"));
  }

  private static String format(String pattern, double time, double[] volts) {
    return String.format(Locale.ROOT, pattern, time, volts[0], volts[1], volts[2]);
  }

  private Shell run(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("scope.csv"), text);
    return Shell.afpm(
        Stream.concat(
                Stream.of("diagnose", GUO, file.toString(), "--json", "--set", "solver.slices=2"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static void assertFound(Diagnosis diagnosis) {
    assertEquals(Diagnosis.Verdict.STATIC, diagnosis.verdict(), diagnosis.summary());
    assertWithin(3, 3, diagnosis.result().value("eccentricity.offset"));
    assertEquals(130, diagnosis.result().value("eccentricity.direction"), 2);
  }

  private static void assertWarns(Diagnosis diagnosis, String words) {
    assertTrue(
        diagnosis.result().warnings().stream().anyMatch(warning -> warning.contains(words)),
        diagnosis.result().warnings()::toString);
  }

  @Test
  void noisyTracesGiveKindSizeAndDirection() {
    assertMet(DiagnosisValidation.rows("guo", 1, 6, 3));
  }

  @Test
  void tracesFromAnIndependentCalculationDoToo() {
    assertMet(DiagnosisValidation.independent());
  }

  @Test
  void aTiltIsToldFromAnOffset() {
    Design design =
        Designs.example(
            "guo",
            "solver.slices=2 topology=single-sided stator.yokeThickness=14 eccentricity.kind=dynamic eccentricity.tilt=0.8 eccentricity.direction=250");
    DiagnosisValidation.Trial trial =
        DiagnosisValidation.trial(design, Probe::advised, new Random(4));
    assertTrue(trial.recognised(), trial.diagnosis().summary());
    assertWithin(10, 0.8, trial.diagnosis().result().value("eccentricity.tilt"));
    assertEquals(0, trial.directionError(), 10);
  }

  @Test
  void aHiddenFaultIsNotCalledHealthy() {
    for (List<Probe> probes : List.of(Probe.phases(), COILS.subList(0, 1))) {
      Diagnosis diagnosis = diagnose(FAULTY, record(FAULTY, probes, 2));
      assertEquals(Diagnosis.Verdict.UNDETERMINED, diagnosis.verdict());
      assertWarns(diagnosis, "symmetry hides a static offset");
      assertWarns(diagnosis, "Measure coil 1, coil 3 and coil 8");
      assertTrue(diagnosis.result().find("eccentricity.offset").isEmpty());
    }
  }

  @Test
  void phasesShowTheFaultWhereTheWindingHasNoSymmetry() {
    assertFound(
        diagnose(
            model("guo", FAULT + " poles=8 winding.parallelPaths=1"),
            record(model("guo", FAULT + " poles=8 winding.parallelPaths=1"), Probe.phases(), 2)));
  }

  @Test
  void oneRevolutionIsEnough() {
    assertFound(diagnose(FAULTY, record(FAULTY, COILS, 1)));
  }

  @Test
  void aCoastingRotorThatTurnsBackwardsWithOneProbeInvertedIsFollowed() {
    List<Recording.Channel> channels =
        COILS.stream()
            .map(
                probe ->
                    new Recording.Channel(
                        probe,
                        Samples.of(
                            4000,
                            i ->
                                0.3
                                    + (probe.index() == 2 ? 1 : -1)
                                        * (1 - 4e-5 * i)
                                        * 30
                                        * WAVES.of(probe).value(1 - 0.012 * i * (1 - 2e-5 * i)))))
            .toList();
    Diagnosis diagnosis =
        diagnose(FAULTY, new Recording("Coasting", OptionalDouble.empty(), channels, List.of()));
    assertFound(diagnosis);
    assertWarns(diagnosis, "in reverse");
    assertWarns(diagnosis, "turned round: coil 3");
    Diagnosis.Overlay overlay = diagnosis.overlays().get(1);
    assertEquals(
        0,
        Samples.of(
                overlay.degrees().size(), i -> overlay.measured().get(i) - overlay.fitted().get(i))
            .rms(),
        0.03 * overlay.measured().rms());
  }

  @Test
  void instrumentsFilesReadAlike() throws IOException {
    List<String> files =
        List.of(
            "Model,MSO44\r\nFirmware Version,1.2\r\nRecord Length,900\r\n\r\nTIME,CH1,CH2,CH3\r\n"
                + rows(900, 5e-4, (i, v) -> format("%.4e,%.2f,%.2f,%.2f", 5e-4 * i - 0.2, v)),
            "X,CH1,CH2,CH3,Start,Increment,\r\nSequence,Volt,Volt,Volt,-2.000000e-01,5.000000e-04\r\n"
                + rows(900, 5e-4, (i, v) -> format("%.0f,%.2e,%.2e,%.2e,", i, v)),
            "x-axis,1,2,3\r\nsecond,Volt,Volt,Volt\r\n-500.0E-06,,,\r\n"
                + rows(900, 5e-4, (i, v) -> format("%+.4E,%+.4E,%+.4E,%+.4E", 5e-4 * i, v)),
            "Zeit;Kanal A;Kanal B;Kanal C\r\n(ms);(V);(mV);(V)\r\n\r\n"
                + rows(
                    9000,
                    5e-5,
                    (i, v) ->
                        format(
                                "%.1f;%.4f;%.1f;%.4f",
                                0.05 * i, new double[] {v[0], 1e3 * v[1], v[2]})
                            .replace('.', ',')));
    for (String text : files) {
      Recording recording =
          RecordingReader.read(
              Tables.single(Files.writeString(folder.resolve("a.csv"), text), TableOptions.DETECT),
              "a.csv",
              List.of("coil1", "Coil 3", "coil8"),
              "--probes",
              FAULTY.machine());
      Diagnosis diagnosis = diagnose(FAULTY, recording);
      assertFound(diagnosis);
      assertWithin(0.1, 300, diagnosis.result().value("speed"));
      assertWithin(1, 1, diagnosis.result().value("backEmf.level"));
    }
  }

  @Test
  void theCommandSimulatesAndDiagnoses() throws IOException {
    String file = folder.resolve("trial.csv").toString();
    String[] command = {
      "diagnose",
      GUO,
      file,
      "--simulate",
      "--json",
      "--set",
      "solver.slices=2",
      "--set",
      "eccentricity.kind=dynamic",
      "--set",
      "eccentricity.offset=4",
      "--set",
      "eccentricity.direction=200"
    };
    Shell shell = Shell.afpm(command);
    assertEquals("dynamic", shell.json().getAsJsonObject().get("verdict").getAsString());
    assertWithin(2, 4, shell.scalar("eccentricity.offset"));
    assertEquals(200, shell.scalar("eccentricity.direction"), 2);
    command[command.length - 1] = "eccentricity.direction=100";
    assertEquals(100, Shell.afpm(command).scalar("eccentricity.direction"), 2);
    String[] reading = {"diagnose", GUO, file, "--set", "solver.slices=2"};
    String said = Shell.afpm(reading).out();
    assertTrue(said.startsWith("Verdict: dynamic") && said.contains("In simulated traces"), said);
    // Any other content may be a measurement.
    Files.writeString(Path.of(file), "\n", StandardOpenOption.APPEND);
    Shell.afpm(command).refusal("exists");
    assertFalse(Shell.afpm(reading).out().contains("imulated"));
  }

  @Test
  void badRecordingsAreRefusedWithTheirCause() throws IOException {
    String heading = "Time (s),coil 1,coil 3,coil 8\n";
    BiFunction<Integer, double[], String> plain =
        (i, v) -> format("%.5f,%.3f,%.3f,%.3f", 5e-4 * i, v);
    String good = rows(900, 5e-4, plain);
    run(heading + rows(250, 5e-4, plain)).refusal("of a revolution", "3 electrical periods");
    run(heading + rows(900, 8e-3, plain)).refusal("samples in an electrical period");
    run(heading
            + rows(900, 5e-4, (i, v) -> plain.apply(i, new double[] {v[0], Math.sin(i * i), v[2]})))
        .refusal("coil 3", "no back-EMF");
    run(heading + rows(900, 5e-4, (i, v) -> plain.apply(i < 400 ? i : i + 77, v)))
        .refusal("line 402", "missing");
    run(heading + good + good).refusal("line 902", "one unbroken recording");
    run("t,coil 1,coil 3,coil 12\n" + good).refusal("no coil 12", "1 to 9");
    run("t,coil 1,CH2,coil 8\n" + good).refusal("column 3", "--probes");
    run("t,coil 1,coil 3 (A),coil 8\n" + good).refusal("must be a voltage");
    run(heading + good, "--probes", "A,A,B").refusal("both phase A");
    run(heading + good, "--tolerance", "50").refusal("--tolerance");
  }

  @Test
  void headingsNameTheirProbes() {
    Map.of(
            "Coil_04",
            "coil 4",
            "coilBackEmf.2",
            "coil 2",
            "Vb",
            "phase B",
            "backEmf.phaseC",
            "phase C",
            "U_VW",
            "line BC",
            "W",
            "phase C",
            "Ean",
            "phase A")
        .forEach(
            (name, label) ->
                assertEquals(Optional.of(label), Probe.parse(name).map(Probe::label), name));
    Stream.of("CH1", "C1", "Channel A", "1", "")
        .forEach(name -> assertEquals(Optional.empty(), Probe.parse(name), name));
  }
}
