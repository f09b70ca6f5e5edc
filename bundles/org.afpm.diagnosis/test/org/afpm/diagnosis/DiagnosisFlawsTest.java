package org.afpm.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.afpm.measure.Designs;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no eccentricity explains passes neither for health nor for an eccentricity. */
class DiagnosisFlawsTest {
  private static final int POLE_PAIRS = 3;
  private static final int SAMPLES_A_REVOLUTION = 300;
  private static final double NOISE = 0.01;
  private static final String ONE_GAP = "topology=single-sided stator.yokeThickness=14";
  private static final EmfModel SOUND = model("");
  private static final List<Probe> ALL = Probe.coils(SOUND.machine());
  private static final List<Probe> THREE = Probe.advised(SOUND.machine());

  /**
   * How one trace differs from the model's.
   *
   * @param lead in electrical degrees
   * @param magnetLoss the share that the EMF lacks as one magnet passes the coil's centre
   */
  private record Change(double gain, double lead, double magnetLoss) {
    static final Change NONE = new Change(1, 0, 0);
  }

  private static EmfModel model(String settings) {
    return new EmfModel(
        Designs.ENGINE.prepare(
            Designs.example("guo", "solver.slices=2 " + settings), EmfModel.SOLVER),
        Progress.NONE);
  }

  private static Function<Probe, Change> only(String label, Change change) {
    return probe -> probe.label().equals(label) ? change : Change.NONE;
  }

  private static Diagnosis diagnose(
      EmfModel model, List<Probe> probes, Function<Probe, Change> changes) {
    Random random = new Random(1);
    EmfModel.Waveforms waves = model.at(model.machine().eccentricity());
    List<Recording.Channel> channels =
        probes.stream()
            .map(probe -> channel(probe, waves.of(probe), changes.apply(probe), random))
            .toList();
    return Diagnosis.of(
        model,
        new Recording("Traces", OptionalDouble.empty(), channels, List.of()),
        Diagnosis.USUAL_TOLERANCE,
        Progress.NONE);
  }

  private static Recording.Channel channel(
      Probe probe, Harmonics emf, Change change, Random random) {
    return new Recording.Channel(
        probe,
        Samples.of(
            3 * SAMPLES_A_REVOLUTION,
            i -> {
              double angle = 2 * Math.PI * i / SAMPLES_A_REVOLUTION;
              double fromMagnet =
                  POLE_PAIRS
                      * Math.IEEEremainder(
                          angle - 2 * Math.PI * probe.index() / ALL.size(), 2 * Math.PI);
              double covered = Math.abs(fromMagnet) < Math.PI ? (1 + Math.cos(fromMagnet)) / 2 : 0;
              return change.gain
                      * (1 - change.magnetLoss * covered)
                      * emf.value(angle + Math.toRadians(change.lead) / POLE_PAIRS)
                  + NOISE * emf.amplitude(POLE_PAIRS) * random.nextGaussian();
            }));
  }

  private static void assertUnexplained(Diagnosis diagnosis, String... words) {
    assertEquals(Diagnosis.Verdict.UNEXPLAINED, diagnosis.verdict(), diagnosis.summary());
    assertTrue(diagnosis.result().find("confidence").isEmpty());
    for (String each : words) {
      assertTrue(diagnosis.summary().contains(each), diagnosis.summary());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.955, 0, % too low.",
    "1.045, 0, % too high.",
    "0.5, 0, 50 % too low.",
    "1, -4, electrical degrees behind.",
    "1, 40, 40 electrical degrees ahead.",
    "0.9, 5, 10 % too low and "
  })
  void oneTraceThatIsOffIsNamed(double gain, double lead, String words) {
    for (List<Probe> probes : List.of(ALL, THREE)) {
      assertUnexplained(
          diagnose(SOUND, probes, only("coil 3", new Change(gain, lead, 0))), "coil 3 is ", words);
    }
  }

  @Test
  void theDetectionLimitOfOneTraceHolds() {
    Diagnosis sound = diagnose(SOUND, ALL, probe -> Change.NONE);
    assertEquals(Diagnosis.Verdict.HEALTHY, sound.verdict());
    double limit = sound.result().value("detectionLimit.amplitude") / 100;
    assertEquals(0.024, limit, 0.001);
    assertUnexplained(
        diagnose(SOUND, ALL, only("coil 7", new Change(1 - 1.1 * limit, 0, 0))), "coil 7 is 2.");
  }

  @Test
  void aWeakPhaseIsNamedAndOfTwoTracesNeitherIsBlamed() {
    Change weak = new Change(0.955, 0, 0);
    assertUnexplained(diagnose(SOUND, Probe.phases(), only("phase B", weak)), "phase B is 4.");
    assertUnexplained(
        diagnose(SOUND, ALL.subList(0, 2), only("coil 2", weak)), "more than the tolerance");
  }

  @Test
  void aWeakMagnetIsNoDynamicFault() {
    for (EmfModel model : List.of(SOUND, model(ONE_GAP))) {
      for (double loss : new double[] {0.06, 0.3}) {
        assertUnexplained(diagnose(model, ALL, probe -> new Change(1, 0, loss)), "magnet");
      }
    }
  }

  @Test
  void aFlawBesideAnOffsetIsNotSwallowedByIt() {
    for (String kind : List.of("static", "dynamic")) {
      EmfModel model = model("eccentricity.offset=3 eccentricity.kind=" + kind);
      assertUnexplained(
          diagnose(model, ALL, only("coil 5", new Change(0.92, 0, 0))),
          kind + " offset fits only a part",
          "coil 5 is ");
    }
  }

  @Test
  void whereThreeCoilsCannotTellAWeakCoilFromATiltBothAreNamed() {
    String summary =
        diagnose(model(ONE_GAP), THREE, only("coil 3", new Change(0.955, 0, 0))).summary();
    assertTrue(summary.contains("coil 3 is 4.") && summary.contains("static tilt"), summary);
  }

  @Test
  @Tag("slow")
  void coilsWithinTheirToleranceAreHealthyAndFourTimesThatAreNot() {
    Random random = new Random(3);
    Function<Double, Diagnosis> scattered =
        share ->
            diagnose(
                SOUND,
                ALL,
                probe ->
                    new Change(
                        1 + share * random.nextGaussian(),
                        Math.toDegrees(share * random.nextGaussian()),
                        0));
    // One of these draws is 3.9 standard deviations off, which is where a flaw becomes likelier.
    List<String> alarms =
        IntStream.range(0, 20)
            .mapToObj(any -> scattered.apply(Diagnosis.USUAL_TOLERANCE))
            .filter(own -> own.verdict() != Diagnosis.Verdict.HEALTHY)
            .map(Diagnosis::summary)
            .toList();
    assertTrue(alarms.size() <= 1, alarms::toString);
    assertUnexplained(scattered.apply(4 * Diagnosis.USUAL_TOLERANCE));
  }

  @Test
  void healthIsClaimedOnlyForTheCoilsThatWereMeasured() {
    String caveat = "not measured are not judged";
    assertTrue(diagnose(SOUND, THREE, probe -> Change.NONE).summary().contains(caveat));
    assertFalse(diagnose(SOUND, ALL, probe -> Change.NONE).summary().contains(caveat));
  }
}
