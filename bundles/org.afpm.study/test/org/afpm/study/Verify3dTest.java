package org.afpm.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.afpm.acceptance.StudyBench;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.FieldVolume;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Verify3dTest {
  @TempDir private Path folder;

  /** Counts its solves that are under way. */
  private record Greedy(FieldSolver inner, AtomicInteger running, AtomicInteger most)
      implements FieldSolver {
    @Override
    public String id() {
      return "greedy";
    }

    @Override
    public String name() {
      return "Takes the heap";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public List<Option> options() {
      return inner.options();
    }

    @Override
    public Speed speed() {
      return Speed.INSTANT;
    }

    @Override
    public FieldSolution solve(SolveRequest request, Progress progress) {
      most.accumulateAndGet(running.incrementAndGet(), Math::max);
      LockSupport.parkNanos(50_000_000);
      running.decrementAndGet();
      return inner.solve(request, progress);
    }

    @Override
    public Optional<FieldVolume> volumeField(
        SolveRequest request, double rotorAngle, Progress progress) {
      return Optional.empty();
    }
  }

  private StudyRunner.Finished run(Study study, Design base, Engine engine) {
    try (Workers workers = new ThreadWorkers(4)) {
      return StudyRunner.run(
          StudyPlan.of(study, base, engine),
          new ResultFiles(folder.resolve("s.csv")),
          false,
          workers,
          row -> {},
          Progress.NONE);
    }
  }

  @Test
  void designsAreSolvedIn3dOneAtATime() {
    StudyBench bench = new StudyBench();
    Greedy greedy = new Greedy(bench.solver, new AtomicInteger(), new AtomicInteger());
    Study study = StudyBench.study("verifySolver=greedy noLoad=true", "airGap=1:2:4");
    study.getObjectives().add(Studies.objective("gap", StudyGoal.MINIMIZE));
    study.getObjectives().add(Studies.objective("front", StudyGoal.MINIMIZE));
    Engine engine =
        new Engine(new Contributions(List.of(bench.solver, greedy)), bench.engine.materials());
    assertEquals(4, run(study, bench.base, engine).verified().size());
    assertEquals(1, greedy.most.get());
  }

  @Test
  void anAnalysisIn3dAlsoTakesOneRowAtATime() {
    for (String figure : List.of("torque.mean", "verify.torque.mean")) {
      Study study = StudyBench.study("solver=mec", "airGap=1:2:4");
      study.getObjectives().add(Studies.objective(figure, StudyGoal.MAXIMIZE));
      assertEquals(
          figure.startsWith("verify"),
          StudyPlan.of(study, Designs.example("he", ""), Designs.ENGINE).in3d());
    }
  }

  @Tag("slow")
  @Test
  void fem3dVerifiesTheBestDesignWithTheStudysSettings() {
    Study study = StudyBench.study("solver=mec verifySolver=fem3d", "airGap=1,2");
    study.getObjectives().add(Studies.objective("torque.mean", StudyGoal.MAXIMIZE));
    study.getSettings().add(Studies.setting("fem3d.refinement", "0.3"));
    StudyRunner.Finished finished =
        run(
            study,
            Designs.create(
                "topology=yasa poles=8 stator.slots=12 solver.slices=2 fem3d.positions=1"),
            Designs.ENGINE);
    StudyRow best = finished.summary().front().get(0);
    StudyRow verified = finished.verified().get(0);
    assertEquals(best.settings(), verified.settings());
    assertEquals(0.3, verified.value("fem3d.lastRefinement"));
    assertEquals(1, verified.value("torque.mean") / best.value("torque.mean"), 0.15);
  }
}
