package org.afpm.measure.rating;

import java.util.List;
import java.util.Map;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.DriveModel;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.Quadrant;
import org.afpm.sizing.Requirements;
import org.afpm.sizing.Sizing;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.solver.Progress;

/** The time of an efficiency map and of sizing. */
public final class MapBenchmark implements Benchmark {
  @Override
  public String name() {
    return "map";
  }

  @Override
  public String title() {
    return "Efficiency map and sizing";
  }

  @Override
  public String method() {
    return "The map is that of `afpm map` with its defaults: 30 nonlinear currents on five slices with `slice-fem`, all losses, 50 × 50 working points and the "
        + "continuous torque. Its time is the median of three after a warm-up. Sizing is for 200 N·m at 2,400 rpm within 240 mm.";
  }

  @Override
  public List<Figure> figures() {
    SizingInputs targets =
        new SizingInputs(
            Map.of(
                SizingInput.TORQUE, "200", SizingInput.SPEED, "2400", SizingInput.DIAMETER, "240"),
            SizingInput::flag);
    return List.of(
        map("tak", "Tak's"),
        map("he", "He's"),
        new Figure(
            "Sizing from Tak's targets",
            Timing.median(
                1,
                1,
                () -> Sizing.of(Designs.ENGINE, Requirements.of(targets), Map.of(), Progress.NONE)),
            "s",
            ""));
  }

  private static Figure map(String example, String whose) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.example(example, ""));
    double seconds =
        Timing.median(
            1,
            3,
            () ->
                MapResults.of(
                    EfficiencyMap.solve(
                        simulation,
                        Quadrant.MOTOR,
                        EfficiencyMap.USUAL_STEPS,
                        DriveModel.USUAL_CURRENTS,
                        Progress.NONE)));
    return new Figure("Saturated 50 × 50 map of " + whose + " machine", seconds, "s", "at most 10");
  }
}
