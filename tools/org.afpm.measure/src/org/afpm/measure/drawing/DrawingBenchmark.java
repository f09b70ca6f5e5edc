package org.afpm.measure.drawing;

import java.util.ArrayList;
import java.util.List;
import org.afpm.charts.Pictures;
import org.afpm.charts.Theme;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.solver.machine.Machine;

/** The time to paint each drawing. */
public final class DrawingBenchmark implements Benchmark {
  @Override
  public String name() {
    return "drawing";
  }

  @Override
  public String title() {
    return "Drawings";
  }

  @Override
  public String method() {
    return "From the machine to the pixels of a 600 × 500 picture, without the screen; the median of 15 warm runs.";
  }

  @Override
  public List<Figure> figures() {
    Machine tak = Designs.machine(Designs.example("tak", ""));
    Machine large =
        Designs.machine(
            Designs.create(
                "topology=torus-ns poles=40 stator.slots=240 outerDiameter=1000 innerDiameter=700"));
    List<Figure> figures = new ArrayList<>();
    for (View view : List.of(View.SOLID, View.STATOR, View.ROTOR, View.SECTION, View.SLOTS)) {
      figures.add(figure("Tak's machine, " + view.label(), Drawing.of(tak, view)));
    }
    figures.add(
        figure("240 slots on two faces with lapped coils, 3D", Drawing.of(large, View.SOLID)));
    return figures;
  }

  private static Figure figure(String subject, Drawing drawing) {
    return new Figure(
        subject,
        1e3 * Timing.median(1, 15, () -> Pictures.image(drawing, 600, 500, 1, Theme.LIGHT)),
        "ms",
        "");
  }
}
