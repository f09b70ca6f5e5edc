package com.example.afpm;

import java.util.Locale;
import java.util.Map;
import org.afpm.solver.data.Check;
import org.afpm.ui.api.Panel;
import org.afpm.ui.api.ShownDesign;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Shows the verdict of {@link BurstCheck}, and can slow the rotor. It serves as a view and as a
 * page.
 */
public final class BurstPanel implements Panel {
  private static final double SLOWER = 0.9;

  private Label verdict;
  private ShownDesign design;

  @Override
  public String id() {
    return "burst";
  }

  @Override
  public String name() {
    return "Disc stress";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public void create(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(new GridLayout());
    verdict = new Label(area, SWT.WRAP);
    verdict.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    Button slower = new Button(area, SWT.PUSH);
    slower.setText("Slow Down by a Tenth");
    slower.addListener(
        SWT.Selection,
        event ->
            design.set(
                "Slow Down",
                Map.of(
                    "operation.speed",
                    String.format(
                        Locale.ROOT,
                        "%.0f",
                        SLOWER * design.machine().operation().speed() * 30 / Math.PI))));
  }

  @Override
  public void show(ShownDesign shown) {
    design = shown;
    verdict.setText(
        shown
            .result()
            .flatMap(run -> run.check("burst"))
            .map(Check::message)
            .orElse("The disc has not been judged."));
  }
}
