package org.afpm.ui.rating;

import java.nio.file.Path;
import org.afpm.physics.map.Quadrant;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens an analysis of the design in front, in place of an earlier one of its kind. */
public final class AnalysisHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get()
        .map(DesignSession::file)
        .ifPresent(
            file -> {
              switch (event.getCommand().getId()) {
                case "org.afpm.ui.rating.motorMap" -> open(file, Analysis.map(Quadrant.MOTOR));
                case "org.afpm.ui.rating.generatorMap" ->
                    open(file, Analysis.map(Quadrant.GENERATOR));
                case "org.afpm.ui.rating.skew" -> open(file, Analysis.skew());
                default ->
                    new CycleDialog(
                            HandlerUtil.getActiveShell(event),
                            cycle -> open(file, Analysis.cycle(cycle)))
                        .open();
              }
            });
    return null;
  }

  private static void open(Path file, Analysis analysis) {
    AnalysisInput input = new AnalysisInput(file, analysis);
    for (IEditorReference editor :
        Editors.page().findEditors(null, AnalysisEditor.ID, IWorkbenchPage.MATCH_ID)) {
      if (editor.getTitleToolTip().equals(input.getToolTipText())) {
        Editors.page().closeEditors(new IEditorReference[] {editor}, false);
      }
    }
    Editors.open(input, AnalysisEditor.ID);
  }
}
