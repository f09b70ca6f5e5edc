package org.afpm.ui.design.start;

import java.util.List;
import java.util.Map;
import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.io.Verdict;
import org.afpm.model.design.Design;
import org.afpm.sizing.Requirements;
import org.afpm.sizing.Sizing;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.ui.Controls;
import org.afpm.ui.widgets.DrawingPanel;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Sizes the machine as soon as it shows, and again for another of the ranked slot and pole counts.
 */
final class SizedPage extends WizardPage {
  private static final String USUAL_NAME = "sized";

  private final RequirementsPage requirements;
  private final Engine engine;
  private List<WindingLayout> ranking = List.of();
  private Design design;
  private Working working;
  private ScalarTable figures;
  private DrawingPanel drawing;
  private Combo counts;
  private Text name;

  SizedPage(RequirementsPage requirements, Engine engine) {
    super("sized");
    this.requirements = requirements;
    this.engine = engine;
    setTitle("The sized machine");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 4).applyTo(area);
    working = new Working(area, this::size);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(760, 340).applyTo(working);
    FillLayout halves = new FillLayout();
    halves.spacing = 10;
    working.content().setLayout(halves);
    figures = new ScalarTable(working.content());
    drawing = new DrawingPanel(working.content());
    new Label(area, SWT.NONE).setText("&Slots and poles");
    counts = Controls.wide(new Combo(area, SWT.READ_ONLY), 380);
    counts.addListener(SWT.Selection, event -> size());
    new Label(area, SWT.NONE).setText("File na&me");
    name = new Text(area, SWT.BORDER);
    name.setMessage(USUAL_NAME);
    GridDataFactory.fillDefaults().hint(140, SWT.DEFAULT).applyTo(name);
    setControl(area);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    working.cancel();
    setPageComplete(false);
    ranking = List.of();
    counts.removeAll();
    if (visible) {
      size();
    }
  }

  String fileName() {
    return name.getText().isBlank()
        ? USUAL_NAME
        : name.getText().strip().replaceFirst("(?<=.)\\.afpm$", "");
  }

  Design design() {
    return engine.with(design, Map.of("name", fileName()));
  }

  private void size() {
    Requirements needs = requirements.requirements();
    Map<String, String> settings = requirements.settings();
    if (counts.getSelectionIndex() > 0) {
      WindingLayout layout = ranking.get(counts.getSelectionIndex());
      settings.put("poles", Integer.toString(2 * layout.polePairs()));
      settings.put(
          settings.get("topology").equals("coreless") ? "winding.coils" : "stator.slots",
          Integer.toString(layout.slots()));
    }
    setPageComplete(false);
    setDescription("The solver checks each draft, until one meets the requirements.");
    working.start("Sizing", progress -> Sizing.of(engine, needs, settings, progress), this::show);
  }

  private void show(Sizing sizing) {
    design = sizing.design();
    if (ranking.isEmpty()) {
      ranking = sizing.ranking();
      counts.setItems(
          ranking.stream()
              .map(
                  layout ->
                      "%s / %s: winding factor %s, repeats %s times, %s cogging cycles"
                          .formatted(Sizing.describe(layout).toArray()))
              .toArray(String[]::new));
      counts.select(0);
    }
    Result result = sizing.run().result();
    figures.setResult(result);
    drawing.setMachine(Snapshot.of(design).orRefuse());
    setDescription(
        "With %s cooling, it meets the requirements under %s%s. The slots and poles are ranked, the chosen ones first."
            .formatted(
                design.getCooling().getKind().getLiteral(),
                sizing.run().solver(),
                result.verdict() == Check.Status.FAIL ? ", but " + Verdict.of(result) : ""));
    setPageComplete(true);
  }
}
