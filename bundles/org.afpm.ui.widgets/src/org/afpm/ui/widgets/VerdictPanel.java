package org.afpm.ui.widgets;

import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.io.Verdict;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A result's verdict beside a bar in its colour, and below it the checks, the worst first. */
public final class VerdictPanel extends Composite {
  private static final int LINES = 3;
  private static final int BAR_WIDTH = 4;

  /** Those of the icons, which suit either theme. */
  private static final Map<Check.Status, Color> COLOURS =
      Map.of(
          Check.Status.PASS, new Color(0x2f, 0x9e, 0x5b),
          Check.Status.UNKNOWN, new Color(0xe8, 0xa3, 0x17),
          Check.Status.FAIL, new Color(0xd6, 0x45, 0x45));

  private final Canvas bar;
  private final Label heading;
  private final Button toggle;
  private final Text checks;
  private Result result = Result.EMPTY;

  public VerdictPanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayout layout = new GridLayout(3, false);
    layout.marginWidth = 0;
    layout.marginHeight = 0;
    layout.verticalSpacing = 2;
    setLayout(layout);
    bar = new Canvas(this, SWT.NO_FOCUS);
    bar.setLayoutData(cell(false, BAR_WIDTH, 1, 1, 2));
    bar.addPaintListener(
        event -> {
          event.gc.setBackground(COLOURS.get(result.verdict()));
          event.gc.fillRectangle(bar.getClientArea());
        });
    heading = new Label(this, SWT.WRAP);
    GridData line = cell(true, 100, SWT.DEFAULT, 1, 1);
    line.verticalAlignment = SWT.CENTER;
    heading.setLayoutData(line);
    toggle = new Button(this, SWT.TOGGLE);
    toggle.setText("Checks");
    toggle.addListener(SWT.Selection, event -> fold());
    checks = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    checks.setLayoutData(cell(true, 100, LINES * checks.getLineHeight(), 2, 1));
    setResult(result);
  }

  /** The checks unfold when the machine begins to fail, and fold when it no longer does. */
  public void setResult(Result shown) {
    if (fails(shown) != fails(result)) {
      toggle.setSelection(fails(shown));
    }
    result = shown;
    heading.setText(("Verdict: " + Verdict.of(result)).replace("&", "&&"));
    checks.setText(
        Verdict.worstFirst(result).stream()
            .map(
                check ->
                    "%s, %s: %s".formatted(check.label(), check.status().word(), check.message()))
            .collect(Collectors.joining("\n")));
    toggle.setEnabled(!result.checks().isEmpty());
    bar.redraw();
    fold();
  }

  private void fold() {
    boolean open = toggle.getSelection() && toggle.getEnabled();
    ((GridData) checks.getLayoutData()).exclude = !open;
    ((GridData) bar.getLayoutData()).verticalSpan = open ? 2 : 1;
    checks.setVisible(open);
    checks.requestLayout();
  }

  private static boolean fails(Result result) {
    return result.verdict() == Check.Status.FAIL;
  }

  private static GridData cell(boolean wide, int width, int height, int columns, int rows) {
    GridData cell = new GridData(SWT.FILL, SWT.FILL, wide, false, columns, rows);
    cell.widthHint = width;
    cell.heightHint = height;
    return cell;
  }
}
