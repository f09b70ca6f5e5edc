package org.afpm.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout: projects and runs on the left, editors in the middle, results on the right. */
public final class DesignPerspective implements IPerspectiveFactory {
  static final String ID = "org.afpm.app.design";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    String projects = "org.afpm.folder.projects";
    String charts = "org.afpm.folder.charts";
    layout.createFolder(projects, IPageLayout.LEFT, 0.16f, editors).addView("org.afpm.ui.projects");
    IFolderLayout history =
        layout.createFolder("org.afpm.folder.history", IPageLayout.BOTTOM, 0.42f, projects);
    history.addView("org.afpm.ui.runs");
    layout.createFolder(charts, IPageLayout.RIGHT, 0.63f, editors);
    layout
        .createFolder("org.afpm.folder.tables", IPageLayout.BOTTOM, 0.56f, charts)
        .addView("org.afpm.ui.problems");
  }
}
