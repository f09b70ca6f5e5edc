package org.afpm.solver.fem3d;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import org.afpm.field3d.Position;
import org.afpm.field3d.Solved;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.measure.Designs;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.machine.Machine;

/** Solutions of designs that are given by their settings. */
final class Fields {
  private Fields() {}

  static FieldSolution solve(String settings, Progress progress) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.create(settings));
    return simulation.solve(
        SolveRequest.Scope.FULL, List.of(simulation.machine().operation().current()), progress);
  }

  static FieldSolution atNoLoad(String settings) {
    return Designs.ENGINE
        .prepare(Designs.create(settings))
        .solve(SolveRequest.Scope.FULL, List.of(), Progress.NONE);
  }

  /** The rms flux linkage at no load. */
  static double mean(String settings) {
    return atNoLoad(settings).noLoad().orElseThrow().fluxLinkage(0).rms();
  }

  /** The linkages and the torque of one field, whose parallel work stays in a pool of some size. */
  static List<Double> onThreads(int threads, String settings) {
    Machine machine = Designs.machine(Designs.create(settings));
    BlockMesh mesh = BlockMesh.of(machine, 0.7);
    Position position =
        new Position(0.1, machine.operation().current(), Position.Extra.NOTHING, List.of());
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Solved solved =
          pool.submit(
                  () ->
                      new Newton(Model.of(mesh), Gaps.of(machine).get(0))
                          .solve(position, Progress.NONE))
              .join();
      return DoubleStream.concat(solved.linkages().stream(), DoubleStream.of(solved.torque()))
          .boxed()
          .toList();
    } finally {
      pool.shutdown();
    }
  }
}
