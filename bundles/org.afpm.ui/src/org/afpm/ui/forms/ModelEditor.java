package org.afpm.ui.forms;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.io.UserFiles;
import org.afpm.io.WriteLock;
import org.afpm.model.ModelFormat;
import org.afpm.model.Problem;
import org.afpm.project.RunStore;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Controls;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/**
 * An editor of one model file, in the workspace or outside it: undo, atomic saves, and a prompt
 * when the file changes on disk. A file that it cannot read opens to a message and is never
 * written.
 */
public abstract class ModelEditor<T extends EObject> extends EditorPart {
  private static final int WATCH_MILLISECONDS = 1000;

  private final ModelFormat<T> format;
  private final DiskWatch disk = new DiskWatch();
  private Path file;
  private Banner banner;
  private Composite body;
  private ModelDocument<T> document;

  /** What the file holds; null once that is no longer known. */
  private T saved;

  private boolean dirty;

  protected ModelEditor(ModelFormat<T> format) {
    this.format = format;
  }

  /** Creates one control, which fills the parent. It is called once the file has been read. */
  protected abstract void createContent(Composite parent);

  /** The model in a file's content. */
  protected T read(byte[] content, String name) {
    return format.read(content, name);
  }

  /** The model as its file is to hold it. */
  protected T asStored(T model) {
    return model;
  }

  /** The texts in its forms that the model could not take, which keep it from being saved. */
  protected List<Problem> refused() {
    return List.of();
  }

  public final Path file() {
    return file;
  }

  /** The document, which exists from {@link #createContent} on. */
  public final ModelDocument<T> document() {
    return document;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!Editors.isFile(input)) {
      throw new PartInitException(input.getName() + " is not a file on this computer.");
    }
    setSite(site);
    use(input);
  }

  @Override
  public final void createPartControl(Composite parent) {
    Composite page = Styles.page(Controls.pile(parent));
    banner = new Banner(page);
    body = Controls.fill(new Composite(page, SWT.NONE));
    body.setLayout(new FillLayout());
    load();
    Projects.onChange(body, this::workspaceChanged);
    watch();
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public final boolean isDirty() {
    return dirty;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return document != null;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    if (document == null) {
      return;
    }
    checkDisk();
    if (!isDirty() && disk.state() != DiskWatch.State.CHANGED) {
      return;
    }
    boolean agreed =
        disk.state() != DiskWatch.State.CHANGED
            || MessageDialog.open(
                    MessageDialog.QUESTION,
                    getSite().getShell(),
                    "Save " + getPartName(),
                    Styles.literal(
                        getPartName()
                            + " has changed on disk. Replace it with the version in the editor?"),
                    SWT.NONE,
                    "Replace",
                    IDialogConstants.CANCEL_LABEL)
                == 0;
    if ((!agreed || !write(file)) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public final void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterPath(RunStore.of(file).designs().toString());
    dialog.setFileName(getPartName().replaceFirst("\\.[^.]*$", "") + format.extension());
    dialog.setFilterExtensions(new String[] {"*" + format.extension()});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      // The dialog has asked about replacing the name as typed, and about no other.
      Path typed = Path.of(chosen);
      saveAs(
          chosen.endsWith(format.extension())
              ? typed
              : Projects.freeFile(
                  typed.getParent(), typed.getFileName().toString(), format.extension()));
    }
  }

  /** Writes the model to another file, which the editor then edits. */
  public void saveAs(Path target) {
    if (write(target)) {
      use(Editors.input(target));
    }
  }

  @Override
  public void dispose() {
    if (document != null) {

      document.dispose();
    }
    super.dispose();
  }

  private void use(IEditorInput input) {
    file = Editors.file(input);
    setPartName(input.getName());
    setInputWithNotify(input);
  }

  private void load() {
    Stream.of(body.getChildren()).forEach(Control::dispose);
    try {
      saved = read(disk.read(file), file.toString());
    } catch (InvalidInputException e) {
      showUnreadable(e.getMessage());
      return;
    }
    document = new ModelDocument<>(saved);

    UndoCommands.connect(this, body, document);
    document.onChange(body, this::updateDirty);
    createContent(body);
    body.requestLayout();
  }

  private void showUnreadable(String reason) {
    Composite page = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(32, 32).spacing(0, 12).applyTo(page);
    Styles.title(new Label(page, SWT.NONE)).setText("This file cannot be opened");
    Controls.paragraph(page).setText(Styles.literal(reason));
    Styles.muted(Controls.paragraph(page))
        .setText(
            "Nothing was written to it. It opens here by itself once it is repaired or restored.");
    body.layout(true, true);
  }

  private boolean write(Path target) {
    try {
      if (!refused().isEmpty()) {
        throw new InvalidInputException(
            "The %s was not saved, because a field cannot be stored as it is.\n%s"
                .formatted(format.description(), Problem.describe(refused())));
      }
      byte[] content = format.toBytes(asStored(document.model()));
      WriteLock.during(
          target,
          () -> {
            if (target.equals(file) && disk.look(file) && disk.state() == DiskWatch.State.CHANGED) {
              throw new InvalidInputException(
                  getPartName()
                      + " was not saved: another program has just changed it. Save again to replace that change.");
            }
            disk.write(target, content);
          });
    } catch (InvalidInputException | UncheckedIOException e) {
      Errors.show("Save " + getPartName(), e);
      return false;
    }
    document.endTyping();
    settle(document.model());
    Projects.refresh(target);
    return true;
  }

  private void settle(T onDisk) {
    saved = onDisk;

    banner.hide();
    updateDirty();
  }

  private void updateDirty() {
    boolean now =
        disk.state() == DiskWatch.State.MISSING || !EcoreUtil.equals(saved, document.model());
    if (now != dirty) {
      dirty = now;
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void watch() {
    body.getDisplay()
        .timerExec(
            WATCH_MILLISECONDS,
            () -> {
              if (!body.isDisposed()) {
                watch();
                checkDisk();
              }
            });
  }

  private void checkDisk() {
    // A run that is open never changes, and has nothing to lose.
    if (document != null && RunStore.isRun(file) || !disk.look(file)) {
      return;
    }
    if (document == null) {
      load();
      return;
    }
    switch (disk.state()) {
      case SAME -> banner.hide();
      case MISSING ->
          banner.show(getPartName() + " no longer exists on disk. Saving writes it again.");
      case CHANGED ->
          banner.show(
              getPartName() + " has changed on disk." + (dirty ? " You have unsaved edits." : ""),
              new Banner.Choice("Reload", this::reload),
              new Banner.Choice("Keep Mine", this::keepMine));
    }
    updateDirty();
  }

  private void keepMine() {
    disk.ignore();
    settle(null);
  }

  /** Takes the file's content as one more edit, so that undo brings back what it replaces. */
  private void reload() {
    try {
      // The change stays reported unless the new content can be read.
      T onDisk = read(UserFiles.read(file), file.toString());
      disk.read(file);
      document.replace("Reload", onDisk);
      settle(onDisk);
    } catch (InvalidInputException e) {
      banner.show(e.getMessage(), new Banner.Choice("Keep Mine", this::keepMine));
    }
  }

  /** Follows a file that is renamed or moved in the workspace, and closes one that is deleted. */
  private void workspaceChanged(IResourceChangeEvent event) {
    if (!(getEditorInput() instanceof IFileEditorInput input)) {
      return;
    }
    IResourceDelta delta = event.getDelta().findMember(input.getFile().getFullPath());
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      IPath target = delta.getMovedToPath();
      Jobs.onUiThread(
          body,
          () -> {
            if (target != null) {
              use(new FileEditorInput(ResourcesPlugin.getWorkspace().getRoot().getFile(target)));
              checkDisk();
            } else if (!input.exists()
                && (document == null || EcoreUtil.equals(saved, document.model()))) {
              getSite().getPage().closeEditor(this, false);
            }
          });
    }
  }
}
