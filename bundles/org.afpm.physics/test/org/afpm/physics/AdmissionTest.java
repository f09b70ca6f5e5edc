package org.afpm.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.afpm.library.MachineDesign;
import org.afpm.measure.Designs;
import org.afpm.solver.Analysis;
import org.afpm.solver.Configured;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Exporter;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Leakage;
import org.afpm.solver.LossModel;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Phases;
import org.afpm.solver.machine.Trait;
import org.afpm.solver.machine.Winding;
import org.afpm.solver.machine.WindingLayout;
import org.afpm.solver.material.Steel;
import org.junit.jupiter.api.Test;

/** No contribution is handed a machine that it was not written for. */
class AdmissionTest {
  private static final Simulation PLAIN =
      Designs.ENGINE.prepare(Designs.example("he", "solver.id=mec"));
  private static final Machine FIVE_PHASES = fivePhases(PLAIN.machine());
  private static final List<Class<? extends Contribution>> HANDED_THE_MACHINE =
      List.of(FieldSolver.class, Leakage.class, Evaluation.class, Analysis.class, Exporter.class);

  private static Machine fivePhases(Machine plain) {
    Winding own = plain.winding();
    WindingLayout layout = own.layout();
    Winding winding =
        new Winding(
            new WindingLayout(
                layout.slots(),
                layout.polePairs(),
                layout.layers(),
                layout.span(),
                layout.coils(),
                0,
                new Phases(5, 1)),
            own.turns(),
            own.parallelPaths(),
            own.parallelStators(),
            own.delta(),
            own.wire(),
            own.bendRadius(),
            own.airCoil(),
            own.resistance());
    return new Machine(
        plain.name(),
        plain.topology(),
        plain.poles(),
        plain.innerRadius(),
        plain.outerRadius(),
        plain.airGap(),
        plain.stator(),
        plain.rotor(),
        plain.magnets(),
        winding,
        plain.operation(),
        plain.eccentricity(),
        plain.drive(),
        plain.cooling(),
        plain.bearings());
  }

  /**
   * One of a kind that has an id, may name traits, and fails at any other call that has no default.
   */
  private static <T extends Contribution> T of(Class<T> kind, Optional<Set<Trait>> understood) {
    return kind.cast(
        Proxy.newProxyInstance(
            kind.getClassLoader(),
            new Class<?>[] {kind},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "id", "name" -> "own";
                  case "understands" ->
                      understood.isPresent()
                          ? understood.get()
                          : InvocationHandler.invokeDefault(proxy, method, arguments);
                  default -> InvocationHandler.invokeDefault(proxy, method, arguments);
                }));
  }

  @Test
  void aMachineOfTheFirstReleaseHasNoTraits() {
    assertEquals(Set.of(), PLAIN.machine().traits());
    assertEquals(Set.of(Trait.PHASES), FIVE_PHASES.traits());
  }

  @Test
  void eachKindGetsOnlyTheTraitsThatItNames() {
    for (Class<? extends Contribution> kind : HANDED_THE_MACHINE) {
      Contribution released = of(kind, Optional.empty());
      assertEquals(Optional.empty(), Admission.refusal(released, PLAIN.machine()));
      assertEquals(
          "own cannot treat this design: it was not written for a machine with other than three phases.",
          assertThrows(InvalidInputException.class, () -> Admission.require(released, FIVE_PHASES))
              .getMessage());
      assertEquals(
          Optional.empty(),
          Admission.refusal(of(kind, Optional.of(Set.of(Trait.PHASES))), FIVE_PHASES));
    }
  }

  private static class SteelOnly implements LossModel {
    @Override
    public String id() {
      return "own";
    }

    @Override
    public String name() {
      return "Own";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public OptionalDouble lossDensity(
        Steel steel, Samples tangential, Samples axial, double frequency, Options options) {
      return OptionalDouble.of(1);
    }
  }

  @Test
  void aModelOfOneSteelIsAdmittedUnlessItLooksAtTheMachine() {
    assertEquals(Optional.empty(), Admission.objection(new SteelOnly(), FIVE_PHASES));
    LossModel looking =
        new SteelOnly() {
          @Override
          public Optional<String> objection(Machine machine) {
            return Optional.of("it has " + machine.phases().count() + " phases.");
          }
        };
    assertEquals(Optional.of("it has 3 phases."), Admission.objection(looking, PLAIN.machine()));
    assertTrue(Admission.objection(looking, FIVE_PHASES).orElseThrow().contains("not written for"));
  }

  @Test
  void aRunIsUndecidedWhereAnEvaluationIsNotAdmitted() {
    Simulation simulation =
        new Simulation(
            FIVE_PHASES,
            PLAIN.slicing(),
            PLAIN.solver(),
            PLAIN.leakage(),
            PLAIN.slotting(),
            PLAIN.saturation(),
            PLAIN.coreLoss(),
            List.of(),
            Optional.empty(),
            List.of(new Configured<>(of(Evaluation.class, Optional.empty()), Options.DEFAULTS)));
    Check check =
        Evaluations.of(simulation, Result.EMPTY, Progress.NONE).check("own").orElseThrow();
    assertEquals(Check.Status.UNKNOWN, check.status());
    assertTrue(check.message().contains("not written for"), check.message());
  }

  @Test
  void aLossModelLearnsThePartOfTheIron() {
    LossModel teethOnly =
        new SteelOnly() {
          @Override
          public OptionalDouble lossDensity(
              FluxHistory.Part part,
              Steel steel,
              Samples tangential,
              Samples axial,
              double frequency,
              Options options) {
            return OptionalDouble.of(part == FluxHistory.Part.TEETH ? 3 : 1);
          }
        };
    MachineDesign design = MachineDesign.open(Designs.examplePath("he")).with("solver.id", "mec");
    Result even = design.using(new SteelOnly()).with("solver.coreLoss", "own").run();
    Result told = design.using(teethOnly).with("solver.coreLoss", "own").run();
    assertEquals(3, told.value("coreLoss.teeth") / even.value("coreLoss.teeth"), 1e-12);
    assertEquals(1, told.value("coreLoss.statorYoke") / even.value("coreLoss.statorYoke"), 1e-12);
  }
}
