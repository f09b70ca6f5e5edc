package org.afpm.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.engine.Product;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window: its first size, its title, and the actions behind the standard commands. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  /** What the platform's text editors would add to the menus and the tool bar. */
  private static final List<String> IDE_ACTION_SETS =
      List.of(
          "org.eclipse.ui.actionSet.keyBindings",
          "org.eclipse.ui.actionSet.openFiles",
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1200)));
    window.setTitle(Product.NAME);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              Jobs.onUiThread(
                  () ->
                      Stream.of(names)
                          .map(Path::of)
                          .filter(Files::isRegularFile)
                          .forEach(Editors::open));
            }
          }
        });
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    IDE_ACTION_SETS.forEach(page::hideActionSet);
    IPropertyListener retitle = (part, property) -> updateTitle();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            part.addPropertyListener(retitle);
            updateTitle();
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            Jobs.onUiThread(WindowAdvisor.this::updateTitle);
          }
        });
    Stream.of(page.getEditorReferences()).forEach(editor -> editor.addPropertyListener(retitle));
    updateTitle();
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new ActionBarAdvisor(configurer) {
      @Override
      protected void fillCoolBar(ICoolBarManager coolBar) {
        for (String id :
            List.of("org.afpm.toolbar.file", "org.afpm.toolbar.run", "org.afpm.toolbar.design")) {
          ToolBarManager toolBar = new ToolBarManager();
          toolBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
          coolBar.add(new ToolBarContributionItem(toolBar, id));
        }
      }

      @Override
      protected void makeActions(IWorkbenchWindow window) {
        // Views and text editors reach these commands through their global actions.
        Stream.of(
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL,
                ActionFactory.RENAME,
                ActionFactory.MOVE,
                ActionFactory.SAVE,
                ActionFactory.SAVE_ALL)
            .forEach(factory -> register(factory.create(window)));
      }
    };
  }

  private void updateTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    getWindowConfigurer()
        .setTitle(
            editor == null
                ? Product.NAME
                : (editor.isDirty() ? "*" : "") + editor.getTitle() + " - " + Product.NAME);
  }
}
