package org.afpm.ui.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.ui.Projects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.OpenFileAction;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.navigator.ICommonMenuConstants;

/** The project explorer, with a menu of only what serves designs. */
public final class ProjectsView extends CommonNavigator {
  private static final String MENU = "popup:org.afpm.ui.projects";

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    setLinkingEnabled(true);
    getCommonViewer().addOpenListener(event -> open());
    Menu menu = getCommonViewer().getControl().getMenu();
    ((MenuManager) menu.getData(MenuManager.MANAGER_KEY)).addMenuListener(this::fill);
  }

  private List<Path> selectedFiles() {
    return Projects.selectedFiles(getCommonViewer().getSelection()).stream()
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The product's own files open in their editors, and all others as the platform sees fit. */
  private void open() {
    OpenFileAction action = new OpenFileAction(getSite().getPage());
    action.selectionChanged(getCommonViewer().getStructuredSelection());
    if (action.isEnabled()) {
      action.run();
    }
  }

  private void fill(IMenuManager menu) {
    MenuManager create = new MenuManager("&New");
    create.add(command("org.afpm.ui.newMachine", "&Machine…"));
    contributed("menu:org.afpm.menu.new").forEach(create::add);
    create.add(new Separator());
    create.add(command("org.afpm.ui.newProject", "&Project…"));
    menu.appendToGroup(ICommonMenuConstants.GROUP_NEW, create);
    if (!selectedFiles().isEmpty()) {
      OpenFileAction open = new OpenFileAction(getSite().getPage());
      open.selectionChanged(getCommonViewer().getStructuredSelection());
      menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open);
      menu.appendToGroup(
          ICommonMenuConstants.GROUP_OPEN, command("org.afpm.ui.compare", "C&ompare…"));
    }
    contributed(MENU)
        .forEach(item -> menu.appendToGroup(ICommonMenuConstants.GROUP_ADDITIONS, item));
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

  private IContributionItem command(String id, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            getSite(), null, id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }
}
