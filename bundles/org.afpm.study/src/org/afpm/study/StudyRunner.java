package org.afpm.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.io.StoredFile;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;

/** Runs a study into its results file, from where an earlier run stopped. */
public final class StudyRunner {
  /** The share of the progress at which a verification begins. */
  public static final double VERIFYING_FROM = 0.7;

  /**
   * A finished study.
   *
   * @param resumed how many rows were there already
   * @param setAside where the file's earlier content went, if it was not this study's
   * @param verified the rows of the verifying solver, under the numbers that they have in the front
   */
  public record Finished(
      StudySummary summary, long resumed, Optional<Path> setAside, List<StudyRow> verified) {}

  private final StudyPlan plan;
  private final Workers workers;
  private final Progress progress;
  private final Consumer<StudyRow> listener;
  private RowSolver solver;
  private Ledger ledger;
  private long resumed;
  private long spared;
  private long solved;

  private StudyRunner(
      StudyPlan plan, Workers workers, Consumer<StudyRow> listener, Progress progress) {
    this.plan = plan;
    this.workers = workers;
    this.listener = listener;
    this.progress = progress;
  }

  /**
   * Runs the study to its end, unless the progress cancels it. The rows so far then stay.
   *
   * @param restart whether to replace what the file holds, instead of resuming or setting it aside
   * @param listener is given every row in order, the stored ones too, on the calling thread
   */
  public static Finished run(
      StudyPlan plan,
      ResultFiles files,
      boolean restart,
      Workers workers,
      Consumer<StudyRow> listener,
      Progress progress) {
    checkPlace(files.rows());
    plan.analyses()
        .tasks()
        .forEach(
            task ->
                Stream.of(files.rows(), files.front(), files.verified().rows())
                    .forEach(task::protectFrom));
    StudySummary summary = new StudySummary(plan);
    double split = plan.verifier().isPresent() ? VERIFYING_FROM : 1;
    StudyRunner main =
        new StudyRunner(plan, workers, listener.andThen(summary::add), progress.part(0, split));
    main.fill(files, restart, main::explore);
    List<StudyRow> front = summary.front();
    if (!plan.objectives().isEmpty()) {
      writeFront(files.front(), plan, front);
    }
    List<StudyRow> verified = new ArrayList<>();
    plan.verification(front)
        .ifPresent(
            again -> {
              progress.report(split);
              StudyRunner check =
                  new StudyRunner(again, workers, verified::add, progress.part(split, 1));
              Iterator<Candidate> chosen =
                  front.stream()
                      .filter(row -> again.input().selection().contains(row.number()))
                      .map(
                          row ->
                              new Candidate(
                                  row.number(),
                                  List.copyOf(row.settings().values())
                                      .subList(0, plan.factors().size())))
                      .iterator();
              check.fill(files.verified(), restart, () -> check.solve(chosen, row -> {}));
            });
    return new Finished(summary, main.resumed, main.ledger.setAside(), List.copyOf(verified));
  }

  /** Refuses a place that cannot take results. */
  public static void checkPlace(Path file) {
    UserFiles.checkWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException(
          file + " is not a plain file, which a study needs so as to resume.");
    }
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(afpm\\w*|xlsx?)")) {
      throw new InvalidInputException(
          file + " cannot take the results, which are CSV. Name a file such as results.csv.");
    }
    StoredFile.checkReplaceable(file, StoredFile.RESULTS);
    StoredFile.checkReplaceable(new ResultFiles(file).front(), StoredFile.FRONT);
  }

  private void fill(ResultFiles files, boolean restart, Runnable work) {
    Progress quiet = Progress.cancelledWhen(progress::cancelled);
    solver = new RowSolver(plan, quiet);
    if (plan.input().selection().isEmpty()) {
      solver.checkFigures(quiet);
    }
    try (Ledger open = Ledger.open(files, plan, restart)) {
      ledger = open;
      work.run();
    } catch (IOException e) {
      throw unsaved(files.rows(), e);
    } catch (LedgerFailure e) {
      throw unsaved(files.rows(), e.getCause());
    }
  }

  private void explore() {
    if (plan.optimizes()) {
      try (Search search = new Search(plan, this::solve)) {
        search.run(repeated -> spared += repeated);
      }
    } else {
      solve(new Sampling(plan).candidates(), row -> {});
    }
  }

  private void solve(Iterator<Candidate> candidates, Consumer<StudyRow> user) {
    Consumer<StudyRow> rows = user.andThen(listener);
    while (candidates.hasNext()) {
      progress.checkCancelled();
      Candidate first = candidates.next();
      Optional<StudyRow> stored = recall(first);
      if (stored.isPresent()) {
        resumed++;
        rows.accept(stored.get());
      } else {
        workers.solve(
            solver, new Prepended(first, candidates), row -> rows.accept(keep(row)), progress);
      }
    }
  }

  private Optional<StudyRow> recall(Candidate candidate) {
    try {
      return ledger.recall(candidate);
    } catch (IOException e) {
      throw new LedgerFailure(e);
    }
  }

  private StudyRow keep(StudyRow row) {
    // A solver that is stopped may report that as its failure, which must not become a row.
    progress.checkCancelled();
    try {
      ledger.append(row);
    } catch (IOException e) {
      throw new LedgerFailure(e);
    }
    // Of this run's own work, so that the time left is right after resuming.
    progress.report(++solved / (double) (plan.size() - resumed - spared));
    return row;
  }

  private static void writeFront(Path file, StudyPlan plan, List<StudyRow> front) {
    RowFormat format = new RowFormat(plan.inputs(), List.of());
    for (StudyRow row : front) {
      format = format.including(row);
    }
    UserFiles.write(
        file, format.header() + front.stream().map(format::line).collect(Collectors.joining()));
  }

  private static UncheckedIOException unsaved(Path file, IOException cause) {
    return new UncheckedIOException(
        file + " cannot be written: " + UserFiles.reason(cause) + ". The rows so far are kept.",
        cause);
  }

  /** Tells a failure of the results file from one of a solver's own files. */
  private static final class LedgerFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    LedgerFailure(IOException cause) {
      super(cause);
    }
  }

  /** A candidate that was taken already, and then the rest. */
  private static final class Prepended implements Iterator<Candidate> {
    private final Iterator<Candidate> rest;
    private Candidate first;

    Prepended(Candidate first, Iterator<Candidate> rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    public boolean hasNext() {
      return first != null || rest.hasNext();
    }

    @Override
    public Candidate next() {
      Candidate next = first == null ? rest.next() : first;
      first = null;
      return next;
    }
  }
}
