package org.afpm.analyses;

import static org.afpm.acceptance.Shell.afpm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.Contributions;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.library.MachineDesign;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.physics.Run;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.project.StoredAnalysis;
import org.afpm.project.StoredRun;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.study.ResultFiles;
import org.afpm.study.Studies;
import org.afpm.study.StudyRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An analysis is declared once, and appears in the command, stored runs, studies and the report.
 */
class AnalyseTest {
  @TempDir Path folder;

  private String motor() {
    Path file = folder.resolve("he.afpm");
    ModelFormat.DESIGN.write(file, Designs.example("he", "solver.id=mec"));
    return file.toString();
  }

  private String cycle(double torque) throws IOException {
    return Files.writeString(
            folder.resolve("cycle.csv"),
            "time (s);speed (rpm);torque (Nm)\n0;500;%1$s\n60;500;%1$s\n".formatted(torque))
        .toString();
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  @Test
  void itListsTheAnalysesAndDescribesOne() {
    assertEquals(
        List.of("cycle", "diagnose", "eccentric", "map", "skew", "verify"),
        afpm("analyse", "--json").json().getAsJsonArray().asList().stream()
            .map(each -> each.getAsJsonObject().get("id").getAsString())
            .toList());
    String help = afpm("analyse", "cycle").out();
    assertTrue(help.contains("wheelRadius") && help.contains("cycle.energy.net"), help);
  }

  @Test
  void theShortCommandGivesTheSameAsAnalyse() throws IOException {
    JsonObject shortForm =
        afpm(
                "map",
                motor(),
                "--generator",
                "--steps",
                "3",
                "--envelope",
                file("a.csv").toString(),
                "--json")
            .json()
            .getAsJsonObject();
    JsonObject longForm =
        afpm(
                "analyse",
                "map",
                motor(),
                "--option",
                "generator=true",
                "--option",
                "steps=3",
                "--table",
                "envelope=" + file("b.csv"),
                "--json")
            .json()
            .getAsJsonObject();
    Stream.of(shortForm, longForm).forEach(json -> json.remove("seconds"));
    assertEquals(shortForm, longForm);
    assertEquals(Files.readString(file("a.csv")), Files.readString(file("b.csv")));
    assertTrue(Files.readAllLines(file("a.csv")).get(1).startsWith("0,-"));
  }

  @Test
  void tablesSayThatALossIsMissingOrACheckFails() throws IOException {
    afpm(
            "map",
            motor(),
            "--steps",
            "3",
            "--set",
            "stator.laminated=false",
            "--out",
            file("a.csv").toString(),
            "--envelope",
            file("b.csv").toString(),
            "--json")
        .json();
    for (String name : List.of("a.csv", "b.csv")) {
      List<String> lines = Files.readAllLines(file(name));
      assertTrue(lines.get(0).endsWith(",incomplete") && lines.get(1).endsWith(",1"), name);
    }
    afpm(
            "export",
            motor(),
            "--set",
            "operation.current=25",
            "--out",
            file("hot.csv").toString(),
            "--json")
        .json();
    assertTrue(
        Files.readAllLines(file("hot.csv")).stream()
            .anyMatch(line -> line.matches("check\\.hotSpot,\"Hot spot, fail: .*\",0,1")));
  }

  @Test
  void badInputNamesItsCause() throws IOException {
    afpm("analyse", "mop", motor()).refusal("'mop'", "Did you mean map?");
    afpm("analyse", "map", motor(), "--option", "step=3").refusal("'step'", "Did you mean steps?");
    afpm("analyse", "map", motor(), "--option", "generator=yes")
        .refusal("generator is 'yes'", "false, true");
    afpm("analyse", "map", "--option", "steps=3").refusal("design file is missing");
    afpm("analyse", "cycle", motor()).refusal("table is missing");
    afpm("analyse", "cycle", motor(), "--option", "table=" + file("none.csv"))
        .refusal("none.csv does not exist");
    afpm("analyse", "cycle", motor(), "--option", "table=" + cycle(5), "--plot", cycle(5))
        .refusal("named twice");
    afpm("analyse", "skew", motor(), "--option", "steps=2", "--table", "all=" + file("a.csv"))
        .refusal("no table 'all'", "curves");
    afpm("analyse", "eccentric", motor(), "--solver", "mec").refusal("works with fourier");
    afpm("analyse", "verify", motor(), "--option", "solver=mec")
        .refusal("solves the design already");
    afpm("report", motor(), "--option", "map.steps=3", "--out", file("r.html").toString())
        .refusal("'map.steps'", "--analysis");
    afpm("sweep", motor(), "--vary", "airGap=1,2", "--set", "map.steps=3")
        .refusal("map.steps", "map.torque.peak");
  }

  @Test
  void eachGivesTheFiguresThatItDeclares() throws IOException {
    Path road = Files.writeString(file("road.csv"), "time (s),speed (km/h)\n0,10\n60,10\n");
    MachineDesign design =
        MachineDesign.open(Designs.examplePath("he"))
            .with("solver.id", "fourier")
            .with("solver.slices", "1");
    Map<Analysis, String> options =
        Map.of(
            new MapAnalysis(),
            "steps=3",
            new SkewAnalysis(),
            "steps=2",
            new CycleAnalysis(),
            "mass=100 wheelRadius=200 table=" + road,
            new VerifyAnalysis(),
            "solver=slice-fem");
    options.forEach(
        (analysis, texts) -> {
          Result result =
              design.analyse(analysis.id(), Designs.settings(texts), Progress.NONE).result();
          for (Figure figure : analysis.figures()) {
            assertEquals(
                Optional.of(figure.unit()),
                Optional.ofNullable(result.scalars().get(figure.key())).map(Scalar::unit),
                analysis.id() + " " + figure.key());
          }
        });
  }

  @Test
  void aStoredAnalysisComesBackWholeAndNoticesAChangedFile() throws IOException {
    Subject subject =
        new Subject(Designs.ENGINE, Designs.example("he", ""), "mec", "he.afpm", false);
    RunStore store = RunStore.of(Path.of(motor()));
    AnalysisRun map =
        subject.analyse(Task.of(new MapAnalysis(), Map.of("steps", "3")), Progress.NONE);
    StoredRun stored = RunFormat.read(store.add("he.afpm", map));
    assertEquals(map.findings(), stored.analysis().orElseThrow().findings());
    assertEquals(
        Map.of("generator", "false", "steps", "3", "currents", "5"),
        stored.analysis().orElseThrow().options());
    assertEquals(Optional.empty(), stored.outdated(Designs.ENGINE.contributions()));
    List<Contribution> others = new ArrayList<>(Designs.ENGINE.contributions().all());
    others.removeIf(MapAnalysis.class::isInstance);
    assertEquals(Optional.of("map is not installed."), stored.outdated(new Contributions(others)));

    assertEquals(0, afpm("cycle", motor(), cycle(5), "--store").status());
    StoredAnalysis driven = RunFormat.read(store.files().get(0)).analysis().orElseThrow();
    assertEquals("cycle.csv", driven.options().get("table"));
    assertEquals(Optional.empty(), driven.changedFile(folder));
    cycle(6);
    assertEquals(
        Optional.of("cycle.csv has changed since this was computed."), driven.changedFile(folder));
  }

  @Test
  void verificationKeepsBothRunsAndGivesTheirDifference() {
    double difference =
        afpm("analyse", "verify", motor(), "--option", "solver=fourier", "--store", "--json")
            .scalar("torque.mean.difference");
    RunStore store = new RunStore(folder);
    List<Run> runs =
        store.files().stream()
            .map(RunFormat::read)
            .flatMap(each -> each.analysis().stream())
            .flatMap(each -> each.runs().stream())
            .map(name -> RunFormat.read(store.folder().resolve(name)).run())
            .toList();
    assertEquals(List.of("mec", "fourier"), runs.stream().map(Run::solver).toList());
    assertEquals(
        100
            * (runs.get(0).result().value("torque.mean") / runs.get(1).result().value("torque.mean")
                - 1),
        difference,
        1e-9);
  }

  @Test
  void aStudyLimitsItsFiguresAndFindsItsFileAgain() throws IOException {
    double narrow =
        afpm("cycle", motor(), cycle(20), "--set", "airGap=0.5", "--json").scalar("energy.loss");
    double wide =
        afpm("cycle", motor(), cycle(20), "--set", "airGap=3", "--json").scalar("energy.loss");
    Path study = Files.createDirectory(file("studies")).resolve("gap.afpmstudy");
    assertEquals(
        0,
        afpm(
                "sweep",
                motor(),
                "--vary",
                "airGap=0.5,3",
                "--set",
                "cycle.table=" + cycle(20),
                "--require",
                "cycle.energy.loss<=" + (narrow + wide) / 2,
                "--save",
                study.toString())
            .status());
    assertTrue(Files.readString(study).contains("\"../cycle.csv\""));

    assertEquals(0, afpm("sweep", study.toString()).status());
    List<StudyRow> rows = new ArrayList<>();
    ResultFiles results = new ResultFiles(Studies.resultsFile(study));
    results.read(results.plan(Designs.ENGINE), rows::add);
    assertEquals(
        List.of(StudyRow.Status.OK, StudyRow.Status.INFEASIBLE),
        rows.stream().map(StudyRow::status).toList());
    assertEquals(narrow, rows.get(0).value("cycle.energy.loss"), 1e-6 * narrow);
    // An analysis may have used any solver.
    assertTrue(results.input().uses("fourier"));
    cycle(21);
    assertTrue(afpm("sweep", study.toString()).err().contains("The rows are stale"));
  }

  @Test
  void theReportHoldsEachAnalysisWithItsOptions() throws IOException {
    assertEquals(
        0,
        afpm(
                "report",
                motor(),
                "--map",
                "--analysis",
                "cycle",
                "--option",
                "map.steps=3",
                "--option",
                "cycle.table=" + cycle(5),
                "--out",
                file("r.html").toString())
            .status());
    String page = Files.readString(file("r.html"));
    for (String part :
        List.of(
            "<h2>Efficiency map</h2>",
            "Peak efficiency",
            "map.steps</small></td><td>3<",
            "<h2>Drive cycle</h2>",
            "Energy lost")) {
      assertTrue(page.contains(part), part);
    }
  }

  @Test
  void noOutputReplacesAnAnalysissInput() throws IOException {
    String table = cycle(5);
    String before = Files.readString(Path.of(table));
    afpm(
            "report",
            motor(),
            "--analysis",
            "cycle",
            "--option",
            "cycle.table=" + table,
            "--out",
            table)
        .refusal("is an input of cycle");
    afpm(
            "sweep",
            motor(),
            "--vary",
            "airGap=1,2",
            "--set",
            "cycle.table=" + table,
            "--require",
            "cycle.energy.net<=1000",
            "--out",
            table)
        .refusal("is an input of cycle");
    assertEquals(before, Files.readString(Path.of(table)));
  }

  @Test
  void skewKeepsTheDoubtsOfItsRuns() {
    Result result =
        MachineDesign.open(Path.of(motor()))
            .with("operation.current", "400")
            .analyse("skew", Map.of("steps", "3"), Progress.NONE)
            .result();
    assertEquals(Check.Status.FAIL, result.check("voltage").orElseThrow().status());
    assertEquals(
        1, result.warnings().stream().filter(text -> text.contains("cannot last")).count());
  }

  @Test
  void noFlagIsSilentlyIgnored() {
    afpm("skew", motor(), "--to", "").refusal("--to is empty");
    afpm("analyse", "map", "--store").refusal("design file is missing");
  }
}
