package org.afpm.measure.fourier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.diagnosis.Diagnosis;
import org.afpm.diagnosis.EmfModel;
import org.afpm.diagnosis.Probe;
import org.afpm.diagnosis.Recording;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Eccentricity;
import org.afpm.solver.machine.Machine;

/** The diagnosis of seeded synthetic traces against the faults that made them. */
public final class DiagnosisValidation implements Validation {
  private static final double NOISE = 0.01;

  /**
   * One trial.
   *
   * @param directionError in degrees; for a dynamic fault, of its direction in the stator at the
   *     first sample
   */
  public record Trial(Eccentricity truth, Diagnosis diagnosis, double directionError) {
    /** Whether the verdict and the kind of fault are right. */
    public boolean recognised() {
      Diagnosis.Verdict expected =
          truth.centred()
              ? Diagnosis.Verdict.HEALTHY
              : truth.dynamic() ? Diagnosis.Verdict.DYNAMIC : Diagnosis.Verdict.STATIC;
      return diagnosis.verdict() == expected
          && diagnosis.eccentricity().tilt() > 0 == truth.tilt() > 0;
    }
  }

  @Override
  public String title() {
    return "Diagnosis";
  }

  @Override
  public String method() {
    return """
        All traces are synthetic: **no measured fault has been tried**. The last rows take them from Neumann's integral for the
        ironless machine of the eccentric rotors. The others come from the model that the diagnosis fits, and so test only the
        inversion. Each has 1 % of noise, a random start angle and length, and a speed up to 20 % off the design's. A third
        are healthy, static and dynamic each, with offsets of 1 to 6 mm in `guo` and 0.5 to 3 mm in `he`. Every other trial has
        all coils, and the rest the three that `diagnose` advises. The aim for each direction is 10°.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.of(rows("guo", 1, 6, 18), rows("he", 0.5, 3, 12), independent())
        .flatMap(List::stream)
        .toList();
  }

  /** The offset found in traces that Neumann's integral gives for the ironless machine. */
  public static List<Comparison> independent() {
    List<Comparison> rows = new ArrayList<>();
    Random random = new Random(6);
    for (String kind : List.of("static", "dynamic")) {
      Simulation simulation =
          Designs.ENGINE.prepare(
              Designs.create(EccentricityValidation.IRONLESS + "eccentricity.kind=" + kind));
      LoopLinkage loops = new LoopLinkage(simulation.machine());
      List<Recording.Channel> channels =
          Probe.advised(simulation.machine()).stream()
              .map(
                  probe -> {
                    Harmonics emf =
                        Harmonics.of(
                                Samples.of(
                                    25,
                                    i -> loops.linkage(probe.index() + 1, 2 * Math.PI * i / 25)))
                            .derivative();
                    return new Recording.Channel(
                        probe,
                        Samples.of(
                            700,
                            i ->
                                emf.value(0.4 + 0.0213 * i)
                                    + NOISE * emf.amplitude(3) * random.nextGaussian()));
                  })
              .toList();
      Diagnosis diagnosis =
          Diagnosis.of(
              new EmfModel(simulation, Progress.NONE),
              new Recording("Loops", OptionalDouble.empty(), channels, List.of()),
              Diagnosis.USUAL_TOLERANCE,
              Progress.NONE);
      Eccentricity found =
          diagnosis.verdict().word().equals(kind) ? diagnosis.eccentricity() : Eccentricity.NONE;
      rows.add(
          Comparison.of(
                  "Independent traces, " + kind + ": offset",
                  "diagnose",
                  4,
                  1e3 * found.offset(),
                  "mm")
              .within(10));
      rows.add(
          Comparison.of(
                  "Independent traces, " + kind + ": direction",
                  "diagnose",
                  25,
                  Math.toDegrees(found.direction()),
                  "deg")
              .within(40));
    }
    return rows;
  }

  /**
   * The share of right verdicts, and the worst size and direction, for offsets between two sizes in
   * mm.
   */
  public static List<Comparison> rows(String example, double least, double most, int count) {
    Random random = new Random(6);
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String fault =
          "solver.slices=3 eccentricity.kind=%s eccentricity.offset=%.4e eccentricity.direction=%s";
      Design design =
          Designs.example(
              example,
              String.format(
                  Locale.ROOT,
                  fault,
                  List.of("none", "static", "dynamic").get(i % 3),
                  least + (most - least) * random.nextDouble(),
                  random.nextInt(360)));
      trials.add(trial(design, i % 2 == 0 ? Probe::coils : Probe::advised, random));
    }
    List<Trial> faulty = trials.stream().filter(trial -> !trial.truth.centred()).toList();
    Trial size =
        Collections.max(
            faulty,
            Comparator.comparingDouble(
                trial ->
                    Math.abs(trial.diagnosis.eccentricity().offset() / trial.truth.offset() - 1)));
    double direction =
        faulty.stream().mapToDouble(trial -> Math.abs(trial.directionError)).max().orElseThrow();
    return List.of(
        Comparison.of(
                "`" + example + "`: right verdicts",
                "diagnose",
                count,
                trials.stream().filter(Trial::recognised).count(),
                "1")
            .within(0),
        Comparison.of(
                "`" + example + "`: worst offset",
                "diagnose",
                1e3 * size.truth.offset(),
                1e3 * size.diagnosis.eccentricity().offset(),
                "mm")
            .within(10),
        Comparison.of(
                "`" + example + "`: 360° plus the worst error of direction",
                "diagnose",
                360,
                360 + direction,
                "deg")
            .within(100 * 10 / 360.0));
  }

  /** Records a design with its own fault, and diagnoses that. */
  public static Trial trial(Design design, Function<Machine, List<Probe>> probes, Random random) {
    EmfModel model = new EmfModel(Designs.ENGINE.prepare(design, EmfModel.SOLVER), Progress.NONE);
    Eccentricity truth = model.machine().eccentricity();
    double start = 2 * Math.PI * random.nextDouble();
    double speed = model.machine().operation().speed() * (0.8 + 0.4 * random.nextDouble());
    Recording recording =
        model.record(
            probes.apply(model.machine()),
            speed,
            start,
            1.1 + 3 * random.nextDouble(),
            NOISE,
            random);
    Diagnosis diagnosis = Diagnosis.of(model, recording, Diagnosis.USUAL_TOLERANCE, Progress.NONE);
    double found =
        diagnosis
            .result()
            .find(truth.dynamic() ? "eccentricity.directionAtStart" : "eccentricity.direction")
            .orElse(Double.NaN);
    return new Trial(
        truth,
        diagnosis,
        Math.IEEEremainder(
            found - Math.toDegrees(truth.direction() + (truth.dynamic() ? start : 0)), 360));
  }
}
