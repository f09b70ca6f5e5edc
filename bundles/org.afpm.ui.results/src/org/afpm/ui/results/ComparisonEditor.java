package org.afpm.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.engine.Snapshot;
import org.afpm.exchange.Differences;
import org.afpm.io.Decimals;
import org.afpm.io.Verdict;
import org.afpm.solver.data.Scalar;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.Controls;
import org.afpm.ui.LatestJob;
import org.afpm.ui.ReadOnlyEditor;
import org.afpm.ui.ShownRun;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.widgets.DrawingCanvas;
import org.afpm.ui.widgets.TextTable;
import org.afpm.ui.widgets.VerdictPanel;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Two designs or runs side by side: their drawings, what was changed, and what came of it. */
public final class ComparisonEditor extends ReadOnlyEditor {
  private final List<Label> titles = new ArrayList<>();
  private final List<VerdictPanel> verdicts = new ArrayList<>();
  private final List<DrawingCanvas> drawings = new ArrayList<>();
  private Composite page;
  private Banner banner;
  private Label parameterHeading;
  private TextTable parameters;
  private TextTable figures;
  private Button onlyChanged;
  private MeasuredCharts charts;
  private List<Differences.Figure> compared = List.of();
  private LatestJob job;

  @Override
  public void createPartControl(Composite parent) {
    page = Styles.page(Controls.pile(parent));
    banner = new Banner(page);
    Composite judged = Controls.wide(new Composite(page, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(8, 8, 8, 0).applyTo(judged);
    for (String role : List.of("Base", "Variant")) {
      Label label = Styles.heading(new Label(judged, SWT.NONE));
      label.setText(role);
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 8).applyTo(label);
      VerdictPanel verdict = new VerdictPanel(judged);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.BEGINNING)
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(verdict);
      verdicts.add(verdict);
    }
    SashForm rows = Controls.fill(new SashForm(page, SWT.VERTICAL));
    SashForm upper = new SashForm(rows, SWT.HORIZONTAL);
    createInputs(column(upper));
    charts = new MeasuredCharts(column(upper));
    createFigures(column(rows));
    upper.setWeights(9, 11);
    rows.setWeights(11, 9);
    job = new LatestJob(page);
    load();
  }

  private static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(column);
    return column;
  }

  private void createInputs(Composite parent) {
    Composite pair = Controls.fill(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(4, 0).applyTo(pair);
    for (int i = 0; i < 2; i++) {
      titles.add(Controls.wide(new Label(pair, SWT.WRAP | SWT.CENTER), 60));
    }
    for (int i = 0; i < 2; i++) {
      drawings.add(Controls.fill(new DrawingCanvas(pair), 60, 60));
    }
    Composite row = row(parent);
    parameterHeading = heading(row, "Changed parameters");
    Button refresh = Controls.button(row, "Refresh", this::load);
    refresh.setToolTipText("Read both files again, and solve those that are designs");
    parameters = new TextTable(parent, "parameters", List.of("Parameter", "Base", "Variant"));
    Controls.fill(parameters, 100, 110);
  }

  private void createFigures(Composite parent) {
    Composite row = row(parent);
    heading(row, "Results");
    onlyChanged = new Button(row, SWT.CHECK);
    onlyChanged.setText("Only changed");
    onlyChanged.setSelection(true);
    onlyChanged.addListener(SWT.Selection, event -> fillFigures());
    figures =
        new TextTable(
            parent, "comparison", List.of("Quantity", ">Base", ">Variant", ">Change (%)"));
    Controls.fill(figures, 100, 100);
  }

  private static Composite row(Composite parent) {
    Composite row = Controls.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    return row;
  }

  private static Label heading(Composite row, String text) {
    Label label = Controls.field(Styles.heading(new Label(row, SWT.NONE)), SWT.DEFAULT);
    label.setText(text);
    return label;
  }

  private void load() {
    ComparisonInput input = (ComparisonInput) getEditorInput();
    charts.clear("Reading and solving…");
    verdicts.forEach(verdict -> verdict.setVisible(false));
    job.start(
        "Comparing",
        progress ->
            List.of(
                ComparisonInput.load(input.first(), progress.part(0, 0.5)),
                ComparisonInput.load(input.second(), progress.part(0.5, 1))),
        this::show,
        message -> {
          charts.clear("");
          banner.show(message, new Banner.Choice("Try Again", this::load));
        });
  }

  private void show(List<ShownRun> runs) {
    List<String> stale = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      ShownRun shown = runs.get(i);
      String role = i == 0 ? "Base: " : "Variant: ";
      verdicts.get(i).setResult(shown.run().result());
      verdicts.get(i).setVisible(true);
      DrawingCanvas canvas = drawings.get(i);
      titles
          .get(i)
          .setText(
              Styles.literal(
                  role
                      + shown.title()
                      + "\n"
                      + shown.run().solver()
                      + " "
                      + shown.run().version()));
      Snapshot.of(shown.design())
          .machine()
          .ifPresentOrElse(
              machine -> canvas.setDrawing(Drawing.of(machine, View.SOLID)),
              () -> canvas.setMessage("No drawing"));
      shown.stale().ifPresent(reason -> stale.add(role + reason));
    }
    if (stale.isEmpty()) {
      banner.hide();
    } else {
      banner.show(String.join(" ", stale));
    }
    ShownRun first = runs.get(0);
    ShownRun second = runs.get(1);
    Differences differences =
        Differences.of(
            first.design(), first.run().result(), second.design(), second.run().result());
    parameterHeading.setText(
        differences.parameters().isEmpty() ? "No parameter differs" : "Changed parameters");
    parameters.setRows(
        differences.parameters().stream()
            .map(each -> List.of(each.key(), orDash(each.first()), orDash(each.second())))
            .toList());
    compared = differences.figures();
    fillFigures();
    charts.show(differences.charts(), first.design());
    page.layout(true, true);
  }

  private void fillFigures() {
    figures.setRows(
        compared.stream()
            .filter(figure -> figure.changed() || !onlyChanged.getSelection())
            .map(
                figure ->
                    List.of(
                        figure.caption(),
                        value(figure.first()),
                        value(figure.second()),
                        figure.change().isEmpty() || !figure.changed()
                            ? ""
                            : (figure.change().getAsDouble() > 0 ? "+" : "")
                                + Decimals.format(figure.change().getAsDouble(), 3)))
            .toList());
  }

  private static String value(Optional<Scalar> scalar) {
    return orDash(
        scalar
            .map(
                each ->
                    Decimals.format(each.value(), 5)
                        + Verdict.margin(each)
                        + (each.incomplete() ? ", incomplete" : ""))
            .orElse(""));
  }

  private static String orDash(String text) {
    return text.isEmpty() ? "–" : text;
  }

  @Override
  public void setFocus() {
    figures.setFocus();
  }
}
