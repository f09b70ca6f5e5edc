package org.afpm.app;

import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.ui.Commands;
import org.afpm.ui.Styles;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A Run entry for each installed solver. */
public final class SolverMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Contributions.installed().of(ContributionKind.SOLVER).stream()
        .map(
            solver ->
                Commands.item(
                    "org.afpm.ui.run",
                    Styles.literal(solver.id() + ": " + solver.name()),
                    Map.of("solver", solver.id())))
        .toArray(IContributionItem[]::new);
  }
}
