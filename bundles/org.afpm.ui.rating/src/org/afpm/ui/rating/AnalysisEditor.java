package org.afpm.ui.rating;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.ReadOnlyEditor;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.widgets.ChartBrowser;
import org.afpm.ui.widgets.SaveDialog;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;

/**
 * Computes and shows a map, a drive cycle or skew curves, and says when the design has changed
 * since.
 */
public final class AnalysisEditor extends ReadOnlyEditor {
  static final String ID = "org.afpm.ui.rating.analysis";

  /** From this width in points the figures fit beside the chart. */
  private static final int WIDE = 1100;

  private AnalysisInput input;
  private Banner banner;
  private Working working;
  private Composite exports;
  private ChartBrowser charts;
  private ScalarTable figures;
  private Design computed;
  private boolean stale;

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    if (!(given instanceof AnalysisInput own)) {
      throw new PartInitException("This editor shows only the analyses of the Design menu.");
    }
    input = own;
    super.init(site, own);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = Styles.page(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    banner = new Banner(page);
    working = new Working(page, this::compute);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(working);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(working.content());
    SashForm halves = new SashForm(working.content(), SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    halves.setSashWidth(8);
    charts = new ChartBrowser(halves);
    figures = new ScalarTable(halves);
    halves.setWeights(2, 1);
    halves.addListener(
        SWT.Resize,
        event -> halves.setOrientation(halves.getSize().x < WIDE ? SWT.VERTICAL : SWT.HORIZONTAL));
    exports = new Composite(working.content(), SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(exports);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(exports);
    compute();
    ActiveDesign.follow(page, front -> markIfChanged());
  }

  private void compute() {
    DesignSession session = ActiveDesign.of(input.file()).orElse(null);
    stale = false;
    banner.hide();
    if (session == null) {
      working.fail(input.file().getFileName() + " is no longer open.");
      return;
    }
    computed = session.copy();
    try {
      working.start(input.getName(), input.analysis().prepare().apply(session), this::show);
    } catch (InvalidInputException e) {
      working.cancel();
      working.fail(e.getMessage());
    }
  }

  private void show(Analysis.Findings findings) {
    figures.setResult(findings.result());
    charts.setCharts(findings.charts());
    Stream.of(exports.getChildren()).forEach(Control::dispose);
    if (!findings.tables().isEmpty()) {
      new Label(exports, SWT.NONE).setText("Export as CSV:");
    }
    findings
        .tables()
        .forEach(
            (name, table) -> {
              Button button = new Button(exports, SWT.PUSH);
              button.setText(name + "…");
              String file = input.stem() + "-" + name.toLowerCase(Locale.ROOT).replace(' ', '-');
              button.addListener(
                  SWT.Selection,
                  event ->
                      SaveDialog.save(
                          exports.getShell(),
                          file,
                          "csv",
                          () -> table.get().getBytes(StandardCharsets.UTF_8)));
            });
  }

  private void markIfChanged() {
    boolean changed =
        ActiveDesign.of(input.file())
            .filter(session -> !EcoreUtil.equals(session.design(), computed))
            .isPresent();
    if (changed && !stale) {
      banner.show(
          "The design has changed since this was computed.",
          new Banner.Choice("Compute Again", this::compute));
      stale = true;
    } else if (!changed && stale && ActiveDesign.of(input.file()).isPresent()) {
      banner.hide();
      stale = false;
    }
  }

  @Override
  public void setFocus() {
    working.setFocus();
  }
}
