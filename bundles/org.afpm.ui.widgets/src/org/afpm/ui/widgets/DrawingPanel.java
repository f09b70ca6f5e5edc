package org.afpm.ui.widgets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.solver.machine.Machine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The drawings of a machine under a row of buttons. It follows the parameter that is edited. */
public final class DrawingPanel extends Composite {
  private static final List<View> VIEWS =
      List.of(View.SOLID, View.STATOR, View.ROTOR, View.SECTION, View.SLOTS);

  private final Map<View, ToolItem> buttons = new EnumMap<>(View.class);
  private final ToolItem explode;
  private final DrawingCanvas canvas;
  private Machine machine;
  private View view = View.SOLID;
  private String highlight = "";

  public DrawingPanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayout layout = new GridLayout();
    layout.marginWidth = 0;
    layout.marginHeight = 0;
    layout.verticalSpacing = 0;
    setLayout(layout);
    ToolBar bar = new ToolBar(this, SWT.FLAT | SWT.RIGHT | SWT.WRAP);
    bar.setLayoutData(new GridData(SWT.CENTER, SWT.CENTER, true, false));
    for (View each : VIEWS) {
      ToolItem button = new ToolItem(bar, SWT.RADIO);
      button.setText(each.label());
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              setView(each);
            }
          });
      buttons.put(each, button);
    }
    new ToolItem(bar, SWT.SEPARATOR);
    explode = new ToolItem(bar, SWT.CHECK);
    explode.setText("Explode");
    explode.setToolTipText("Draw rotors and stators apart. Drag the picture to turn it.");
    canvas = new DrawingCanvas(this);
    canvas.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    explode.addListener(
        SWT.Selection,
        event -> {
          setView(View.SOLID);
          canvas.explode(explode.getSelection());
        });
    setView(view);
  }

  public void setMachine(Machine shown) {
    machine = shown;
    setView(view);
  }

  /** Says why there is no drawing. */
  public void setMessage(String text) {
    machine = null;
    canvas.setMessage(text);
  }

  /** Points out a parameter, in a view that shows it; an empty key points out none. */
  public void setHighlight(String key) {
    highlight = key;
    setView(machine == null ? view : Drawing.of(machine, view).highlighting(key).viewOfHighlight());
  }

  public void setView(View shown) {
    view = shown;
    buttons.forEach((each, button) -> button.setSelection(each == shown));
    if (machine != null) {
      canvas.setDrawing(Drawing.of(machine, view).highlighting(highlight));
    }
  }
}
