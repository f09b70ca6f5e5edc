package org.afpm.measure.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.study.Study;
import org.afpm.study.StudyRow;

/** The example studies beside the papers that they follow. */
public final class StudyValidation implements Validation {
  @Override
  public String title() {
    return "Studies of He and Ni";
  }

  @Override
  public String method() {
    return """
        He and others find that slices are within about 2 % from four equal layers up. The rows on slices take
        `examples/studies/he-slices.afpmstudy`, and compare with its own result for eight slices at Gauss
        points: they show convergence, not accuracy.

        The rows on Ni's machine are the optimum of `examples/studies/ni-optimum.afpmstudy` beside the
        paper's. They have no aim. The paper gives neither magnet height, nor how it
        keeps the volume, so both are assumed here. The maximum is flat, as the last row
        shows: it compares the torque at our optimum with our own torque at the paper's.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.concat(slices(study -> {}).stream(), optimum().stream()).toList();
  }

  /** Takes a change to the example. */
  public static List<Comparison> slices(Consumer<Study> change) {
    List<StudyRow> rows = ExampleStudies.rows(ExampleStudies.plan("he-slices", change));
    double finest = rows.get(rows.size() - 1).value("torque.mean");
    List<Comparison> comparisons = new ArrayList<>();
    for (StudyRow row : rows) {
      int slices = (int) row.value("solver.slices");
      if (Set.of(1, 2, 4).contains(slices)) {
        String subject =
            "He: torque with solver.slices=%s, %s"
                .formatted(slices, row.settings().get("solver.sliceSpacing"));
        Comparison comparison =
            Comparison.of(subject, "slice-fem", finest, row.value("torque.mean"), "N·m");
        comparisons.add(slices == 4 ? comparison.within(2) : comparison);
      }
    }
    return comparisons;
  }

  private static List<Comparison> optimum() {
    StudyRow best =
        ExampleStudies.run(ExampleStudies.plan("ni-optimum", study -> {})).summary().front().get(0);
    double atPapers =
        Designs.run(Designs.example("ni", "solver.id=subdomain")).value("torque.mean");
    return List.of(
        Comparison.of(
            "Ni: best side angle θ1", "subdomain", 55, best.value("magnet.sideAngle"), "deg"),
        Comparison.of(
            "Ni: best middle arc ratio α2",
            "subdomain",
            0.27,
            best.value("magnet.midArcRatio"),
            ""),
        Comparison.of(
            "Ni: torque at our optimum and at the paper's",
            "subdomain",
            atPapers,
            best.value("torque.mean"),
            "N·m"));
  }
}
