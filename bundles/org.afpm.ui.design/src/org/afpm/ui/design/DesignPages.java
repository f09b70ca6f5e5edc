package org.afpm.ui.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.ui.Controls;
import org.afpm.ui.Icons;
import org.afpm.ui.PanelHost;
import org.afpm.ui.Setting;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The pages that the parameters' metadata name: a tab, a form and a preview for each. */
final class DesignPages {
  private static final String SOLVERS = "Solvers";

  /** The order of work. A page that the model adds follows these. */
  private static final List<String> ORDER =
      List.of("Geometry", "Winding", "Materials", "Operation", SOLVERS);

  private final OpenDesign session;
  private final Banner pluginNotice;
  private final CTabFolder tabs;
  private final Composite formArea;
  private final StackLayout stack = new StackLayout();
  private final Previews previews;

  /** The pages of plug-ins, which follow the product's own. */
  private final List<IConfigurationElement> added =
      List.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.afpm.ui.pages"));

  private final Map<String, ParameterForm> forms = new HashMap<>();
  private final List<String> pages =
      Stream.concat(ORDER.stream(), Parameters.DESIGN.all().stream().map(Parameter::page))
          .distinct()
          .toList();

  DesignPages(Composite parent, OpenDesign session, String first) {
    this.session = session;
    pluginNotice = new Banner(parent);
    tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    Styles.tabs(tabs);
    Controls.fill(tabs);
    SashForm halves = new SashForm(tabs, SWT.HORIZONTAL);
    formArea = new Composite(halves, SWT.NONE);
    formArea.setLayout(stack);
    previews = new Previews(halves, session);
    halves.addListener(SWT.Resize, event -> divide(halves));
    for (String page : pages) {
      CTabItem item = new CTabItem(tabs, SWT.NONE);
      item.setText(" " + page + " ");
      item.setControl(halves);
    }
    added.forEach(
        page ->
            new CTabItem(tabs, SWT.NONE)
                .setText(
                    " "
                        + Styles.literal(
                            Objects.requireNonNullElse(
                                page.getAttribute("name"), page.getContributor().getName()))
                        + " "));
    tabs.addListener(SWT.Selection, event -> show(tabs.getSelectionIndex()));
    if (!session.readOnly()) {
      tabs.setTopRight(switchFor3d(), SWT.RIGHT);
    }
    session.onChange(tabs, this::markProblems);
    markProblems();
    show(
        Math.max(
            0,
            Stream.of(tabs.getItems())
                .map(item -> item.getText().strip())
                .toList()
                .indexOf(first)));
  }

  private Button switchFor3d() {
    Button button = new Button(tabs, SWT.CHECK);
    button.setText("Figures in 3D");
    button.setToolTipText(
        "When the design has rested, go on to solve it in 3D. The next edit cancels that.");
    button.setSelection(Setting.LIVE_3D.isOn());
    button.addListener(SWT.Selection, event -> Setting.LIVE_3D.set(button.getSelection()));
    Setting.LIVE_3D.onChange(
        button,
        () -> {
          button.setSelection(Setting.LIVE_3D.isOn());
          session.solveAgain();
        });
    return button;
  }

  String page() {
    return tabs.getSelection().getText().strip();
  }

  void setFocus() {
    if (tabs.getSelectionIndex() >= pages.size() || !forms.get(page()).restoreFocus()) {
      tabs.forceFocus();
    }
  }

  /** Turns to the page of a field, and gives that field the focus. */
  void reveal(String key) {
    session.fields().fields().stream()
        .filter(field -> field.key().equals(key))
        .findFirst()
        .ifPresent(field -> show(field.page()).reveal(key));
  }

  private void show(int index) {
    if (index < pages.size()) {
      show(pages.get(index));
      return;
    }
    CTabItem item = tabs.getItem(index);
    if (item.getControl() == null) {
      PanelHost host =
          new PanelHost(
              tabs, () -> added.get(index - pages.size()).createExecutableExtension("class"));
      item.setControl(host);
      session.onChange(host, () -> host.show(Optional.of(session)));
      host.show(Optional.of(session));
    }
    tabs.setSelection(index);
    pluginNotice.hide();
  }

  private ParameterForm show(String page) {
    tabs.setSelection(pages.indexOf(page));
    ParameterForm form = forms.computeIfAbsent(page, this::createForm);
    stack.topControl = form;
    formArea.layout();
    previews.highlight("");
    previews.show(page);
    List<String> faults = session.engine().contributions().problems();
    if (page.equals(SOLVERS) && !faults.isEmpty()) {
      pluginNotice.show(String.join("\n", faults));
    } else {
      pluginNotice.hide();
    }
    return form;
  }

  private ParameterForm createForm(String page) {
    ParameterForm form =
        new ParameterForm(formArea, session.fields(), field -> field.page().equals(page));
    form.onFocus(previews::highlight);
    return form;
  }

  private void markProblems() {
    Set<String> faulty =
        session.problems().stream()
            .map(
                problem ->
                    Parameters.DESIGN.find(problem.key()).map(Parameter::page).orElse(SOLVERS))
            .collect(Collectors.toSet());
    for (int i = 0; i < pages.size(); i++) {
      tabs.getItem(i).setImage(faulty.contains(pages.get(i)) ? Icons.ERROR.image() : null);
    }
  }

  /** The form gets the width that it needs, and the drawing all the rest. */
  private static void divide(SashForm halves) {
    GC gc = new GC(halves);
    int width = halves.getSize().x;
    int needed = (int) (48 * gc.getFontMetrics().getAverageCharacterWidth());
    gc.dispose();
    int form = Math.min(Math.max(needed, width / 3), 2 * width / 3);
    if (form > 0) {
      halves.setWeights(form, width - form);
    }
  }
}
