package org.afpm.ui.design;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.ui.CardList;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Icons;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The errors and warnings of all open designs. Opening one leads to its field. */
public final class ProblemsView extends ViewPart {
  private record Entry(boolean error, String file, String key, String message) {}

  private CardList<Entry> list;

  @Override
  public void createPartControl(Composite parent) {
    list =
        new CardList<>(
            parent,
            Entry.class,
            3,
            entry ->
                new CardList.Card(
                    (entry.error() ? Icons.ERROR : Icons.WARNING).image(),
                    Path.of(entry.file()).getFileName()
                        + (entry.key().isEmpty() ? "" : " · " + entry.key()),
                    entry.message()));
    list.viewer()
        .addOpenListener(event -> list.selection().stream().findFirst().ifPresent(this::open));
    Projects.onChange(list, this::workspaceChanged);
    refresh();
  }

  @Override
  public void setFocus() {
    list.setFocus();
  }

  private void open(Entry entry) {
    Editors.open(Path.of(entry.file()));
    if (getSite().getPage().getActiveEditor() instanceof MachineEditor editor) {
      editor.reveal(entry.key());
    }
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    if (event.findMarkerDeltas(ProblemMarkers.TYPE, false).length > 0) {
      Jobs.onUiThread(list, this::refresh);
    }
  }

  private void refresh() {
    try {
      list.show(
          Stream.of(
                  ResourcesPlugin.getWorkspace()
                      .getRoot()
                      .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
              .sorted(Comparator.comparingLong(IMarker::getId))
              .map(
                  marker ->
                      new Entry(
                          marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR,
                          marker.getAttribute(ProblemMarkers.FILE, ""),
                          marker.getAttribute(ProblemMarkers.KEY, ""),
                          marker.getAttribute(IMarker.MESSAGE, "")))
              .sorted(Comparator.comparing(entry -> !entry.error()))
              .toList(),
          "No problems in the open designs.");
    } catch (CoreException e) {
      list.show(List.of(), Errors.message(e));
    }
  }
}
