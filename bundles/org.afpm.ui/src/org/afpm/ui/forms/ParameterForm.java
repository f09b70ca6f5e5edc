package org.afpm.ui.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.afpm.model.Problem;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;

/** A scrolling form with a row for each field that applies, and help on the one in focus. */
public final class ParameterForm extends Composite {
  /** The name of the datum that holds an input's key. */
  public static final String KEY = "org.afpm.key";

  /** Half-typed values are often wrong, so a new error waits for a pause this long. */
  private static final int PAUSE_MILLISECONDS = 600;

  private final ParameterFields<?> fields;
  private final Predicate<FormField> filter;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Label help;
  private final Map<FormField, FieldRow> rows = new LinkedHashMap<>();
  private final Map<String, Label> headings = new HashMap<>();
  private final Runnable pause = this::paused;
  private List<FormField> shown = List.of();
  private Consumer<String> focusListener = key -> {};
  private boolean typing;
  private FormField lastFocused;

  public ParameterForm(Composite parent, ParameterFields<?> fields, Predicate<FormField> filter) {
    super(parent, SWT.NONE);
    this.fields = fields;
    this.filter = filter;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    body = Controls.scrolling(this);
    scroller = Controls.fill((ScrolledComposite) body.getParent(), 300, 200);
    GridLayoutFactory.fillDefaults()
        .numColumns(FieldRow.COLUMNS)
        .extendedMargins(12, 14, 0, 10)
        .spacing(6, 3)
        .applyTo(body);
    Composite foot = Styles.card(new Composite(this, SWT.NONE));
    GridDataFactory.fillDefaults().applyTo(foot);
    GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(foot);
    help = Styles.muted(Controls.paragraph(foot));
    help.setFont(Styles.font(0.9, SWT.NORMAL));
    help.setText(
        "Numbers take a point or a comma, and a unit: 0,8 or 0.04 in. The up and down keys step the last digit.");
    addDisposeListener(event -> getDisplay().timerExec(-1, pause));
    fields.onChange(this, this::refresh);
    refresh();
  }

  /** Tells the listener the key of each field that gains the focus. */
  public void onFocus(Consumer<String> listener) {
    focusListener = listener;
  }

  /** Gives the focus back to the field that had it last, and tells whether there is one. */
  public boolean restoreFocus() {
    return rows.containsKey(lastFocused) && rows.get(lastFocused).input().setFocus();
  }

  /** Scrolls to a field and gives it the focus. */
  public void reveal(String key) {
    rows.values().stream()
        .filter(row -> row.field().key().equals(key))
        .forEach(
            row -> {
              scroller.showControl(row.input());
              row.input().setFocus();
              focused(row.field());
            });
  }

  private void refresh() {
    Map<String, List<FormField>> sections =
        fields.fields().stream()
            .filter(filter)
            .sorted(Comparator.comparing(field -> field.input() == FormField.Input.PARAGRAPH))
            .collect(
                Collectors.groupingBy(FormField::section, LinkedHashMap::new, Collectors.toList()));
    List<FormField> wanted = sections.values().stream().flatMap(List::stream).toList();
    boolean moved = !wanted.equals(shown);
    if (moved) {
      shown = wanted;
      arrange(sections);
    }
    List<Problem> problems = fields.problems();
    for (FieldRow row : rows.values()) {
      row.showValue();
      String error =
          Problem.describe(
              problems.stream().filter(each -> each.key().equals(row.field().key())).toList());
      if (!typing || error.isEmpty()) {
        moved |= row.showNote(error);
      }
    }
    if (moved) {
      body.layout(true);
      Controls.fitHeight(body);
    }
  }

  /** Adds and removes rows. Those that stay keep their controls, and so the focus. */
  private void arrange(Map<String, List<FormField>> sections) {
    for (FormField gone : rows.keySet().stream().filter(field -> !shown.contains(field)).toList()) {
      rows.remove(gone).controls().forEach(Control::dispose);
    }
    for (String gone :
        headings.keySet().stream().filter(name -> !sections.containsKey(name)).toList()) {
      headings.remove(gone).dispose();
    }
    List<Control> order = new ArrayList<>();
    sections.forEach(
        (name, members) -> {
          order.add(headings.computeIfAbsent(name, this::createHeading));
          members.forEach(
              field -> order.addAll(rows.computeIfAbsent(field, this::createRow).controls()));
        });
    if (!order.equals(List.of(body.getChildren()))) {
      order.forEach(control -> control.moveBelow(null));
    }
  }

  private Label createHeading(String name) {
    Label heading = Styles.heading(new Label(body, SWT.NONE));
    heading.setText(Styles.literal(name));
    GridDataFactory.fillDefaults()
        .span(FieldRow.COLUMNS, 1)
        .indent(0, 10)
        .hint(100, SWT.DEFAULT)
        .applyTo(heading);
    return heading;
  }

  private FieldRow createRow(FormField field) {
    FieldRow row = new FieldRow(body, field, fields, this::typed);
    Control input = row.input();
    input.addListener(SWT.FocusIn, event -> focused(field));
    Listener finish =
        event -> {
          fields.endTyping();
          getDisplay().timerExec(0, pause);
        };
    for (int type : new int[] {SWT.FocusOut, SWT.DefaultSelection, SWT.Selection}) {
      input.addListener(type, finish);
    }
    if (input instanceof Combo) {
      // The wheel scrolls the form, and never changes a choice that happens to pass under it.
      input.addListener(
          SWT.MouseVerticalWheel,
          event -> {
            event.doit = false;
            scroller.setOrigin(0, scroller.getOrigin().y - event.count * Controls.SCROLL_STEP);
          });
    }
    return row;
  }

  private void focused(FormField field) {
    lastFocused = field;
    help.setText(Styles.literal(field.key() + ": " + field.help()));
    // The help only grows, so that the form above it does not jump from field to field.
    GridData room = (GridData) help.getLayoutData();
    Point size = help.getSize();
    int height = help.computeSize(size.x, SWT.DEFAULT).y;
    if (size.x > 0) {
      room.heightHint = Math.max(size.y, height);
      layout(new Control[] {help});
    }
    focusListener.accept(field.key());
  }

  private void typed() {
    typing = true;
    getDisplay().timerExec(PAUSE_MILLISECONDS, pause);
  }

  private void paused() {
    if (typing && !isDisposed()) {
      typing = false;
      refresh();
    }
  }
}
