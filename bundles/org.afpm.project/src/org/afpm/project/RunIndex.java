package org.afpm.project;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Result;

/** Lists stored runs, and reads each file only once for that. */
public final class RunIndex {
  /** A file among the runs. */
  public sealed interface Entry {
    Path file();
  }

  /** A run, without its curves and maps. */
  public record Summary(Path file, StoredRun run, List<String> changes) implements Entry {}

  /** A file that is damaged, or from a later release. */
  public record Unreadable(Path file, String reason) implements Entry {}

  private record Known(FileTime modified, Entry entry, Optional<Design> design) {}

  private final Map<Path, Known> known = new HashMap<>();

  /** The newest run first, each with its changes from the like run of the same design before it. */
  public synchronized List<Entry> list(RunStore store) {
    List<Path> files = store.files();
    known.keySet().retainAll(new HashSet<>(files));
    List<Entry> entries = new ArrayList<>();
    List<Summary> runs = new ArrayList<>();
    for (Path file : files) {
      Entry entry = known.compute(file, RunIndex::renew).entry();
      if (entry instanceof Summary summary) {
        runs.add(summary);
      } else {
        entries.add(entry);
      }
    }
    runs.sort(Comparator.comparing(summary -> summary.run().time()));
    Map<String, Design> last = new HashMap<>();
    for (Summary summary : runs) {
      Design design = known.get(summary.file()).design().orElseThrow();
      Design before =
          last.put(
              summary.run().analysis().map(StoredAnalysis::id).orElse("")
                  + "/"
                  + summary.run().source(),
              design);
      entries.add(
          new Summary(
              summary.file(),
              summary.run(),
              before == null ? List.of() : Inputs.changes(before, design)));
    }
    Collections.reverse(entries);
    return entries;
  }

  private static Known renew(Path file, Known old) {
    FileTime modified = FileTime.fromMillis(file.toFile().lastModified());
    if (old != null && old.modified().equals(modified)) {
      return old;
    }
    try {
      StoredRun whole = RunFormat.read(file);
      Run run = whole.run();
      Result figures =
          new Result(
              run.result().scalars(),
              Map.of(),
              Map.of(),
              run.result().warnings(),
              run.result().checks());
      StoredRun brief =
          new StoredRun(
              whole.time(),
              whole.source(),
              whole.release(),
              whole.physics(),
              whole.contributions(),
              whole.input(),
              new Run(run.solver(), run.version(), run.seconds(), figures),
              whole.analysis().map(each -> each.with(Findings.of(figures))));
      return new Known(modified, new Summary(file, brief, List.of()), Optional.of(whole.design()));
    } catch (InvalidInputException e) {
      return new Known(modified, new Unreadable(file, e.getMessage()), Optional.empty());
    }
  }
}
