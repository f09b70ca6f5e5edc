package org.afpm.engine;

import java.util.List;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Exporter;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Leakage;
import org.afpm.solver.LossModel;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.Saturation;
import org.afpm.solver.Slotting;

/** A kind of contribution: its word in lists and in Ecore annotations, and its interface. */
public record ContributionKind<T extends Contribution>(String word, Class<T> type) {
  public static final ContributionKind<FieldSolver> SOLVER =
      new ContributionKind<>("solver", FieldSolver.class);
  public static final ContributionKind<Leakage> LEAKAGE =
      new ContributionKind<>("leakage", Leakage.class);
  public static final ContributionKind<Slotting> SLOTTING =
      new ContributionKind<>("slotting", Slotting.class);
  public static final ContributionKind<Saturation> SATURATION =
      new ContributionKind<>("saturation", Saturation.class);
  public static final ContributionKind<LossModel> LOSS =
      new ContributionKind<>("loss", LossModel.class);

  public static final ContributionKind<MaterialImporter> IMPORTER =
      new ContributionKind<>("importer", MaterialImporter.class);
  public static final ContributionKind<Evaluation> EVALUATION =
      new ContributionKind<>("evaluation", Evaluation.class);
  public static final ContributionKind<Analysis> ANALYSIS =
      new ContributionKind<>("analysis", Analysis.class);
  public static final ContributionKind<Exporter> EXPORTER =
      new ContributionKind<>("exporter", Exporter.class);

  public static final List<ContributionKind<?>> ALL =
      List.of(
          SOLVER, LEAKAGE, SLOTTING, SATURATION, LOSS, IMPORTER, EVALUATION, ANALYSIS, EXPORTER);

  public static ContributionKind<?> named(String word) {
    return ALL.stream().filter(kind -> kind.word.equals(word)).findFirst().orElseThrow();
  }

  public static ContributionKind<?> of(Contribution contribution) {
    return ALL.stream()
        .filter(kind -> kind.type.isInstance(contribution))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a design holds the values of its options. */
  public boolean inDesign() {
    return this != IMPORTER && !isTask();
  }

  /**
   * Whether each call has options of its own, and the ids are apart from those of all other kinds.
   */
  boolean isTask() {
    return this == ANALYSIS || this == EXPORTER;
  }
}
