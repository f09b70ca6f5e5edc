package org.afpm.ui.design.start;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Text fields for some of the sizing inputs. What was typed last is offered again while the
 * workbench runs.
 */
final class InputFields {
  private static final Map<SizingInput, String> TYPED = new EnumMap<>(SizingInput.class);

  private final Map<SizingInput, Text> fields = new EnumMap<>(SizingInput.class);
  private final Runnable changed;

  InputFields(Runnable changed) {
    this.changed = changed;
  }

  /** A composite for rows of a label, a field and a unit. */
  static Composite column(Composite parent) {
    Composite column = Controls.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(column);
    return column;
  }

  static void heading(Composite column, String text) {
    Label label = Styles.heading(new Label(column, SWT.NONE));
    label.setText(text);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(label);
  }

  private static Text row(Composite column, String label, String hint, String unit) {
    new Label(column, SWT.NONE).setText(label);
    Text text = Controls.field(new Text(column, SWT.BORDER), 60);
    text.setMessage(hint);
    Styles.muted(new Label(column, SWT.NONE)).setText(unit);
    return text;
  }

  void add(Composite column, List<SizingInput> inputs) {
    for (SizingInput input : inputs) {
      Text text = row(column, input.label(), input.standard(), input.unit());
      text.setText(TYPED.getOrDefault(input, ""));
      text.setToolTipText(input.help());
      text.setData(ParameterForm.KEY, input.flag());
      text.addListener(
          SWT.Modify,
          event -> {
            TYPED.put(input, text.getText());
            changed.run();
          });
      fields.put(input, text);
    }
  }

  /** The texts of the fields that are enabled. */
  SizingInputs read() {
    return new SizingInputs(
        fields.keySet().stream()
            .filter(input -> fields.get(input).getEnabled())
            .collect(Collectors.toMap(input -> input, input -> fields.get(input).getText())),
        SizingInput::label);
  }
}
