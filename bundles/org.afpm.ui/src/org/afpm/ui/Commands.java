package org.afpm.ui;

import java.util.Map;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;

/** The workbench's commands, actions and wizards, as menus and buttons need them. */
public final class Commands {
  private Commands() {}

  /** A menu's entry for a command with its parameters. */
  public static IContributionItem item(String id, String label, Map<String, String> parameters) {
    return item(id, label, parameters, null);
  }

  public static IContributionItem item(
      String id, String label, Map<String, String> parameters, ImageDescriptor icon) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            Editors.page().getWorkbenchWindow(), null, id, CommandContributionItem.STYLE_PUSH);
    item.parameters = parameters;
    item.label = label;
    item.icon = icon;
    return new CommandContributionItem(item);
  }

  public static void execute(IServiceLocator site, String id) {
    SafeRunner.run(() -> site.getService(IHandlerService.class).executeCommand(id, null));
  }

  /** An action whose bad input or failed save is told in a dialog. */
  public static Action action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        Errors.attempt(label.replaceAll("[&…]", ""), work);
      }
    };
  }

  /** Opens a wizard, and returns without waiting for it to close. */
  public static void open(Shell parent, Wizard wizard) {
    wizard.setDefaultPageImageDescriptor(Icons.WIZARD.descriptor());
    WizardDialog dialog = new WizardDialog(parent, wizard);
    dialog.setHelpAvailable(false);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }
}
