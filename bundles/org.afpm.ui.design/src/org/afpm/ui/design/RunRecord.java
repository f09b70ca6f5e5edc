package org.afpm.ui.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.afpm.model.design.Design;
import org.afpm.project.Inputs;
import org.afpm.solver.data.Result;
import org.afpm.ui.ShownRun;

/** The newest run of an open design, and for each solver the one before it. */
final class RunRecord {
  private static final String EDITED = "The design has changed since.";

  private final Map<String, ShownRun> newest = new HashMap<>();
  private final Map<String, ShownRun> before = new HashMap<>();
  private Optional<ShownRun> latest = Optional.empty();

  Optional<ShownRun> latest() {
    return latest;
  }

  /** What the latest run's solver gave for the design as it was before. */
  Optional<Result> previous() {
    return latest.map(shown -> before.get(shown.run().solver())).map(shown -> shown.run().result());
  }

  void add(ShownRun shown) {
    ShownRun last = newest.put(shown.run().solver(), shown);
    if (last != null && !Inputs.same(last.design(), shown.design())) {
      before.put(shown.run().solver(), last);
    }
    latest = Optional.of(shown);
  }

  /** Marks the latest run as stale, or as current again. */
  void compareWith(Design design) {
    latest =
        latest.map(
            shown ->
                new ShownRun(
                    shown.title(),
                    shown.design(),
                    shown.run(),
                    Inputs.same(shown.design(), design) ? Optional.empty() : Optional.of(EDITED)));
  }
}
