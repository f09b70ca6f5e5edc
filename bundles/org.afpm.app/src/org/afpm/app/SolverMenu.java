package org.afpm.app;

import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.ui.Styles;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** A Run entry for each installed solver. */
public final class SolverMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Contributions.installed().of(ContributionKind.SOLVER).stream()
        .map(
            solver -> {
              CommandContributionItemParameter item =
                  new CommandContributionItemParameter(
                      PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                      null,
                      "org.afpm.ui.run",
                      CommandContributionItem.STYLE_PUSH);
              item.parameters = Map.of("solver", solver.id());
              item.label = Styles.literal(solver.id() + ": " + solver.name());
              return new CommandContributionItem(item);
            })
        .toArray(IContributionItem[]::new);
  }
}
