package org.afpm.ui.forms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The controls of one field: its label, input and unit, and below them a line for an error. */
final class FieldRow {
  static final int COLUMNS = 3;

  private static final int INPUT_WIDTH = 50;

  /** A longer unit joins the label, so that it does not narrow all inputs. */
  private static final int LONGEST_UNIT = 4;

  private static final Pattern STEPPABLE =
      Pattern.compile("\\s*(-?\\d{1,12}(?:[.,]\\d{1,12})?)(|\\s*[^\\d.,eE].*)");

  private final FormField field;
  private final ParameterFields<?> fields;
  private final Label label;
  private final Control input;
  private final List<Control> controls = new ArrayList<>();
  private final Label note;
  private Label unit;

  /** The model's text when the input last agreed with it. */
  private String agreed;

  private boolean filling;

  FieldRow(Composite parent, FormField field, ParameterFields<?> fields, Runnable typed) {
    this.field = field;
    this.fields = fields;
    label = new Label(parent, SWT.WRAP);
    boolean longUnit = field.unit().length() > LONGEST_UNIT;
    label.setText(Styles.literal(field.label() + (longUnit ? ", " + field.unit() : "")));
    input = createInput(parent);
    input.setData(ParameterForm.KEY, field.key());
    input
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = (field.label() + " " + field.unit()).strip()));
    controls.addAll(List.of(label, input));
    boolean number = field.input() == FormField.Input.NUMBER;
    boolean paragraph = field.input() == FormField.Input.PARAGRAPH;
    // A name and notes explain themselves, and need the whole width.
    boolean wide = paragraph || field.key().equals("name");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(labelWidth(), SWT.DEFAULT)
        .exclude(wide)
        .applyTo(label);
    label.setVisible(!wide);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(wide ? COLUMNS : number ? 1 : 2, 1)
        .hint(INPUT_WIDTH, paragraph ? 130 : SWT.DEFAULT)
        .applyTo(input);
    if (number) {
      unit = Styles.muted(new Label(parent, SWT.NONE));
      unit.setText(longUnit ? "" : Styles.literal(field.unit()));
      controls.add(unit);
      input.addListener(SWT.KeyDown, this::step);
      input.addListener(SWT.FocusIn, event -> ((Text) input).selectAll());
      input.addListener(SWT.FocusOut, event -> ((Text) input).clearSelection());
    }
    note = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(COLUMNS, 1)
        .hint(INPUT_WIDTH, SWT.DEFAULT)
        .exclude(true)
        .applyTo(note);
    note.setVisible(false);
    controls.add(note);
    label.setToolTipText(Styles.literal(field.key() + "\n" + field.help()));
    input.addListener(
        input instanceof Button ? SWT.Selection : SWT.Modify,
        event -> {
          if (!filling) {
            typed.run();
            agreed = null;
            enter();
          }
        });
  }

  FormField field() {
    return field;
  }

  Control input() {
    return input;
  }

  List<Control> controls() {
    return controls;
  }

  /** Shows the model's value, unless it is what the user is typing. */
  void showValue() {
    String text = fields.text(field.key());
    if (!filling && !text.equals(agreed) && !text.equals(text())) {
      filling = true;
      setText(text);
      filling = false;
    }
    agreed = text;
    if (input instanceof Text box && !box.getMessage().equals(fields.placeholder(field.key()))) {
      box.setMessage(fields.placeholder(field.key()));
    }
  }

  /**
   * Shows an error, or else a conversion and a remark, and tells whether the row needs a new
   * layout.
   */
  boolean showNote(String error) {
    if (unit != null) {
      unit.setVisible(fields.conversion(field.key()).isEmpty());
    }
    String text =
        Styles.literal(
            error.isEmpty()
                ? (fields.conversion(field.key()) + " " + fields.remark(field.key())).strip()
                : error);
    if (text.equals(note.getText())) {
      return false;
    }
    note.setText(text);
    note.setAlignment(error.isEmpty() ? SWT.RIGHT : SWT.LEFT);
    Controls.include(note, !text.isEmpty());
    Styles.errorIf(!error.isEmpty(), note);
    return true;
  }

  private void enter() {
    // While it is being filled, the refresh that the edit causes leaves the input alone.
    filling = true;
    try {
      fields.enter(field, text());
    } finally {
      filling = false;
    }
  }

  private int labelWidth() {
    GC measure = new GC(label);
    try {
      return measure.textExtent("Tangential segments ").x;
    } finally {
      measure.dispose();
    }
  }

  private Control createInput(Composite parent) {
    int editable = fields.readOnly() ? SWT.READ_ONLY : SWT.NONE;
    Control control =
        switch (field.input()) {
          case NUMBER, LINE -> new Text(parent, SWT.BORDER | editable);
          case PARAGRAPH ->
              new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | editable);
          case CHOICE -> new Combo(parent, SWT.READ_ONLY);
          case OPEN_CHOICE -> new Combo(parent, SWT.DROP_DOWN);
          case FLAG -> new Button(parent, SWT.CHECK);
        };
    if (control instanceof Combo combo) {
      combo.setItems(field.choices().toArray(String[]::new));
    }
    control.setEnabled(control instanceof Text || !fields.readOnly());
    return control;
  }

  private String text() {
    if (input instanceof Text box) {
      return box.getText().replace(Text.DELIMITER, "\n");
    }
    return input instanceof Combo combo
        ? combo.getText()
        : String.valueOf(((Button) input).getSelection());
  }

  private void setText(String text) {
    if (input instanceof Text box) {
      box.setText(text);
      box.setSelection(box.isFocusControl() ? box.getCharCount() : 0);
    } else if (input instanceof Combo combo) {
      if (combo.indexOf(text) < 0 && field.input() == FormField.Input.CHOICE) {
        combo.add(text); // such as a solver that is not installed
      }
      combo.setText(text);
    } else {
      ((Button) input).setSelection(Boolean.parseBoolean(text));
    }
  }

  /** The arrow keys count the last digit up and down. */
  private void step(Event event) {
    Matcher parts = STEPPABLE.matcher(text());
    if ((event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) && !fields.readOnly()) {
      event.doit = false;
      if (parts.matches()) {
        BigDecimal value = new BigDecimal(parts.group(1).replace(',', '.'));
        String next =
            (event.keyCode == SWT.ARROW_UP ? value.add(value.ulp()) : value.subtract(value.ulp()))
                .toPlainString();
        filling = true;
        setText((parts.group(1).contains(",") ? next.replace('.', ',') : next) + parts.group(2));
        enter();
      }
    }
  }
}
