package org.afpm.ui.widgets;

import org.afpm.charts.Chart;
import org.afpm.charts.Scale;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.physics.winding.WindingSummary;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The coils by phase and the star of slots, over the spectrum of the winding's MMF. */
public final class WindingPanel extends Composite {
  private final DrawingCanvas coils;
  private final DrawingCanvas star;
  private final ChartCanvas spectrum;

  public WindingPanel(Composite parent) {
    super(parent, SWT.NONE);
    coils = new DrawingCanvas(this);
    star = new DrawingCanvas(this);
    star.setToolTipText("Star of slots: the EMF phasor of each slot's first layer");
    spectrum = new ChartCanvas(this);
    addListener(SWT.Resize, event -> arrange());
  }

  public void setMachine(Machine machine) {
    WindingLayout layout = machine.winding().layout();
    coils.setDrawing(Drawing.of(machine, View.WINDING));
    star.setDrawing(Drawing.of(machine, View.STAR));
    Chart mmf = Chart.of(WindingSummary.of(layout).series().get("mmf.spectrum"));
    spectrum.setChart(mmf.withScales(mmf.x(), Scale.of("Amplitude", mmf.y().unit())));
  }

  /** Says why there is no winding. */
  public void setMessage(String text) {
    coils.setMessage(text);
    star.setMessage("");
    spectrum.setMessage("");
  }

  /** The star lies beside the coils where there is room, and else beside the spectrum. */
  private void arrange() {
    Rectangle area = getClientArea();
    int upper = area.height * 6 / 10;
    if (area.width > upper * 3 / 2) {
      int split = area.width * 11 / 20;
      coils.setBounds(0, 0, split, upper);
      star.setBounds(split, 0, area.width - split, upper);
      spectrum.setBounds(0, upper, area.width, area.height - upper);
    } else {
      int split = area.width * 9 / 20;
      coils.setBounds(0, 0, area.width, upper);
      star.setBounds(0, upper, split, area.height - upper);
      spectrum.setBounds(split, upper, area.width - split, area.height - upper);
    }
  }
}
