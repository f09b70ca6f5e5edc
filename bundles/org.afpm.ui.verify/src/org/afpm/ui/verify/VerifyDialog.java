package org.afpm.ui.verify;

import java.util.LinkedHashMap;
import java.util.Map;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.getdp.GetDpSolver;
import org.afpm.ui.Styles;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the mesh and the rotor positions of a run that takes minutes. */
final class VerifyDialog extends Dialog {
  private static final int TEXT_WIDTH = 440;

  private final Verification verification;
  private final Map<Option, Text> fields = new LinkedHashMap<>();
  private Label problem;

  VerifyDialog(Shell parent, Verification verification) {
    super(parent);
    this.verification = verification;
    setBlockOnOpen(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(VerifyHandler.TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(12, 4).applyTo(area);
    paragraph(area, 0)
        .setText(
            "Solves the design with "
                + verification.fastSolver()
                + " and with 3D finite elements, stores both runs, and shows their differences."
                + " This takes minutes. You can go on working, and Design > Stop ends it.");
    for (Option option : new GetDpSolver().options()) {
      Label name = new Label(area, SWT.NONE);
      name.setText(option.label());
      GridDataFactory.swtDefaults().indent(0, 8).applyTo(name);
      Text field = new Text(area, SWT.BORDER | SWT.RIGHT);
      field.setText(verification.setting(option));
      field.addListener(SWT.Modify, event -> check());
      GridDataFactory.swtDefaults().indent(0, 8).hint(60, SWT.DEFAULT).applyTo(field);
      fields.put(option, field);
      Styles.muted(paragraph(area, 0)).setText(option.help());
    }
    problem = Styles.error(paragraph(area, 8));
    return area;
  }

  private static Label paragraph(Composite area, int spaceAbove) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, spaceAbove)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Verify");
  }

  private Verification chosen() {
    Map<Option, String> values = new LinkedHashMap<>();
    fields.forEach((option, field) -> values.put(option, field.getText()));
    return verification.with(values);
  }

  private void check() {
    try {
      chosen();
      problem.setText("");
    } catch (InvalidInputException e) {
      problem.setText(Styles.literal(e.getMessage()));
    }
    getButton(OK).setEnabled(problem.getText().isEmpty());
    getShell().pack(true);
  }

  @Override
  protected void okPressed() {
    chosen().start();
    super.okPressed();
  }
}
