package org.afpm.ui.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.project.RunStore;
import org.afpm.ui.Commands;
import org.afpm.ui.Controls;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionContext;
import org.eclipse.ui.actions.OpenFileAction;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.navigator.CommonViewer;
import org.eclipse.ui.navigator.CommonViewerSiteFactory;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.eclipse.ui.navigator.NavigatorActionService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.navigator.ResourceComparator;

/** The project explorer, with a menu of only what serves designs. It follows the editor. */
public final class ProjectsView extends ViewPart implements ISetSelectionTarget {
  private static final String MENU = "popup:org.afpm.ui.projects";

  // Not a CommonNavigator: as a saveable part, that would keep Save from the editor.
  private CommonViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    Composite explorer = new Composite(Styles.page(parent), SWT.NONE);
    explorer.setLayout(new FillLayout());
    viewer = new CommonViewer(getSite().getId(), explorer, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    for (ViewerFilter filter :
        viewer.getNavigatorContentService().getFilterService().getVisibleFilters(true)) {
      viewer.addFilter(filter);
    }
    viewer.setComparator(new ResourceComparator(ResourceComparator.NAME));
    viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
    viewer.addOpenListener(event -> openAction().run());
    viewer.addDoubleClickListener(
        event -> {
          if (viewer.getStructuredSelection().getFirstElement() instanceof IContainer folder) {
            viewer.setExpandedState(folder, !viewer.getExpandedState(folder));
          }
        });
    getSite().setSelectionProvider(viewer);
    coverWhileEmpty(parent, explorer);
    connectActions();
    Tree tree = viewer.getTree();
    IPartListener2 follower =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) instanceof IEditorPart editor
                && editor.getEditorInput() instanceof IFileEditorInput input) {
              Jobs.onUiThread(() -> reveal(input.getFile()));
            }
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(follower);
    tree.addDisposeListener(event -> page.removePartListener(follower));
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  @Override
  public void selectReveal(ISelection selection) {
    viewer.setSelection(selection, true);
  }

  /** The platform's actions on resources: copy, paste, delete, move and rename. */
  private void connectActions() {
    NavigatorActionService actions =
        new NavigatorActionService(
            CommonViewerSiteFactory.createCommonViewerSite(getViewSite()),
            viewer,
            viewer.getNavigatorContentService());
    viewer.addSelectionChangedListener(
        event -> {
          actions.setContext(new ActionContext(event.getSelection()));
          actions.fillActionBars(getViewSite().getActionBars());
        });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          actions.setContext(new ActionContext(viewer.getSelection()));
          actions.fillContextMenu(shown);
          fill(shown);
        });
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    viewer.getTree().addDisposeListener(event -> actions.dispose());
  }

  private void reveal(IFile file) {
    if (!viewer.getTree().isDisposed() && !RunStore.isRun(Path.of(file.getName()))) {
      selectReveal(new StructuredSelection(file));
    }
  }

  /** Shows an invitation in place of the tree while there is no project. */
  private void coverWhileEmpty(Composite parent, Composite explorer) {
    Composite empty = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(empty);
    Label hint = Styles.muted(new Label(empty, SWT.WRAP | SWT.CENTER));
    hint.setText("There is no project yet.");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.END)
        .grab(true, true)
        .hint(50, SWT.DEFAULT)
        .applyTo(hint);
    Button create =
        Controls.button(
            empty, "New Project…", () -> Commands.execute(getSite(), "org.afpm.ui.newProject"));
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.TOP).grab(true, true).applyTo(create);
    StackLayout stack = new StackLayout();
    parent.setLayout(stack);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    Runnable update =
        () -> {
          stack.topControl = workspace.getRoot().getProjects().length == 0 ? empty : explorer;
          parent.layout();
        };
    Projects.onChange(parent, event -> Jobs.onUiThread(parent, update));
    update.run();
  }

  private OpenFileAction openAction() {
    OpenFileAction action = new OpenFileAction(getSite().getPage());
    action.selectionChanged(viewer.getStructuredSelection());
    return action;
  }

  private void fill(IMenuManager menu) {
    MenuManager create = new MenuManager("&New");
    create.add(command("org.afpm.ui.newMachine", "&Machine…"));
    contributed("menu:org.afpm.menu.new").forEach(create::add);
    create.add(new Separator());
    if (viewer.getStructuredSelection().getFirstElement() instanceof IContainer parent) {
      create.add(Commands.action("&Folder…", () -> createFolder(parent)));
    }
    create.add(command("org.afpm.ui.newProject", "&Project…"));
    menu.appendToGroup(ICommonMenuConstants.GROUP_NEW, create);
    if (openAction().isEnabled()) {
      menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, openAction());
      menu.appendToGroup(
          ICommonMenuConstants.GROUP_OPEN, command("org.afpm.ui.compare", "C&ompare…"));
    }
    contributed(MENU)
        .forEach(item -> menu.appendToGroup(ICommonMenuConstants.GROUP_ADDITIONS, item));
  }

  private void createFolder(IContainer parent) {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "New Folder",
            "Name",
            "",
            name -> {
              IStatus status = parent.getWorkspace().validateName(name, IResource.FOLDER);
              return !status.isOK()
                  ? status.getMessage()
                  : parent.findMember(name) == null ? null : name + " exists already.";
            });
    if (dialog.open() == InputDialog.OK) {
      try {
        IFolder folder = parent.getFolder(IPath.fromOSString(dialog.getValue()));
        folder.create(true, true, null);
        Jobs.onUiThread(() -> selectReveal(new StructuredSelection(folder)));
      } catch (CoreException e) {
        Errors.show("New Folder", e);
      }
    }
  }

  /**
   * The enabled commands that bundles declare for a menu. The platform's own way to them would
   * bring the IDE's Team, Compare With and Replace With along.
   */
  private Stream<IContributionItem> contributed(String location) {
    ICommandService commands = getSite().getService(ICommandService.class);
    return Stream.of(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus"))
        .filter(
            contribution ->
                String.valueOf(contribution.getAttribute("locationURI"))
                    .split("\\?")[0]
                    .equals(location))
        .flatMap(contribution -> Stream.of(contribution.getChildren("command")))
        .filter(entry -> commands.getCommand(entry.getAttribute("commandId")).isEnabled())
        .map(entry -> command(entry.getAttribute("commandId"), entry.getAttribute("label")));
  }

  private static IContributionItem command(String id, String label) {
    return Commands.item(id, label, Map.of());
  }
}
