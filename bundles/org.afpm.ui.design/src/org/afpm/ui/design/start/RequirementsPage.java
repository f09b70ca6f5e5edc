package org.afpm.ui.design.start;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.model.Parameters;
import org.afpm.sizing.Requirements;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What the machine has to do, and within which limits. */
final class RequirementsPage extends WizardPage {
  private static final String AUTOMATIC = "automatic";

  private final InputFields fields = new InputFields(this::check);
  private final Map<String, Combo> choices = new LinkedHashMap<>();
  private Button fromVehicle;

  RequirementsPage() {
    super("requirements");
    setTitle("Requirements");
    setDescription(
        "Give a torque and a base speed, or a vehicle. Grey values are the defaults, and a unit may follow a number.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 4).spacing(24, 8).applyTo(area);
    Composite source = new Composite(area, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(16).applyTo(source);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(source);
    Button fromShaft = new Button(source, SWT.RADIO);
    fromShaft.setText("From &torque and speed");
    fromShaft.setSelection(true);
    fromVehicle = new Button(source, SWT.RADIO);
    fromVehicle.setText("From a &vehicle");
    Composite demand = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(demand);
    StackLayout stack = new StackLayout();
    demand.setLayout(stack);
    Composite shaft = columns(demand, List.of(Map.entry("At the shaft", SizingInput.SHAFT)));
    Composite road =
        columns(
            demand,
            List.of(
                Map.entry("Vehicle", SizingInput.VEHICLE), Map.entry("Duty", SizingInput.DUTY)));
    stack.topControl = shaft;
    fromVehicle.addListener(
        SWT.Selection,
        event -> {
          stack.topControl = fromVehicle.getSelection() ? road : shaft;
          demand.layout();
          check();
        });
    Composite limits = InputFields.column(area);
    InputFields.heading(limits, "Machine and limits");
    addChoice(limits, "topology", "Topology", Parameters.DESIGN.get("topology").choices(), "yasa");
    addChoice(
        limits,
        "cooling.kind",
        "Cooling",
        Stream.concat(
                Stream.of(AUTOMATIC), Parameters.DESIGN.get("cooling.kind").choices().stream())
            .toList(),
        AUTOMATIC);
    fields.add(limits, SizingInput.LIMITS);
    setControl(area);
    check();
    setErrorMessage(null);
  }

  Requirements requirements() {
    SizingInputs inputs = fields.read();
    return fromVehicle.getSelection()
        ? Requirements.ofVehicle(inputs)
        : Requirements.ofShaft(inputs);
  }

  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    choices.forEach((key, combo) -> settings.put(key, combo.getText()));
    settings.values().removeIf(AUTOMATIC::equals);
    return settings;
  }

  private Composite columns(Composite parent, List<Map.Entry<String, List<SizingInput>>> groups) {
    Composite columns = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(24, 0).applyTo(columns);
    for (Map.Entry<String, List<SizingInput>> group : groups) {
      Composite column = InputFields.column(columns);
      InputFields.heading(column, group.getKey());
      fields.add(column, group.getValue());
    }
    return columns;
  }

  private void addChoice(
      Composite column, String key, String label, List<String> words, String first) {
    Combo combo = Controls.choice(column, label, words);
    combo.setText(first);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    choices.put(key, combo);
  }

  private void check() {
    try {
      requirements();
      setErrorMessage(null);
      setPageComplete(true);
    } catch (InvalidInputException e) {
      setErrorMessage(e.getMessage());
      setPageComplete(false);
    }
  }
}
