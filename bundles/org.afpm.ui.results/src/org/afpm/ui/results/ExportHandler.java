package org.afpm.ui.results;

import java.nio.file.Path;
import java.util.function.Function;
import org.afpm.exchange.Export;
import org.afpm.exchange.ExportFormat;
import org.afpm.exchange.Subject;
import org.afpm.solver.Progress;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;

/** Exports the design in front. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get()
        .ifPresent(session -> new ExportDialog(HandlerUtil.getActiveShell(event), session).open());
    return null;
  }

  private static final class ExportDialog extends OutputDialog {
    private ExportFormat format = ExportFormat.DXF;
    private Text angle;

    ExportDialog(Shell parent, DesignSession session) {
      super(parent, session, "Export");
    }

    @Override
    void createOptions(Composite parent) {
      Composite grid = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 6).applyTo(grid);
      for (ExportFormat each : ExportFormat.values()) {
        Button choice = new Button(grid, SWT.RADIO);
        choice.setText(each == ExportFormat.GETDP ? "GetDP" : each.name());
        choice.setSelection(each == format);
        choice.addListener(
            SWT.Selection,
            event -> {
              if (choice.getSelection()) {
                format = each;
                angle.setEnabled(format.turns());
                propose();
              }
            });
        new Label(grid, SWT.NONE).setText(each.description());
      }
      new Label(grid, SWT.NONE).setText("Rotor &angle (deg)");
      angle = new Text(grid, SWT.BORDER);
      angle.setText("0");
      angle.setEnabled(false);
      GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(angle);
    }

    @Override
    String suffix() {
      return (format == ExportFormat.DXF ? "." : "-") + format.word();
    }

    @Override
    Function<Progress, Export> work(Subject subject, Path target) {
      ExportFormat chosen = format;
      double rotorAngle =
          chosen.turns() ? Export.rotorAngle("The rotor angle", angle.getText()) : 0;
      return progress -> Export.write(subject, chosen, target, rotorAngle, progress);
    }
  }
}
