package org.afpm.measure.fem3d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Processes;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;

/** The time and the memory of the built-in 3D solver, and its processor time beside GetDP's. */
public final class Fem3dBenchmark implements Benchmark {
  private static final String WOUND = "wound";
  private static final double SAME_MESH = 0.7;
  private static final String WARM_UP = " fem3d.refinement=0.6";

  @Override
  public String name() {
    return "fem3d";
  }

  @Override
  public String title() {
    return "The 3D solver `fem3d`";
  }

  @Override
  public String method() {
    return """
        One whole run at default settings on all cores, after two coarser ones have warmed Java up: no load and on load, on the
        default mesh and on the coarser one that gives the uncertainty, with the rating and the short circuit from `slice-fem`.
        Each machine has a process of its own, whose peak resident set is read on Linux. Java takes more than it needs if it may, so
        its heap is limited to four fifths of the target. The last rows are whole runs on one mesh, by the processor time of all threads and programs.
        """;
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    figures.addAll(timed(ReferenceCase.onLoad().get(0).name(), WOUND, 8, 1000));
    figures.addAll(timed("He", "he", 30, 2000));
    figures.addAll(timed("Tak", "tak", 30, 2000));
    warmUp();
    double own = processorTime(StoredRuns.SOLVER);
    double other = processorTime("getdp");
    figures.add(new Figure("The first machine at a refinement of 0.7: `fem3d`", own, "s", ""));
    figures.add(new Figure("The same: `getdp`", other, "s", ""));
    figures.add(new Figure("`fem3d` takes less by", other / own, "times", "at least 10"));
    return figures;
  }

  private static List<Figure> timed(String name, String machine, int seconds, int megabytes) {
    Processes.Ended run =
        Processes.run(
            List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx" + megabytes * 4 / 5 + "m",
                "-Dafpm.root=" + Designs.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Fem3dBenchmark.class.getName(),
                machine));
    Samples printed = Samples.valueOf(run.output().strip());
    return List.of(
        new Figure(
            "%s, %s unknowns".formatted(name, (long) printed.get(0)),
            printed.get(1),
            "s",
            "at most " + seconds),
        new Figure("Its memory", run.megabytes(), "MB", "at most " + megabytes));
  }

  /** Prints the unknowns and the seconds of one warm run. */
  public static void main(String[] arguments) {
    warmUp();
    Design design = arguments[0].equals(WOUND) ? wound("") : Designs.example(arguments[0], "");
    Run run = Designs.ENGINE.prepare(design, StoredRuns.SOLVER).run(false, Progress.NONE);
    System.out.println(run.result().value("fem3d.unknowns") + " " + run.seconds());
  }

  private static void warmUp() {
    IntStream.range(0, 2).forEach(any -> Designs.run(wound("solver.id=fem3d" + WARM_UP)));
  }

  private static Design wound(String more) {
    return Designs.create(ReferenceCase.onLoad().get(0).settings() + " " + more);
  }

  private static double processorTime(String solver) {
    double start = Processes.processorTime();
    Designs.run(wound("solver.id=%s %<s.refinement=%s".formatted(solver, SAME_MESH)));
    return Processes.processorTime() - start;
  }
}
