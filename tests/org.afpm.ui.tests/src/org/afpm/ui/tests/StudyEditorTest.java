package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afpm.charts.Trace;
import org.afpm.model.ModelFormat;
import org.afpm.model.Quantity;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.model.study.StudyMethod;
import org.afpm.solver.data.Samples;
import org.afpm.study.Studies;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Editors;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.ChartCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class StudyEditorTest {
  private static <T extends Control> T input(String key, Class<T> type) {
    return Ui.find(Ui.window(), type, control -> key.equals(control.getData(ParameterForm.KEY)));
  }

  private static void choose(String key, String item) {
    Combo combo = input(key, Combo.class);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private static CTabFolder tabs() {
    return Ui.find(
        Ui.window(),
        CTabFolder.class,
        each -> each.getItemCount() == 2 && each.getItem(0).getText().equals("Setup"));
  }

  private static ChartCanvas canvas() {
    return Ui.find(tabs(), ChartCanvas.class, each -> each.chart().isPresent());
  }

  private static Path open(StudyMethod method, Consumer<Study> change) {
    ModelFormat.DESIGN.write(Ui.folder().resolve("he.afpm"), Ui.example("he"));
    Study study = Studies.FORMAT.create();
    study.setDesign("he.afpm");
    study.setSolver("mec");
    study.setMethod(method);
    change.accept(study);
    Path file = Ui.folder().resolve("s.afpmstudy");
    Studies.FORMAT.write(file, study);
    Editors.open(file);
    return file;
  }

  private static void run(String tally) {
    Ui.click(Ui.window(), "Run Study");
    Ui.label(Ui.window(), tally);
  }

  @Test
  void aNewStudyIsEditedRunAndOpensTheDesignOfARow() {
    Ui.openExample("he");
    Ui.execute("org.afpm.ui.study.new");
    input("solver", Combo.class).setText("mec");
    input("variable.0.values", Text.class).setText("1:2");
    Ui.label(Ui.window(), "FROM:TO:COUNT");
    input("variable.0.values", Text.class).setText("1:2:3");
    Ui.click(Ui.window(), "Add Variable");
    input("variable.1.key", Combo.class).setText("magnet.arcRatio");
    input("variable.1.values", Text.class).setText("0.7,0.9,1.1");
    Ui.label(Ui.window(), "9 designs with mec.");
    run("9 designs: 6 ok, 3 impossible.");

    assertEquals(
        3, canvas().chart().orElseThrow().surface().orElseThrow().map().y().values().size());
    choose("plot.kind", "Lines");
    List<Trace> lines = canvas().chart().orElseThrow().traces();
    assertEquals("magnet.arcRatio = 0.9", lines.get(1).name());
    assertEquals(Samples.of(1, 1.5, 2), lines.get(1).x());
    assertTrue(lines.get(1).y().get(0) > lines.get(1).y().get(2));

    Table table = Ui.find(tabs(), Table.class, each -> each.getItemCount() == 9);
    table.select(4);
    table.notifyListeners(SWT.Selection, new Event());
    table.notifyListeners(SWT.DefaultSelection, new Event());
    Design opened = ActiveDesign.get().orElseThrow().design();
    assertEquals(
        List.of("1.5", "0.9"),
        List.of(opened.getAirGap().text(), opened.getMagnet().getArcRatio().text()));
  }

  @Test
  void storedResultsComeBackAndAreMarkedOnceTheDesignChanges() {
    Path file =
        open(
            StudyMethod.MONTE_CARLO,
            study -> {
              Studies.PARAMETERS.get("samples").set(study, "12");
              study.getVariables().add(Studies.variable("airGap", "±0.1"));
            });
    run("12 designs: 12 ok.");
    assertEquals(12, canvas().chart().orElseThrow().traces().get(0).y().stream().sum());
    Ui.page().closeAllEditors(false);
    Design changed = Ui.example("he");
    changed.setAirGap(new Quantity("0.7"));
    ModelFormat.DESIGN.write(Ui.folder().resolve("he.afpm"), changed);
    Editors.open(file);
    Ui.label(Ui.window(), "earlier version");
    choose("plot.kind", "Sensitivity");
    assertEquals(-1, canvas().chart().orElseThrow().traces().get(0).y().get(0), 0.01);
  }

  @Test
  void aSearchIsStoppedAndAClickOnItsFrontOpensADesign() throws IOException {
    open(
        StudyMethod.NSGA_II,
        study -> {
          Studies.PARAMETERS.get("generations").set(study, "10000");
          study.getVariables().add(Studies.variable("magnet.thickness", "2:9"));
          study.getObjectives().add(Studies.objective("torque.mean", StudyGoal.MAXIMIZE));
          study.getObjectives().add(Studies.objective("mass.magnets", StudyGoal.MINIMIZE));
        });
    run(" left");
    ChartCanvas canvas = canvas();
    Composite header = input("status", Label.class).getParent();
    Ui.click(header, "Stop");
    Ui.find(header, Button.class, button -> button.getText().equals("Resume"));
    assertEquals(
        Files.readAllLines(Ui.folder().resolve("s.csv")).size() - 1,
        Ui.find(tabs(), Table.class, any -> true).getItemCount());
    assertEquals("Pareto front", canvas.chart().orElseThrow().traces().get(1).name());

    Ui.pause(500);
    for (int i = 0;
        i < 10_000 && Ui.page().getActiveEditor().getTitle().equals("s.afpmstudy");
        i++) {
      Event click = new Event();
      click.button = 1;
      click.count = 1;
      click.x = canvas.getSize().x * (i % 100) / 100;
      click.y = canvas.getSize().y * (i / 100) / 100;
      canvas.notifyListeners(SWT.MouseDown, click);
      canvas.notifyListeners(SWT.MouseUp, click);
    }
    assertTrue(Ui.page().getActiveEditor().getTitle().matches("s-row-\\d+\\.afpm"));
  }

  /** GTK keeps a cursor on the clicked row, and asks for rows while a table is being emptied. */
  @Test
  void aClickedRowSurvivesAnotherRunAndAnotherTheme() {
    open(StudyMethod.GRID, study -> study.getVariables().add(Studies.variable("airGap", "1:2:9")));
    run("9 designs: 9 ok.");
    Table table = Ui.find(tabs(), Table.class, each -> each.getItemCount() == 9);
    Ui.click(table, 4);
    run("9 designs: 9 ok.");
    Ui.switchThemes();
    assertEquals(
        List.of("1", "2", "3", "4", "5", "6", "7", "8", "9"),
        Stream.of(table.getItems()).map(TableItem::getText).toList());
  }

  /** Clicks Run Study, and then a button of the question that follows. */
  private static void runAnswering(String button) {
    Display.getCurrent().asyncExec(() -> Ui.click(Ui.dialog("Run Study"), button));
    Ui.click(Ui.window(), "Run Study");
  }

  @Test
  void aStudySaysWhichVersionOfAnEditedDesignItRuns() throws IOException {
    Path file =
        open(
            StudyMethod.GRID, study -> study.getVariables().add(Studies.variable("airGap", "1,2")));
    Path design = Ui.folder().resolve("he.afpm");
    Editors.open(design);
    Ui.type("operation.speed", "1234");
    Editors.open(file);
    Ui.label(Ui.window(), "takes he.afpm as it is saved");
    runAnswering("Run the Saved Version");
    Ui.label(Ui.window(), "2 designs: 2 ok.");
    Ui.label(Ui.window(), "takes he.afpm as it is saved");
    Path record = Ui.folder().resolve("s.csv.resume");
    assertFalse(Files.readString(record).contains("\"1234"));

    Ui.find(Ui.window(), Button.class, button -> button.getText().equals("Run Study"));
    Files.delete(Ui.folder().resolve("s.csv"));
    runAnswering("Save and Run");
    Ui.label(Ui.window(), "2 designs: 2 ok.");
    assertTrue(Files.readString(record).contains("\"1234"));
    assertEquals("1234", ModelFormat.DESIGN.read(design).getOperation().getSpeed().text());
  }

  @Test
  void aFieldThatCannotBeReadKeepsTheStudyFromRunning() {
    open(
        StudyMethod.LATIN_HYPERCUBE,
        study -> study.getVariables().add(Studies.variable("airGap", "1:2")));
    input("samples", Text.class).setText("many");
    Ui.waitUntil(
        "the study cannot run",
        () ->
            Ui.all(Ui.window(), Button.class)
                .anyMatch(button -> button.getText().equals("Run Study") && !button.getEnabled()));
    assertTrue(input("status", Label.class).getText().contains("many"));
  }

  @Test
  void resultsOfTheFirstReleaseShowAsStaleAndNotJudged() throws IOException {
    Path fixtures =
        Path.of(System.getProperty("afpm.root"), "bundles/org.afpm.study/test/fixtures/study");
    for (String ending : List.of(".csv", ".csv.resume")) {
      Files.copy(fixtures.resolve("version-1" + ending), Ui.folder().resolve("s" + ending));
    }
    open(StudyMethod.GRID, study -> study.getVariables().add(Studies.variable("airGap", "1,2")));
    Ui.label(Ui.window(), "stale: they were solved with afpm 1.0.0");
    assertEquals(
        "not judged",
        Ui.find(tabs(), Table.class, each -> each.getItemCount() == 3).getItem(0).getText(2));
  }

  @Test
  void theBestDesignIsVerifiedIn3dBesideItsRow() {
    open(
        StudyMethod.GRID,
        study -> {
          study.getVariables().add(Studies.variable("airGap", "1,2"));
          study.getObjectives().add(Studies.objective("torque.mean", StudyGoal.MAXIMIZE));
          Map.of(
                  "fem3d.refinement",
                  "0.1",
                  "fem3d.positions",
                  "1",
                  "solver.slices",
                  "2",
                  "stator.material",
                  "linear:1000",
                  "rotor.material",
                  "linear:1000")
              .forEach((key, text) -> study.getSettings().add(Studies.setting(key, text)));
        });
    Combo verifier = input("verifySolver", Combo.class);
    assertEquals("fem3d", verifier.getItem(1));
    verifier.setText("fem3d");
    Ui.label(Ui.window(), "2 designs with mec, and the best again with fem3d.");
    run("2 designs: 2 ok.");
    int column = 5;
    Table table =
        Ui.find(
            tabs(),
            Table.class,
            each ->
                each.getColumnCount() > column
                    && each.getColumn(column).getText().equals("torque.mean by fem3d [N·m]"));
    assertEquals(
        1,
        Double.parseDouble(table.getItem(0).getText(column))
            / Double.parseDouble(table.getItem(0).getText(column - 1)),
        0.15);
    assertEquals("", table.getItem(1).getText(column));
  }
}
