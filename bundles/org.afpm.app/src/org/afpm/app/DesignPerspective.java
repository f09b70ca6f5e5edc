package org.afpm.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout: projects and runs on the left, editors in the middle, results on the right. */
public final class DesignPerspective implements IPerspectiveFactory {
  static final String ID = "org.afpm.app.design";

  private static final String PROJECTS = "org.afpm.folder.projects";
  private static final String CHARTS = "org.afpm.folder.charts";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder(PROJECTS, IPageLayout.LEFT, 0.16f, editors).addView("org.afpm.ui.projects");
    layout
        .createFolder("org.afpm.folder.history", IPageLayout.BOTTOM, 0.42f, PROJECTS)
        .addView("org.afpm.ui.runs");
    IFolderLayout charts = layout.createFolder(CHARTS, IPageLayout.RIGHT, 0.63f, editors);
    charts.addView("org.afpm.ui.results.charts");
    charts.addView("org.afpm.ui.results.field");
    IFolderLayout tables =
        layout.createFolder("org.afpm.folder.tables", IPageLayout.BOTTOM, 0.56f, CHARTS);
    tables.addView("org.afpm.ui.results.figures");
    tables.addView("org.afpm.ui.problems");
    tables.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
  }
}
