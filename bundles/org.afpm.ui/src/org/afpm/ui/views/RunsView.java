package org.afpm.ui.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.Contributions;
import org.afpm.io.Decimals;
import org.afpm.io.UserFiles;
import org.afpm.io.Verdict;
import org.afpm.project.RunIndex;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.CardList;
import org.afpm.ui.Commands;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Icons;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.ShownRun;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** The history: the runs stored beside the active design, newest first. */
public final class RunsView extends ViewPart {
  private final RunIndex index = new RunIndex();
  private final Job reader = Job.createSystem("Reading runs", (ICoreRunnable) monitor -> read());
  private volatile Optional<RunStore> store = Optional.empty();
  private final AtomicReference<String> stamp = new AtomicReference<>();
  private CardList<Item> list;

  /** An entry as it is shown. Commands find its file through the adapter. */
  private record Item(Path file, Icons icon, String title, String detail) implements IAdaptable {
    @Override
    public <T> T getAdapter(Class<T> type) {
      return type == Path.class ? type.cast(file) : null;
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    list =
        new CardList<>(
            parent,
            Item.class,
            item -> new CardList.Card(item.icon().image(), item.title(), item.detail()));
    list.viewer().addOpenListener(event -> open());
    getSite().setSelectionProvider(list.viewer());
    createActions();
    Projects.onChange(list, event -> readIfChanged());
    list.addDisposeListener(event -> reader.cancel());
    ActiveDesign.follow(
        list,
        session -> {
          store = session.map(each -> RunStore.of(each.file()));
          readIfChanged();
        });
  }

  @Override
  public void setFocus() {
    list.setFocus();
  }

  private void createActions() {
    Action open = action("&Open", Icons.OPEN, this::open);
    Action delete = action("&Delete", Icons.DELETE, this::delete);
    list.viewer()
        .addSelectionChangedListener(
            event ->
                Stream.of(open, delete)
                    .forEach(each -> each.setEnabled(!event.getSelection().isEmpty())));
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
    MenuManager menu = new MenuManager();
    menu.add(open);
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(new Separator());
    menu.add(delete);
    list.viewer().getControl().setMenu(menu.createContextMenu(list.viewer().getControl()));
    getSite().registerContextMenu(menu, list.viewer());
  }

  private static Action action(String label, Icons icon, Runnable work) {
    Action action = Commands.action(label, work);
    action.setImageDescriptor(icon.descriptor());
    action.setEnabled(false);
    return action;
  }

  private void open() {
    list.selection().forEach(item -> Editors.open(item.file()));
  }

  private void delete() {
    List<Item> items = list.selection();
    String question =
        items.size() == 1
            ? "Delete this run from disk?"
            : "Delete these " + items.size() + " runs from disk?";
    if (!MessageDialog.openConfirm(getSite().getShell(), "Delete Runs", question)) {
      return;
    }
    for (Item item : items) {
      try {
        Files.deleteIfExists(item.file());
        Projects.refresh(item.file());
      } catch (IOException e) {
        Errors.show(
            "Delete Runs",
            new UncheckedIOException(
                item.file() + " was not deleted: " + UserFiles.reason(e) + ".", e));
        break;
      }
    }
    reader.schedule();
  }

  /** A folder's time changes whenever a file in it is added, replaced or deleted. */
  private void readIfChanged() {
    String now =
        store.map(each -> each.folder() + " " + each.folder().toFile().lastModified()).orElse("");
    if (!now.equals(stamp.getAndSet(now))) {
      reader.schedule(100);
    }
  }

  private void read() {
    Optional<RunStore> shown = store;
    try {
      Contributions installed = Contributions.installed();
      List<Item> items =
          shown.map(index::list).orElse(List.of()).stream()
              .map(entry -> item(entry, installed))
              .toList();
      show(
          items,
          shown.isEmpty()
              ? "The runs of the open design are listed here."
              : "No runs yet. Design > Run solves the design and keeps the result here.");
    } catch (UncheckedIOException e) {
      show(List.of(), e.getMessage());
    }
  }

  private void show(List<Item> items, String whenEmpty) {
    Jobs.onUiThread(list, () -> list.show(items, whenEmpty));
  }

  private static Item item(RunIndex.Entry entry, Contributions installed) {
    if (!(entry instanceof RunIndex.Summary summary)) {
      return new Item(
          entry.file(),
          Icons.ERROR,
          entry.file().getFileName().toString(),
          ((RunIndex.Unreadable) entry).reason());
    }
    StoredRun stored = summary.run();
    Optional<String> outdated = stored.outdated(installed);
    Result result = stored.run().result();
    Check.Status verdict = result.verdict();
    String torque =
        Optional.ofNullable(result.scalars().get("torque.mean"))
            .map(scalar -> Decimals.brief(scalar.value()) + " " + scalar.unit() + " · ")
            .orElse("");
    return new Item(
        entry.file(),
        verdict == Check.Status.FAIL
            ? Icons.ERROR
            : outdated.isPresent() ? Icons.WARNING : Icons.STORED_RUN,
        stored
                .analysis()
                .map(each -> each.name() + " · ")
                .orElse(Verdict.brief(result) + " · " + torque)
            + stored.run().solver(),
        ShownRun.localTime(stored.time())
            + "\n"
            + Stream.of(
                    outdated.map(reason -> "Stale. " + reason).stream(),
                    Verdict.with(Check.Status.FAIL, result).stream().map(Check::label),
                    Stream.of(stored.source().replaceFirst("\\.afpm$", "")),
                    summary.changes().stream())
                .flatMap(part -> part)
                .collect(Collectors.joining(" · ")));
  }
}
