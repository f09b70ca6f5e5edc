package org.afpm.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.afpm.acceptance.ScriptedSolver;
import org.afpm.engine.ContributionCheck;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Ids;
import org.afpm.measure.Designs;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Test;

/**
 * A built-in that is new never takes a name from a plug-in. This package counts as the product's
 * own.
 */
class IdsTest {
  private record Later(String id) implements Evaluation {
    @Override
    public String name() {
      return "A later built-in";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Result evaluate(Request request, Progress progress) {
      return Result.EMPTY;
    }
  }

  @Test
  void aLaterBuiltInGivesWayToAPlugInOfItsId() {
    ScriptedSolver plugIn = new ScriptedSolver(0, ScriptedSolver::echo);
    Later taken = new Later(plugIn.id());
    Later other = new Later("other");
    assertEquals(List.of(taken), new Contributions(List.of(taken)).all());
    assertEquals(List.of(plugIn, other), new Contributions(List.of(taken, other, plugIn)).all());
  }

  @Test
  void analysesAndExportersHaveIdsOfTheirOwn() {
    Contributions installed = Designs.ENGINE.contributions();
    assertFalse(Ids.same(new Later("skew"), new SkewAnalysis()));
    assertFalse(
        Ids.same(
            installed.get(ContributionKind.SOLVER, "getdp"),
            installed.get(ContributionKind.EXPORTER, "getdp")));
    assertTrue(Ids.same(new Later("mec"), installed.get(ContributionKind.SOLVER, "mec")));
  }

  @Test
  void onlyTheFirstReleasesGroupsOfKeysAreRefused() {
    assertTrue(ContributionCheck.idFault("stator").isPresent());
    assertEquals(Optional.empty(), ContributionCheck.idFault("housing"));
  }
}
