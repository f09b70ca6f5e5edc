package org.afpm.ui.analysis;

import java.util.Comparator;
import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.solver.Analysis;
import org.afpm.ui.Commands;
import org.afpm.ui.Styles;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** An entry for each installed analysis. */
public final class AnalysisMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Contributions.installed().of(ContributionKind.ANALYSIS).stream()
        .sorted(Comparator.comparing(Analysis::name))
        .map(AnalysisMenu::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Analysis analysis) {
    return Commands.item(
        "org.afpm.ui.analyse",
        Styles.literal(analysis.name()) + "…",
        Map.of(AnalysisHandler.PARAMETER, analysis.id()));
  }
}
