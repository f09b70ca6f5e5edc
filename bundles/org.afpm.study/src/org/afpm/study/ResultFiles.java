package org.afpm.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.afpm.engine.Engine;
import org.afpm.io.StoredFile;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;

/** The files of a study's results: the rows, and beside them what belongs to them. */
public record ResultFiles(Path rows) {
  /** The input that the rows came from, by which a study knows its own results. */
  public Path record() {
    return rows.resolveSibling(rows.getFileName() + StoredFile.RECORD_ENDING);
  }

  /** The Pareto front, or the best row. */
  public Path front() {
    return sibling("front").rows;
  }

  /** The designs of the front that the verifying solver solved again. */
  public ResultFiles verified() {
    return sibling("verified");
  }

  public boolean exist() {
    return Files.isRegularFile(rows) && Files.isRegularFile(record());
  }

  /** The plan that gave the stored rows, whatever has become of its study and design since. */
  public StudyPlan plan(Engine engine) {
    return StudyPlan.of(input(), engine);
  }

  public StudyInput input() {
    if (!exist()) {
      throw new InvalidInputException(
          rows
              + (Files.exists(rows)
                  ? " is not known as a study's results: " + record().getFileName() + " is missing."
                  : " does not exist."));
    }
    return StudyInput.fromJson(UserFiles.read(record()), record());
  }

  /** Why the stored rows would come out otherwise today, if they might. It takes their own plan. */
  public Optional<String> outdated(StudyPlan plan) {
    List<String> then = input().versions();
    List<String> now = plan.input().versions();
    return then.equals(now)
        ? Optional.empty()
        : Optional.of(
            "The rows are stale: they were solved with %s, and today's versions are %s."
                .formatted(beyond(then, now), beyond(now, then)));
  }

  private static String beyond(List<String> versions, List<String> others) {
    List<String> own = versions.stream().filter(each -> !others.contains(each)).toList();
    return String.join(", ", own.isEmpty() ? versions : own);
  }

  /** Hands on each stored row. The study may still be running. */
  public void read(StudyPlan plan, Consumer<StudyRow> each) {
    try (RowReader reader = new RowReader(rows, plan.inputs())) {
      for (Optional<StudyRow> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (row.get().status() == StudyRow.Status.OK && !plan.criteria().complete(row.get())) {
          throw reader.changed();
        }
        each.accept(row.get());
      }
    } catch (IOException e) {
      throw new InvalidInputException(rows + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
  }

  /** The stored rows of the front's verification; none if they belong to another front. */
  public List<StudyRow> verifiedRows(StudyPlan plan, List<StudyRow> front) {
    List<StudyRow> found = new ArrayList<>();
    plan.verification(front)
        .filter(again -> verified().exist())
        .filter(again -> again.input().continues(verified().plan(plan.engine()).input()))
        .filter(again -> verified().outdated(again).isEmpty() || outdated(plan).isPresent())
        .ifPresent(again -> verified().read(again, found::add));
    return found;
  }

  /** The first name of the form {@code NAME.old1.csv} that is free. */
  ResultFiles free() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> sibling("old" + n))
        .filter(each -> !Files.exists(each.rows) && !Files.exists(each.record()))
        .findFirst()
        .orElseThrow();
  }

  private ResultFiles sibling(String word) {
    String name = rows.getFileName().toString();
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return new ResultFiles(
        rows.resolveSibling(name.substring(0, dot) + "." + word + name.substring(dot)));
  }
}
