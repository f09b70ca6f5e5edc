package org.afpm.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.afpm.engine.Engine;
import org.afpm.engine.Subject;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.solver.machine.Machine;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;

/** A design that is open in an editor. Only the UI thread may use it. */
public interface DesignSession {
  /** The design of this moment. Nobody may change it: each edit replaces it by a new one. */
  Design design();

  /** A copy of the design that another thread may own. */
  default Design copy() {
    return EcoreUtil.copy(design());
  }

  /**
   * A copy to be solved, with all its options. It is bad input while a field shows a text that the
   * design could not take, since the result would be that of another value.
   */
  Design solvable();

  /** The design as it is, for work on another thread. */
  default Subject subject(boolean noLoad) {
    Design design = solvable();
    return new Subject(engine(), design, design.getSolver().getId(), source(), noLoad);
  }

  Path file();

  /** The name of the design's file; for a stored run, that of the design which it solved. */
  String source();

  /** The engine with the material libraries of the design's folder. */
  Engine engine();

  /** The machine, unless its parameters have problems. */
  Optional<Machine> machine();

  List<Problem> problems();

  /** The newest result, from a run or from the live figures. */
  Optional<ShownRun> latestRun();

  /** Whether this is the input of a stored run, which refuses all edits. */
  boolean readOnly();

  /** Replaces the design as one step of the undo history. */
  void replace(String label, Design design);

  /** Changes a copy of the design, which then replaces it. If the change fails, nothing changes. */
  default void edit(String label, Consumer<Design> change) {
    Design copy = copy();
    change.accept(copy);
    replace(label, copy);
  }

  /** Applies settings as one step of the undo history. */
  default void set(String label, Map<String, String> settings) {
    replace(label, engine().with(design(), settings));
  }

  /** Solves in the background, then shows the run and stores it beside the design. */
  void run(String solver);

  /** Calls the listener after each edit and each result, until the owner is disposed. */
  void onChange(Control owner, Runnable listener);
}
