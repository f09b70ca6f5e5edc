package org.afpm.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.model.ModelFormat;
import org.afpm.model.study.Study;
import org.afpm.ui.Controls;
import org.afpm.ui.Icons;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ModelDocument;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One of a study's lists, such as its variables: a line of inputs for each entry. */
final class EntryList extends Composite {
  /**
   * One input of a line.
   *
   * @param hint what an empty text field shows
   * @param choices what a combo box offers; none for a text field
   */
  record Field(
      EAttribute attribute,
      String title,
      int width,
      String hint,
      Optional<Supplier<List<String>>> choices) {
    static Field text(EAttribute attribute, String title, int width, String hint) {
      return new Field(attribute, title, width, hint, Optional.empty());
    }

    static Field choice(
        EAttribute attribute, String title, int width, Supplier<List<String>> choices) {
      return new Field(attribute, title, width, "", Optional.of(choices));
    }
  }

  private final ModelDocument<Study> document;
  private final Function<Study, List<? extends EObject>> entries;
  private final String noun;
  private final List<Field> fields;
  private final Composite grid;
  private final List<List<Control>> lines = new ArrayList<>();
  private final Runnable resized;
  private Control typedIn;
  private boolean filling;

  /** The noun names one entry, and the consumer adds an empty one to a study. */
  EntryList(
      Composite parent,
      ModelDocument<Study> document,
      Function<Study, List<? extends EObject>> entries,
      Consumer<Study> add,
      String noun,
      List<Field> fields,
      Runnable resized) {
    super(parent, SWT.NONE);
    this.document = document;
    this.entries = entries;
    this.noun = noun;
    this.fields = fields;
    this.resized = resized;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(Styles.page(this));
    grid = Controls.wide(new Composite(this, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(fields.size() + 1).spacing(6, 3).applyTo(grid);
    Controls.button(
        this,
        "Add " + noun,
        () -> {
          document.edit("Add " + noun, add);
          lines.get(lines.size() - 1).get(0).setFocus();
        });
    document.onChange(this, this::refresh);
    refresh();
  }

  /** Shows the model, and the choices of this moment. */
  void refresh() {
    List<? extends EObject> all = entries.apply(document.model());
    if (all.size() != lines.size() || all.isEmpty() && grid.getVisible()) {
      rebuild(all.size());
    }
    filling = true;
    for (int line = 0; line < all.size(); line++) {
      for (int column = 0; column < fields.size(); column++) {
        Field field = fields.get(column);
        show(
            lines.get(line).get(column),
            field,
            String.valueOf(all.get(line).eGet(field.attribute)));
      }
    }
    filling = false;
  }

  private void show(Control input, Field field, String text) {
    if (input instanceof Combo combo) {
      String[] choices = field.choices.orElseThrow().get().toArray(String[]::new);
      if (!Arrays.equals(choices, combo.getItems())) {
        combo.setItems(choices);
      }
      if (!combo.getText().equals(text)) {
        combo.setText(text);
      }
    } else if (input instanceof Text box && !box.getText().equals(text)) {
      box.setText(text);
    }
  }

  private void rebuild(int count) {
    Stream.of(grid.getChildren()).forEach(Control::dispose);
    lines.clear();
    for (Field field : fields) {
      Label title = Styles.muted(new Label(grid, SWT.NONE));
      title.setText(field.title);
      GridDataFactory.fillDefaults().hint(field.width, SWT.DEFAULT).applyTo(title);
    }
    new Label(grid, SWT.NONE);
    for (int i = 0; i < count; i++) {
      int line = i;
      lines.add(fields.stream().map(field -> input(line, field)).toList());
      Button remove = new Button(grid, SWT.PUSH | SWT.FLAT);
      remove.setImage(Icons.DELETE.image());
      remove.setToolTipText("Remove this " + noun.toLowerCase(Locale.ROOT));
      remove.addListener(
          SWT.Selection,
          event -> document.edit("Remove " + noun, study -> entries.apply(study).remove(line)));
    }
    Controls.include(grid, count > 0);
    resized.run();
  }

  private Control input(int line, Field field) {
    Control input;
    if (field.choices.isPresent()) {
      input =
          new Combo(
              grid, field.attribute.getEType() instanceof EEnum ? SWT.READ_ONLY : SWT.DROP_DOWN);
      // The wheel scrolls the page, and never changes a choice that passes under it.
      input.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    } else {
      Text box = new Text(grid, SWT.BORDER);
      box.setMessage(field.hint);
      input = box;
    }
    input.setData(
        ParameterForm.KEY,
        noun.toLowerCase(Locale.ROOT) + "." + line + "." + field.attribute.getName());
    input
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = noun + " " + (line + 1) + ", " + field.title));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(field.width > 100, false)
        .hint(field.width, SWT.DEFAULT)
        .applyTo(input);
    input.addListener(SWT.Modify, event -> typed(input, line, field.attribute));
    input.addListener(SWT.FocusOut, event -> document.endTyping());
    return input;
  }

  private void typed(Control input, int line, EAttribute attribute) {
    String text = input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    if (filling
        || !ModelFormat.storable(text)
        || text.isEmpty() && attribute.getEType() instanceof EEnum) {
      return;
    }
    if (input != typedIn || !input.isFocusControl()) {
      document.endTyping();
      typedIn = input;
    }
    document.type(
        noun,
        study ->
            entries
                .apply(study)
                .get(line)
                .eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text)));
  }
}
