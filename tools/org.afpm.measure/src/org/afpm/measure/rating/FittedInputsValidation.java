package org.afpm.measure.rating;

import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.solver.data.Result;

/** The papers' figures beside ours, where an input that decides them is fitted or unknown. */
public final class FittedInputsValidation implements Validation {
  private static final String SOLVER = "slice-fem";
  private static final String FIELD = "airGapFluxDensity.fundamental";
  private static final String NI = "solver.id=subdomain magnet.thickness=5 magnet.step=1";

  @Override
  public String title() {
    return "Fitted or unknown inputs: no validation";
  }

  @Override
  public String method() {
    return """
        **These rows validate nothing.** Each rests on an input that was chosen to bring it near the paper, or that is unknown.
        They show what a paper may have meant, and count towards no stated accuracy. The examples hold none of the fitted inputs.

        - **Tak**, with 7.5° of skew fitted in place of the paper's 15°, which it probably counts otherwise.
        - **He**, with a speed of 935 rpm fitted; the paper gives none.
        - **Ni**, with heights of h1 = 5 mm and h2 = 1 mm fitted, and 4.403 mm for the same volume in the conventional rotor.
        - **Gong** measured a peak EMF of 11.52 V (Table 3; the paper's 3D gives 11.8 V and its circuit 12.53 V). It gives neither turns,
        slots nor remanence, nor the speed of that test. Ours is a phase's, with the example's assumed 3 turns at 3,000 rpm.
        - **Guo** measured an EMF coefficient of 5.28 (Table 2; both of the paper's models give 5.30). It gives no unit, turns or
        magnet size. We read it as a phase's rms volts at 1,000 rpm. The example's 44 turns were chosen to suit the rated voltage.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    Result tak = Designs.run(Designs.example("tak", "magnet.skew=7.5"));
    Result he = Designs.run(Designs.example("he", "operation.speed=935"));
    return List.of(
        Comparison.of("Tak, skew fitted: torque", SOLVER, 212, tak.value("torque.mean"), "N·m"),
        Comparison.of(
            "Tak, skew fitted: torque ripple", SOLVER, 4.7, tak.value("torque.ripple"), "%"),
        Comparison.of("Tak, skew fitted: back-EMF THD", SOLVER, 2.3, tak.value("backEmf.thd"), "%"),
        Comparison.of(
            "Tak, skew fitted: cogging torque",
            SOLVER,
            3.02,
            tak.value("cogging.peakToPeak"),
            "N·m"),
        Comparison.of("He, speed fitted: core loss", SOLVER, 28, he.value("loss.core"), "W"),
        Comparison.of("He, speed fitted: magnet loss", SOLVER, 70.5, he.value("loss.magnet"), "W"),
        ni("conventional", "ni-conventional", NI + " magnet.thickness=4.403", 0.74),
        ni("Hat", "ni-hat", NI, 0.62),
        ni("T", "ni", NI, 0.87),
        Comparison.of(
            "Gong, turns unknown: measured peak EMF",
            SOLVER,
            11.52,
            Designs.runNoLoad(Designs.example("gong", ""))
                .series()
                .get("backEmf")
                .y()
                .values()
                .max(),
            "V"),
        Comparison.of(
            "Guo, turns unknown: measured EMF coefficient",
            SOLVER,
            5.28,
            Designs.runNoLoad(Designs.example("guo", "solver.id=slice-fem operation.speed=1000"))
                .value("backEmf.rms"),
            "V/1000 rpm"));
  }

  private static Comparison ni(String rotor, String example, String settings, double published) {
    return Comparison.of(
        "Ni, heights fitted: gap field of the %s rotor".formatted(rotor),
        "subdomain",
        published,
        Designs.runNoLoad(Designs.example(example, settings)).value(FIELD),
        "T");
  }
}
