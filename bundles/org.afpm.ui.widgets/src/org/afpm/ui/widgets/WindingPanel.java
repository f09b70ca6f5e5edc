package org.afpm.ui.widgets;

import org.afpm.analysis.winding.WindingSummary;
import org.afpm.charts.Chart;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.eclipse.swt.SWT;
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
    spectrum.setChart(Chart.of(WindingSummary.of(layout).series().get("mmf.spectrum")));
  }

  /** Says why there is no winding. */
  public void setMessage(String text) {
    coils.setMessage(text);
    star.setMessage("");
    spectrum.setMessage("");
  }

  /** The two round pictures lie side by side, or in a narrow panel above each other. */
  private void arrange() {
    org.eclipse.swt.graphics.Rectangle area = getClientArea();
    int round = area.height * 7 / 10;
    if (area.width > round * 9 / 10) {
      int split = area.width * 11 / 20;
      round = Math.min(area.height * 6 / 10, split + 30);
      coils.setBounds(0, 0, split, round);
      star.setBounds(split, 0, area.width - split, round);
    } else {
      int split = round * 6 / 10;
      coils.setBounds(0, 0, area.width, split);
      star.setBounds(0, split, area.width, round - split);
    }
    spectrum.setBounds(0, round, area.width, area.height - round);
  }
}
