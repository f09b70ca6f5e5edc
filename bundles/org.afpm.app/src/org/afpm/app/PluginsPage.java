package org.afpm.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.Contributions;
import org.afpm.engine.Plugin;
import org.afpm.engine.PluginFolder;
import org.afpm.ui.Controls;
import org.afpm.ui.Jobs;
import org.afpm.ui.Styles;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/**
 * Shows the plug-in folder, and adds and removes its jars. Changes take effect at once, but for
 * views.
 */
public final class PluginsPage extends PreferencePage implements IWorkbenchPreferencePage {
  private final PluginFolder folder = PluginFolder.standard();
  private List<Plugin> plugins = List.of();
  private Table table;
  private Text details;
  private Button remove;

  @Override
  public void init(IWorkbench workbench) {
    noDefaultAndApplyButton();
    setDescription(
        "Your own solvers, models, analyses, exporters and pages; views appear at the next start. 'afpm plugin new' writes a project to start from.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
    Composite holder = Controls.fill(new Composite(page, SWT.NONE), 420, 160);
    table = new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    TableColumnLayout columns = new TableColumnLayout();
    for (String title : List.of("File", "Adds")) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(title);
      columns.setColumnData(column, new ColumnWeightData(1));
    }
    holder.setLayout(columns);
    table.addListener(SWT.Selection, event -> showSelection());
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    button(buttons, "&Add…", this::choose);
    remove = button(buttons, "&Remove", this::removeSelected);
    details = new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).hint(420, 90).applyTo(details);
    change(() -> {});
    return page;
  }

  /** Tries a jar out, and copies it into the folder if it works. */
  public void add(Path jar) {
    change(() -> folder.add(jar));
  }

  private Button button(Composite parent, String text, Runnable action) {
    Button button = Controls.button(parent, text, action);
    setButtonLayoutData(button);
    return button;
  }

  private void choose() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Add a Plug-in");
    dialog.setFilterExtensions(new String[] {"*.jar"});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::add);
  }

  private void removeSelected() {
    String name = plugins.get(table.getSelectionIndex()).jar().getFileName().toString();
    if (MessageDialog.openConfirm(
        getShell(),
        "Remove Plug-in",
        Styles.literal(
            "Delete "
                + name
                + " from the plug-in folder? Designs keep its settings and stored runs."))) {
      change(() -> folder.remove(name));
    }
  }

  /** A plug-in's own code runs while it starts, so that happens away from the UI thread. */
  private void change(Runnable work) {
    Jobs.run(
        "Loading plug-ins",
        progress -> {
          work.run();
          return Contributions.installed().plugins();
        },
        this::show);
  }

  private void show(List<Plugin> found) {
    if (table.isDisposed()) {
      return;
    }
    plugins = found;
    table.removeAll();
    for (Plugin plugin : found) {
      String ids = String.join(", ", plugin.contributions());
      String adds =
          plugin.problems().isEmpty() ? ids : ids.isEmpty() ? "Not used" : ids + " (in part)";
      new TableItem(table, SWT.NONE)
          .setText(new String[] {plugin.jar().getFileName().toString(), adds});
    }
    showSelection();
  }

  private void showSelection() {
    int index = table.getSelectionIndex();
    remove.setEnabled(index >= 0);
    Stream<Plugin> shown = index < 0 ? plugins.stream() : Stream.of(plugins.get(index));
    details.setText(
        Stream.concat(
                shown.flatMap(plugin -> plugin.problems().stream()),
                Stream.of("The plug-in folder is " + folder.path()))
            .collect(Collectors.joining("\n\n")));
  }
}
