package org.afpm.ui;

import java.nio.file.Path;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Opens files in editors, whether they lie in the workspace or not. */
public final class Editors {
  public static final String MACHINE = "org.afpm.ui.machineEditor";

  private Editors() {}

  public static IWorkbenchPage page() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window)
        .getActivePage();
  }

  /** Opens a file in the editor for its type; one of an unknown type is tried as a design. */
  public static void open(Path file) {
    Projects.refresh(file);
    IEditorDescriptor editor =
        PlatformUI.getWorkbench()
            .getEditorRegistry()
            .getDefaultEditor(String.valueOf(file.getFileName()));
    open(input(file), editor == null ? MACHINE : editor.getId());
  }

  public static void open(IEditorInput input, String editorId) {
    try {
      page().openEditor(input, editorId);
    } catch (PartInitException e) {
      Errors.show("Open " + input.getName(), e);
    }
  }

  /** Saves a design under a free name in the folder, opens it, and returns its file. */
  public static Path openNew(Path folder, String name, Design design) {
    Path file = Projects.freeFile(folder, name, ModelFormat.DESIGN.extension());
    ModelFormat.DESIGN.write(file, Projects.engine(folder).pinned(design));
    open(file);
    return file;
  }

  /** Calls the listener whenever a part comes into sight, until the owner is disposed. */
  public static void onVisible(IWorkbenchPart part, Control owner, Runnable listener) {
    IPartListener2 waker =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference shown) {
            if (shown.getPart(false) == part) {
              listener.run();
            }
          }
        };
    IWorkbenchPage page = part.getSite().getPage();
    page.addPartListener(waker);
    owner.addDisposeListener(event -> page.removePartListener(waker));
  }

  public static IEditorInput input(Path file) {
    return Projects.resource(file)
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(
            () ->
                new FileStoreEditorInput(
                    EFS.getLocalFileSystem()
                        .fromLocalFile(file.toAbsolutePath().normalize().toFile())));
  }

  /** Whether the input is a file on this computer. */
  public static boolean isFile(IEditorInput input) {
    return input instanceof IURIEditorInput located
        && located.getURI() != null
        && EFS.SCHEME_FILE.equals(located.getURI().getScheme());
  }

  /** The file of an input that {@link #isFile}. */
  public static Path file(IEditorInput input) {
    return org.eclipse.core.filesystem.URIUtil.toPath(((IURIEditorInput) input).getURI()).toPath();
  }
}
