package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.afpm.engine.Engine;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Product;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.ShownRun;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Solvers that throw or hang, registered as a plug-in would register them. */
@ExtendWith(CleanWorkbench.class)
class FaultySolverTest {
  private final List<ServiceRegistration<FieldSolver>> registered = new ArrayList<>();

  private record Stub(String id, Speed speed, Runnable work) implements FieldSolver {
    @Override
    public String name() {
      return "A solver with a fault";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public FieldSolution solve(SolveRequest request, Progress progress) {
      work.run();
      throw new SolverException("It came to no solution.");
    }
  }

  private record Tunable(int standard) implements FieldSolver {
    @Override
    public String id() {
      return "tunable";
    }

    @Override
    public String name() {
      return "Has an option";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public List<Option> options() {
      return List.of(new Option.Whole("n", "N", "", standard, 0, 9));
    }

    @Override
    public FieldSolution solve(SolveRequest request, Progress progress) {
      throw new SolverException("It came to no solution.");
    }
  }

  private void register(FieldSolver solver) {
    registered.add(
        FrameworkUtil.getBundle(Engine.class)
            .getBundleContext()
            .registerService(FieldSolver.class, solver, null));
  }

  @AfterEach
  void unregister() {
    registered.forEach(ServiceRegistration::unregister);
  }

  private static void assertEditsCanBeSaved(DesignSession session) {
    Ui.type("airGap", "0.9");
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    Design saved = ModelFormat.DESIGN.read(session.file());
    assertEquals("0.9", Parameters.DESIGN.get("airGap").text(saved));
    assertEquals(session.design().getSolver().getId(), saved.getSolver().getId());
  }

  @Test
  void aSolverThatThrowsIsNamedAndCostsNoEdits() {
    register(
        new Stub(
            "thrower",
            FieldSolver.Speed.INTERACTIVE,
            () -> {
              throw new ArithmeticException("singular");
            }));
    DesignSession session = Ui.openExample("he");
    Ui.field("solver.id", Combo.class).setText("thrower");
    Ui.find(
        Ui.window(),
        Canvas.class,
        canvas -> String.valueOf(canvas.getToolTipText()).contains("thrower failed"));
    Ui.execute("org.afpm.ui.run");
    Ui.label(Ui.dialog("Run he.afpm"), "thrower failed").getShell().close();
    assertEquals(List.of(), RunStore.of(session.file()).files());
    Ui.activate();
    assertEditsCanBeSaved(session);
  }

  @Test
  void aSolverRunsOnlyWhenChosenAndIsLeftBehindIfItHangs() {
    Semaphore entered = new Semaphore(0);
    Semaphore release = new Semaphore(0);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    register(
        new Stub(
            "a-hanger",
            FieldSolver.Speed.INSTANT,
            () -> {
              threads.add(Thread.currentThread());
              entered.release();
              release.acquireUninterruptibly();
            }));
    try {
      DesignSession session = Ui.openExample("he");
      Ui.solved(session);
      assertEquals(0, entered.availablePermits(), "a solver that nobody chose has run");
      session.set("Solver", Map.of("solver.id", "a-hanger"));
      Ui.waitUntil("the live solve hangs", entered::tryAcquire);
      session.run("a-hanger");
      Ui.waitUntil("the run hangs", entered::tryAcquire);
      Ui.execute("org.afpm.ui.stop");
      Ui.waitUntil("the job ends", () -> !Jobs.busy());
      assertEditsCanBeSaved(session);
      assertFalse(threads.contains(Thread.currentThread()), "the UI thread solved");
    } finally {
      release.release(1000);
    }
  }

  @Test
  void aSolverThatCancelsItselfIsReported() {
    register(
        new Stub(
            "quitter",
            FieldSolver.Speed.INTERACTIVE,
            () -> {
              throw new CancellationException();
            }));
    Ui.openExample("he").run("quitter");
    Ui.label(Ui.dialog("Run he.afpm"), "not asked to");
  }

  @Test
  void aPluginsNewDefaultChangesNeitherTheOpenDesignNorItsFile() {
    register(new Tunable(3));
    DesignSession session = Ui.openExample("he");
    session.set("Solver", Map.of("solver.id", "tunable"));
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(
        Optional.of("3"), OptionValues.text(ModelFormat.DESIGN.read(session.file()), "tunable.n"));

    registered.remove(0).unregister();
    register(new Tunable(9));
    Ui.activate();
    assertEquals("3", Ui.field("tunable.n", Text.class).getText());
  }

  @Test
  void anEditCancelsTheLiveSolve() {
    AtomicReference<Progress> first = new AtomicReference<>();
    register(
        new FieldSolver() {
          @Override
          public String id() {
            return "watcher";
          }

          @Override
          public String name() {
            return "Keeps its progress";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public FieldSolution solve(SolveRequest request, Progress progress) {
            first.compareAndSet(null, progress);
            throw new SolverException("It came to no solution.");
          }
        });
    Ui.openExample("he").set("Solver", Map.of("solver.id", "watcher"));
    Ui.waitUntil("the solver starts", () -> first.get() != null);
    assertFalse(first.get().cancelled());
    Ui.type("airGap", "1");
    assertTrue(first.get().cancelled());
  }

  @Test
  void aRunOfAnAbsentPluginStillOpens() {
    Design design = Ui.example("he");
    design.getSolver().setId("gone");
    Result result = Result.builder().scalar("torque.mean", "Torque", 12.5, "N·m").build();
    Path file =
        new RunStore(Ui.folder())
            .add(
                new StoredRun(
                    Instant.now(),
                    "he.afpm",
                    Product.VERSION,
                    Simulation.PHYSICS,
                    Map.of("solver/gone", "3"),
                    new String(ModelFormat.DESIGN.toBytes(design), StandardCharsets.UTF_8),
                    new Run("gone", "3", 1, result),
                    Optional.empty()));
    Editors.open(file);
    ShownRun shown = ActiveDesign.of(file).flatMap(DesignSession::latestRun).orElseThrow();
    assertEquals(result, shown.run().result());
    assertEquals(Optional.of("gone is not installed."), shown.stale());
    assertEquals("gone", Ui.field("solver.id", Combo.class).getText());
  }

  @Test
  void anEstimateOutOfItsSolversRangeRaisesNoAlarm() {
    Semaphore release = new Semaphore(0);
    register(new Stub("waiter", FieldSolver.Speed.INTERACTIVE, release::acquireUninterruptibly));
    try {
      DesignSession session = Ui.openExample("he");
      session.set("Solver", Map.of("solver.id", "waiter"));
      Ui.waitUntil(
          "there is an estimate",
          () -> session.latestRun().filter(shown -> shown.stale().isEmpty()).isPresent());
      Run estimate = session.latestRun().orElseThrow().run();
      assertEquals(
          Check.Status.FAIL,
          session
              .engine()
              .prepare(session.copy(), estimate.solver())
              .run(false, Progress.NONE)
              .result()
              .check("range")
              .orElseThrow()
              .status());
      assertEquals(Check.Status.UNKNOWN, estimate.result().verdict());
      Ui.find(
          Ui.window(),
          Canvas.class,
          canvas -> String.valueOf(canvas.getToolTipText()).contains("Verdict: Solving…"));
      Ui.label(Ui.window(), "Verdict: undecided");
    } finally {
      release.release(1000);
    }
  }
}
