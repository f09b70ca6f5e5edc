package org.afpm.app;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** An entry for each view of the product and its plug-ins. */
public final class ViewMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Stream.of(workbench.getViewRegistry().getViews())
        .filter(view -> !view.getId().startsWith("org.eclipse."))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(
            view -> {
              CommandContributionItemParameter item =
                  new CommandContributionItemParameter(
                      workbench.getActiveWorkbenchWindow(),
                      null,
                      IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                      CommandContributionItem.STYLE_PUSH);
              item.parameters =
                  Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
              item.label = view.getLabel();
              item.icon = view.getImageDescriptor();
              return new CommandContributionItem(item);
            })
        .toArray(IContributionItem[]::new);
  }
}
