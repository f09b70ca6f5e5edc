package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Subject;
import org.afpm.exchange.Report;
import org.afpm.library.MachineDesign;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.physics.Simulation;
import org.afpm.project.Inputs;
import org.afpm.project.StoredRun;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.StudyRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a user's work, or lets a setting go unseen. */
class NothingLostTest {
  @TempDir Path folder;

  private Path design;

  @BeforeEach
  void copyDesign() throws IOException {
    design = Files.copy(Designs.examplePath("he"), folder.resolve("he.afpm"));
  }

  /** Takes the arguments in one string, in which @ stands for the folder. */
  private Shell run(String line) {
    return Shell.afpm(
        Stream.of(line.split(" "))
            .map(word -> word.replace("@", folder + File.separator))
            .toArray(String[]::new));
  }

  private List<Shell> atOnce(Stream<String> lines) {
    return lines
        .map(
            line ->
                CompletableFuture.supplyAsync(() -> run(line), work -> new Thread(work).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void editsAtOnceAreAllKeptAndLeaveNoLock() {
    Map<String, String> edits =
        Designs.settings(
            "airGap=0.7 magnet.thickness=5 operation.speed=1234 operation.current=9 name=Mine notes=Theirs");
    atOnce(edits.entrySet().stream().map(edit -> "set @he.afpm " + edit))
        .forEach(shell -> assertEquals(0, shell.status(), shell.err()));
    Design saved = ModelFormat.DESIGN.read(design);
    edits.forEach((key, text) -> assertEquals(text, Parameters.DESIGN.get(key).text(saved)));
    assertEquals(List.of("he.afpm"), List.of(folder.toFile().list()));
  }

  @Test
  void ofNewDesignsAtOnceOneIsWrittenAndTheOthersAreRefused() {
    List<Shell> shells =
        atOnce(IntStream.range(0, 6).mapToObj(i -> "new @new.afpm --set name=" + i));
    int written = Integer.parseInt(ModelFormat.DESIGN.read(folder.resolve("new.afpm")).getName());
    assertEquals(
        IntStream.range(0, 6).mapToObj(i -> i == written ? 0 : 2).toList(),
        shells.stream().map(Shell::status).toList());
  }

  @Test
  void noOutputReplacesStoredWork() throws IOException {
    run("sweep @he.afpm --solver mec --vary airGap=1,2 --maximize torque.mean --out @r.csv --save @s.afpmstudy --json")
        .json();
    run("material copy N42 --library @team.afpmlib --json").json();
    Files.copy(design, folder.resolve("design.csv"));
    Files.copy(design, folder.resolve("design.svg"));
    Files.copy(design, folder.resolve("design.html"));
    Files.copy(design, folder.resolve("other.front.csv"));
    Files.copy(folder.resolve("r.csv"), folder.resolve("he-backEmf.csv"));
    Files.copy(folder.resolve("r.csv.resume"), folder.resolve("he-backEmf.csv.resume"));
    Files.copy(
        Designs.ROOT.resolve("bundles/org.afpm.project/test/org/afpm/project/version1.afpmrun"),
        folder.resolve("run.txt"));
    Files.copy(folder.resolve("r.csv"), folder.resolve("mailed.csv"));
    Files.writeString(folder.resolve("cut.afpm"), "<?xml");
    Map<Path, String> before = contents();

    String he = " @he.afpm --solver mec ";
    for (String stored :
        List.of(
            "r.csv",
            "mailed.csv",
            "r.csv.resume",
            "r.front.csv",
            "s.afpmstudy",
            "team.afpmlib",
            "design.csv",
            "run.txt",
            "cut.afpm")) {
      for (String command :
          List.of(
              "map" + he + "--out",
              "map" + he + "--envelope",
              "map" + he + "--flux",
              "skew" + he + "--out")) {
        run(command + " @" + stored).refusal(stored, "would be lost");
      }
    }
    for (String line :
        List.of(
            "export" + he + "--format csv --out @r.csv",
            "export" + he + "--format csv --out @",
            "export" + he + "--out @he.csv",
            "report" + he + "--out @design.html",
            "report" + he + "--out @r.csv",
            "map" + he + "--plot @design.svg",
            "material export N42 --out @r.csv",
            "material export N42 --out @run.txt --force",
            "new @r.csv --force",
            "size @team.afpmlib --torque 20 --speed 1000 --force",
            "study pick @r.csv 1 --out @r.csv --force",
            "sweep" + he + "--vary airGap=1,3 --restart --out @design.csv",
            "sweep" + he + "--vary airGap=1,3 --restart --out @r.front.csv",
            "sweep" + he + "--vary airGap=1,3 --restart --out @r.csv.resume",
            "sweep" + he + "--vary airGap=1,3 --maximize torque.mean --out @other.csv")) {
      run(line).refusal("would be lost");
    }
    assertEquals(before, contents());
  }

  @Test
  void anExportStillReplacesAnEarlierOne() throws IOException {
    Path table = Files.writeString(folder.resolve("figures.csv"), "old");
    run("export @he.afpm --solver mec --out @figures.csv --json").json();
    assertTrue(Files.readString(table).contains("torque.mean"));
  }

  @Test
  void aNewDefaultChangesNoSavedDesignAndNoStoredRun() {
    ScriptedSolver first = new ScriptedSolver(3, ScriptedSolver::echo);
    ScriptedSolver later = new ScriptedSolver(9, ScriptedSolver::echo);
    MachineDesign.open(design).using(first).with("solver.id", "own").save(design);
    assertEquals(3, MachineDesign.open(design).using(later).run().value("n"));

    Simulation simulation = first.engine().prepare(first.design());
    StoredRun stored =
        StoredRun.of("he.afpm", first.design(), simulation, simulation.run(true, Progress.NONE));
    assertEquals(
        3, later.engine().prepare(stored.design()).run(true, Progress.NONE).result().value("n"));
    assertEquals(
        List.of("own.n 3 → 9"),
        Inputs.changes(stored.design(), later.engine().pinned(first.design())));
  }

  @Test
  void aStudyDoesNotMixRowsOfTwoDefaults() {
    Study study = StudyBench.study("", "airGap=1,2");
    Path out = folder.resolve("r.csv");
    new ScriptedSolver(3, ScriptedSolver::echo).run(study, out, 1, new ArrayList<>());
    ScriptedSolver later = new ScriptedSolver(9, ScriptedSolver::echo);
    List<StudyRow> rows = new ArrayList<>();
    ResultFiles old = new ResultFiles(later.run(study, out, 1, rows).setAside().orElseThrow());
    assertEquals(9, rows.get(0).value("n"));
    assertEquals(
        Optional.of("3"), OptionValues.text(old.plan(later.engine()).design(rows.get(0)), "own.n"));
  }

  @Test
  void theReportHoldsEveryOptionThatTookPart() throws IOException {
    ScriptedSolver solver = new ScriptedSolver(37, ScriptedSolver::echo);
    Path page = folder.resolve("he.html");
    Report.write(
        new Subject(solver.engine(), solver.design(), "own", "he.afpm", true),
        List.of(),
        page,
        Progress.NONE);
    assertTrue(
        Files.readString(page).contains("Depth of the script <small>own.n</small></td><td>37<"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"new @out.afpm", "set @out.afpm airGap=1", "study pick @r.csv 1 --out @out.afpm"})
  void eachCommandThatSavesADesignWritesItsOptions(String line) throws IOException {
    if (line.startsWith("set")) {
      Files.copy(design, folder.resolve("out.afpm"));
    } else if (line.startsWith("study")) {
      run("sweep @he.afpm --solver mec --vary airGap=1 --out @r.csv --json").json();
    }
    assertEquals(0, run(line).status());
    Design saved = ModelFormat.DESIGN.read(folder.resolve("out.afpm"));
    List<String> keys =
        OptionValues.owners(Designs.ENGINE.prepare(saved)).stream()
            .flatMap(
                owner -> owner.options().stream().map(option -> owner.id() + "." + option.key()))
            .toList();
    assertFalse(keys.isEmpty());
    keys.forEach(key -> assertTrue(OptionValues.text(saved, key).isPresent(), key));
  }

  @ParameterizedTest
  @CsvSource({
    "magnet.material=N52,magnet.remanence=1.1",
    "magnet.material=N52,magnet.recoilPermeability=1.3",
    "magnet.material=N52,cooling.magnetLimit=171",
    "rotor.material=M400-50A,rotor.laminated=false",
    "stator.material=M400-50A,solver.saturation=none"
  })
  void choosingAMaterialNamesTheSettingThatHidesIt(String choice, String override) {
    assertEquals(0, run("set @he.afpm " + override).status());
    String note = override.replace("=", " is ");
    assertTrue(run("sweep @he.afpm --save @s.afpmstudy --vary " + choice).err().contains(note));
    String err = run("set @he.afpm " + choice).err();
    assertTrue(err.contains(note) && err.contains("in place of " + choice.split("=")[1]), err);
    assertEquals("", run("set @he.afpm airGap=0.6").err());
  }
}
