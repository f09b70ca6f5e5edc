package org.afpm.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.afpm.engine.ContributionCheck;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Engine;
import org.afpm.library.MachineDesign;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.physics.Admission;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.LossModel;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.Steel;

/**
 * The rules that the product counts on in a contribution, for a plug-in's own tests. It needs no
 * particular test framework: a broken rule is an {@link AssertionError} that names it.
 */
public final class Contract {
  private static final List<String> TOPOLOGIES =
      List.of("single-sided", "double-stator", "yasa", "torus-nn", "torus-ns", "coreless");

  private Contract() {}

  /** Tries the contribution on a usual design of each topology, and on a slotless one. */
  public static void verify(Contribution contribution) {
    List<MachineDesign> designs = new ArrayList<>();
    TOPOLOGIES.forEach(
        topology ->
            designs.add(MachineDesign.create(Map.of("name", topology, "topology", topology))));
    designs.add(MachineDesign.create(Map.of("name", "slotless", "stator.slots", "0")));
    verify(contribution, designs);
  }

  /**
   * Checks the contribution's description of itself, and that it treats at least one of the
   * designs. On each that it treats, results have to be finite, repeatable and the same on several
   * threads, and the torque has to follow the current's sign. A solver that is not instant has to
   * stop when it is cancelled.
   */
  public static void verify(Contribution contribution, List<MachineDesign> designs) {
    String name = contribution.getClass().getName();
    ContributionCheck.fault(contribution).ifPresent(fault -> fail(name + " " + fault));
    String key = selectingKey(contribution).orElse(null);
    if (key == null) {
      return;
    }
    List<MachineDesign> treated =
        designs.stream()
            .filter(design -> Admission.objection(contribution, design.machine()).isEmpty())
            .toList();
    if (treated.isEmpty()) {
      fail(name + " objects to every design that it was tried on. Pass one that it treats");
    }
    for (MachineDesign design : treated) {
      String subject = name + " on the design '" + design.machine().name() + "'";
      // Of the built-in solvers, mec alone asks every kind of model, and is the quickest.
      MachineDesign hosted =
          design
              .using(contribution)
              .with("solver.id", contribution instanceof LossModel ? "slice-fem" : "mec")
              .with(key, contribution.id());
      try {
        verifyRuns(subject, hosted);
        if (contribution instanceof FieldSolver solver
            && solver.speed() != FieldSolver.Speed.INSTANT) {
          verifyCancellation(subject, hosted);
        }
        if (contribution instanceof LossModel model) {
          verifyLoss(subject, model, design.machine().rotor().steel());
          verifyLoss(subject, model, design.machine().stator().steel());
        }
      } catch (RuntimeException e) {
        throw new AssertionError(subject + " fails: " + e.getMessage(), e);
      }
    }
  }

  private static Optional<String> selectingKey(Contribution contribution) {
    String kind = ContributionKind.of(contribution).word();
    return Parameters.DESIGN.all().stream()
        .filter(each -> each.kind() == Parameter.Kind.CONTRIBUTION && each.names().equals(kind))
        .map(Parameter::key)
        .findFirst();
  }

  private static void verifyRuns(String subject, MachineDesign design) {
    AtomicBoolean stray = new AtomicBoolean();
    Result first =
        design.run(
            Progress.of(
                share -> stray.compareAndSet(false, !(share >= 0 && share <= 1 + 1e-9)),
                () -> false));
    if (stray.get()) {
      fail(subject + " reports progress outside 0 to 1");
    }
    if (Stream.of(design, design)
        .parallel()
        .map(MachineDesign::run)
        .anyMatch(again -> !again.equals(first))) {
      fail(
          subject
              + " gives other results when it runs again on two threads. It must keep no state");
    }
    if (first.find("torque.mean").orElse(1) * design.machine().operation().current().q() < 0) {
      fail(
          subject
              + " gives a torque against the current. The flux linkage of phase 0 peaks at WindingLayout.axis()");
    }
  }

  private static void verifyCancellation(String subject, MachineDesign design) {
    AtomicBoolean asked = new AtomicBoolean();
    try {
      design
          .with("solver.leakage", Engine.NONE)
          .run(
              Progress.cancelledWhen(
                  () -> {
                    asked.set(true);
                    return true;
                  }));
    } catch (CancellationException expected) {
      return;
    }
    fail(
        subject
            + (asked.get()
                ? " goes on after it is cancelled"
                : " never calls Progress.checkCancelled"));
  }

  private static void verifyLoss(String subject, LossModel model, Steel steel) {
    Samples zero = Samples.of(48, i -> 0);
    Samples wave = Samples.of(48, i -> Math.sin(2 * Math.PI * i / 48));
    OptionalDouble slow = model.lossDensity(steel, wave, zero, 50, Options.DEFAULTS);
    if (slow.isEmpty()) {
      return;
    }
    if (!(slow.getAsDouble() > 0
        && model.lossDensity(steel, wave, zero, 400, Options.DEFAULTS).orElse(0)
            > slow.getAsDouble())) {
      fail(subject + " gives a loss that is not positive, or does not rise with the frequency");
    }
    if (!(Math.abs(
            model.lossDensity(steel, zero.map(value -> 1), zero, 50, Options.DEFAULTS).orElse(0))
        <= 1e-9 * slow.getAsDouble())) {
      fail(subject + " gives a loss in a constant field");
    }
  }

  private static void fail(String message) {
    throw new AssertionError(message + ".");
  }
}
