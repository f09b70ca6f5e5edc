package org.afpm.app;

import org.afpm.ui.Editors;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;

/** The files that were open last, in the File menu. */
public final class RecentFiles extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return new IContributionItem[] {
      ContributionItemFactory.REOPEN_EDITORS.create(Editors.page().getWorkbenchWindow())
    };
  }
}
