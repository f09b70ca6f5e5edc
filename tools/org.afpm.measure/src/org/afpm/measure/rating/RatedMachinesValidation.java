package org.afpm.measure.rating;

import java.util.List;
import java.util.Map;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.Quadrant;
import org.afpm.sizing.Requirements;
import org.afpm.sizing.Sizing;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;

/** The ratings of the published machines. */
public final class RatedMachinesValidation implements Validation {
  private static final String SOLVER = "slice-fem";

  @Override
  public String title() {
    return "Ratings of published machines";
  }

  @Override
  public String method() {
    return """
        The assumed inputs are in the notes of `examples/tak.afpm` and `he.afpm`. None was tuned to these figures, and they decide
        them, so these rows count towards no stated accuracy. The next section shows which inputs would fit.

        - **Tak and Ro (2020)**, 3D finite elements. The paper gives neither turns nor current. The assumed 10 turns of 150 A \
        saturate the assumed 3 mm tips, so torque and ripple compare assumptions as much as methods. The 15° of skew are taken as the angle between a magnet's two ends, which costs a quarter of the torque; less skew would raise all four figures. The peak efficiency is \
        that of the map up to 4,800 rpm, with all losses and a winding at 20 °C.
        - **He and others (2021)**, 3D finite elements. The paper gives no speed, steel or magnet resistivity; 1,500 rpm is \
        assumed, and both losses rise steeply with it, the magnets' with its square. They are too high together, as a lower speed in the paper would explain. The ratio of the loss in whole magnets to that in four radial \
        pieces does not depend on speed or resistivity. It is far under the paper's ratio of 3D to four slices, so those slices lose more than four insulated pieces would.
        - **Sizing** takes Tak's targets, with the end turns inside the 240 mm and 400 V, and is run again from its design.""";
  }

  @Override
  public List<Comparison> comparisons() {
    Result tak = Designs.run(Designs.example("tak", ""));
    Result map =
        MapResults.of(
            EfficiencyMap.solve(
                Designs.ENGINE.prepare(Designs.example("tak", "")),
                Quadrant.MOTOR,
                25,
                4,
                Progress.NONE));
    Result he = Designs.run(Designs.example("he", ""));
    Result cut = Designs.run(Designs.example("he", "magnet.radialSegments=4"));
    SizingInputs targets =
        new SizingInputs(
            Map.of(
                SizingInput.TORQUE, "200", SizingInput.SPEED, "2400", SizingInput.DIAMETER, "240"),
            SizingInput::flag);
    Result sized =
        Designs.run(
            Sizing.of(Designs.ENGINE, Requirements.of(targets), Map.of(), Progress.NONE).design());
    return List.of(
        Comparison.of("Tak: torque", SOLVER, 212, tak.value("torque.mean"), "N·m"),
        Comparison.of("Tak: torque ripple", SOLVER, 4.7, tak.value("torque.ripple"), "%"),
        Comparison.of("Tak: back-EMF THD", SOLVER, 2.3, tak.value("backEmf.thd"), "%"),
        Comparison.of("Tak: cogging torque", SOLVER, 3.02, tak.value("cogging.peakToPeak"), "N·m"),
        Comparison.of("Tak: peak efficiency", SOLVER, 98.2, map.value("efficiency.peak"), "%"),
        Comparison.of("He: core loss", SOLVER, 28, he.value("loss.core"), "W"),
        Comparison.of("He: magnet loss", SOLVER, 70.5, he.value("loss.magnet"), "W"),
        Comparison.of(
            "He: whole magnets over four pieces",
            SOLVER,
            70.5 / 10.4,
            he.value("loss.magnet") / cut.value("loss.magnet"),
            ""),
        Comparison.of(
                "Sized for Tak's targets: shaft torque",
                SOLVER,
                200,
                sized.value("torque.shaft"),
                "N·m")
            .within(3),
        Comparison.of(
            "Sized for Tak's targets: diameter with end turns",
            SOLVER,
            240,
            sized.value("size.diameter"),
            "mm"));
  }
}
