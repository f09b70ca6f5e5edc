package org.afpm.ui.materials;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.afpm.engine.OptionValues;
import org.afpm.solver.Option;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields for an importer's options, two to a row. An empty one leaves the choice to it. */
final class OptionFields extends Composite {
  private final Map<String, String> texts = new HashMap<>();
  private final Runnable changed;
  private List<Option> options = List.of();

  OptionFields(Composite parent, Runnable changed) {
    super(parent, SWT.NONE);
    this.changed = changed;
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 3).applyTo(this);
  }

  /** What the user has set, by key. */
  Map<String, String> texts() {
    return Map.copyOf(texts);
  }

  /** Shows the options of an importer, each at its default. */
  void reset(List<Option> shown) {
    options = shown;
    texts.clear();
    Stream.of(getChildren()).forEach(Control::dispose);
    for (Option option : options) {
      new Label(this, SWT.NONE).setText(Styles.literal(option.label()));
      Control input = option instanceof Option.Choice choice ? combo(choice) : text(option);
      input.setToolTipText(Styles.literal(option.help()));
      input.setData(ParameterForm.KEY, option.key());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(option instanceof Option.Choice ? 95 : 60, SWT.DEFAULT)
          .applyTo(input);
    }
    requestLayout();
  }

  private Control combo(Option.Choice choice) {
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(choice.choices().toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> set(choice, combo.getText()));
    return combo;
  }

  private Control text(Option option) {
    Text text = new Text(this, SWT.BORDER);
    String standard = OptionValues.defaultText(option);
    text.setMessage(
        option instanceof Option.Real real && !real.unit().isEmpty()
            ? real.unit()
            : standard.equals("0") ? "auto" : standard);
    text.addListener(SWT.Modify, event -> set(option, text.getText()));
    return text;
  }

  private void set(Option option, String text) {
    texts.compute(option.key(), (key, old) -> text.isBlank() ? null : text);
    changed.run();
  }

  /** A message of the command, with each flag such as --h-unit replaced by its field's label. */
  String worded(String message) {
    String worded =
        message
            .replace("--replace", "“Replace”")
            .replace("--name", "another name")
            .replaceAll("--decimal (point) or --decimal (comma)", "--decimal as $1 or $2")
            .replaceAll(" 'afpm [^']*'[^.]*\\.", "");
    for (Option option : options) {
      worded =
          worded.replaceAll(
              "--"
                  + option.key().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)
                  + "(?![\\w-])",
              Matcher.quoteReplacement("“" + option.label() + "”"));
    }
    return worded;
  }
}
