package org.afpm.ui.rating;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afpm.io.table.TableOptions;
import org.afpm.physics.map.DriveCycle;
import org.afpm.sizing.CycleReader;
import org.afpm.sizing.SizingInput;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.TableChooser;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the table of a drive cycle, and for the vehicle that drives it. */
final class CycleDialog extends TitleAreaDialog {
  private final Consumer<DriveCycle> chosen;
  private final InputFields vehicle = new InputFields(() -> setErrorMessage(null));
  private Text file;

  CycleDialog(Shell parent, Consumer<DriveCycle> chosen) {
    super(parent);
    this.chosen = chosen;
    setHelpAvailable(false);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText("Drive Cycle");
    setTitle("Drive cycle");
    setMessage(
        "A table of time (s) with speed (rpm) and torque (N·m), or with a vehicle's speed (km/h).");
    Composite top = InputFields.column(area);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).applyTo(top);
    new Label(top, SWT.NONE).setText("&Table");
    file = new Text(top, SWT.BORDER);
    file.setData(ParameterForm.KEY, "cycle");
    file.addListener(SWT.Modify, event -> setErrorMessage(null));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(file);
    TableChooser.addButton(file, "Drive Cycle");
    Button onRoad = new Button(top, SWT.CHECK);
    onRoad.setText("It gives the speed of this &vehicle:");
    onRoad.setSelection(true);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(onRoad);
    Composite fields = InputFields.column(area);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(34, 12, 0, 8)
        .spacing(8, 4)
        .applyTo(fields);
    vehicle.add(fields, SizingInput.VEHICLE);
    onRoad.addListener(
        SWT.Selection,
        event ->
            Stream.of(fields.getChildren())
                .forEach(child -> child.setEnabled(onRoad.getSelection())));
    return area;
  }

  @Override
  protected void okPressed() {
    if (file.getText().isBlank()) {
      setErrorMessage("Choose the table of the cycle.");
      return;
    }
    try {
      DriveCycle cycle =
          CycleReader.read(Path.of(file.getText().strip()), TableOptions.DETECT, vehicle.read());
      super.okPressed();
      chosen.accept(cycle);
    } catch (InvalidInputException | InvalidPathException e) {
      setErrorMessage(e.getMessage());
    }
  }
}
