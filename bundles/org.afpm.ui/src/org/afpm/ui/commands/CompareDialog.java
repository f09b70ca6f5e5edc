package org.afpm.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.afpm.model.ModelFormat;
import org.afpm.project.RunStore;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Icons;
import org.afpm.ui.Styles;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;

/** Asks for two designs or runs, out of the workspace and the open editors. */
final class CompareDialog extends Dialog {
  private final List<Path> files;
  private final List<Path> preferred = new ArrayList<>();
  private final List<TableViewer> sides = new ArrayList<>();
  private ComparisonInput chosen;

  CompareDialog(Shell parent, List<Path> selected) {
    super(parent);
    preferred.addAll(selected);
    ActiveDesign.get()
        .map(DesignSession::file)
        .ifPresent(
            active -> {
              // By default, the design as it is now stands against its latest stored run.
              if (selected.isEmpty()) {
                RunStore.of(active).files().stream()
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .ifPresent(preferred::add);
              }
              preferred.add(active);
            });
    files = candidates();
  }

  static boolean isComparable(Path file) {
    return RunStore.isRun(file) || file.toString().endsWith(ModelFormat.DESIGN.extension());
  }

  Optional<ComparisonInput> ask() {
    return open() == OK ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare");
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(12, 12)
        .spacing(12, 6)
        .applyTo(area);
    Label help = new Label(area, SWT.WRAP);
    help.setText(
        "Choose two designs or runs. A design is solved as it stands; a run opens as it was stored.");
    GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(help);
    Stream.of("Base", "Variant")
        .forEach(name -> Styles.heading(new Label(area, SWT.NONE)).setText(name));
    for (int side = 0; side < 2; side++) {
      TableViewer viewer = new TableViewer(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
      Controls.fill(viewer.getControl(), 360, 280);
      viewer.setContentProvider(ArrayContentProvider.getInstance());
      viewer.setLabelProvider(
          LabelProvider.createTextImageProvider(
              file -> label((Path) file),
              file -> (RunStore.isRun((Path) file) ? Icons.STORED_RUN : Icons.MACHINE).image()));
      viewer.setInput(files);
      preferred.stream()
          .skip(side)
          .findFirst()
          .ifPresent(file -> viewer.setSelection(new StructuredSelection(file), true));
      viewer.addSelectionChangedListener(event -> validate());
      sides.add(viewer);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Compare");
    validate();
  }

  private void validate() {
    List<Path> pair =
        sides.stream()
            .flatMap(viewer -> viewer.getStructuredSelection().stream())
            .map(Path.class::cast)
            .distinct()
            .toList();
    chosen = pair.size() == 2 ? new ComparisonInput(pair.get(0), pair.get(1)) : null;
    getButton(OK).setEnabled(chosen != null);
  }

  private static String label(Path file) {
    Path folder = RunStore.of(file).designs().getFileName();
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "")
        + (folder == null ? "" : "  (" + folder + ")");
  }

  private List<Path> candidates() {
    Set<Path> found = new HashSet<>(preferred);
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              resource -> {
                if (resource.getType() == IResource.FILE && resource.getLocation() != null) {
                  found.add(resource.getLocation().toPath());
                }
                return !resource.getName().startsWith(".");
              });
      for (IEditorReference editor : Editors.page().getEditorReferences()) {
        if (Editors.isFile(editor.getEditorInput())) {
          Path file = Editors.file(editor.getEditorInput());
          found.add(file);
          found.addAll(RunStore.of(file).files());
        }
      }
    } catch (CoreException e) {
      Errors.show("Compare", e);
    }
    return found.stream()
        .filter(CompareDialog::isComparable)
        .sorted(Comparator.comparing(RunStore::isRun).thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
