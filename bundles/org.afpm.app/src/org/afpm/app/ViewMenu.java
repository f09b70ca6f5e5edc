package org.afpm.app;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.ui.Commands;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;

/** An entry for each view of the product and its plug-ins. */
public final class ViewMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(view -> !view.getId().startsWith("org.eclipse."))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(
            view ->
                Commands.item(
                    IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                    view.getLabel(),
                    Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId()),
                    view.getImageDescriptor()))
        .toArray(IContributionItem[]::new);
  }
}
