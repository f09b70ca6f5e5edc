package org.afpm.exchange;

import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.machine.Machine;

/**
 * A design that is to be reported or exported.
 *
 * @param engine with its contributions
 * @param design which no other thread may change meanwhile
 * @param solver the id of the solver whose results are wanted
 * @param fileName stands in for a missing name of the design
 * @param noLoad whether the working current is left out
 */
public record Subject(
    Engine engine, Design design, String solver, String fileName, boolean noLoad) {
  String title() {
    return design.getName().isBlank() ? fileName : design.getName();
  }

  Machine machine() {
    return Snapshot.of(design).orRefuse();
  }

  Simulation simulation() {
    return engine.prepare(design, solver);
  }

  SliceField.Source slices() {
    return SliceField.Source.of(engine, design, solver);
  }
}
