package org.afpm.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.Task;
import org.afpm.io.Digest;
import org.afpm.io.Links;
import org.afpm.io.UserFiles;
import org.afpm.solver.Analysis;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Findings;

/**
 * What makes a stored run that of an analysis.
 *
 * @param options the value of each, with files relative to the design's folder
 * @param digests the SHA-256 of each file that was read, by its option's key
 * @param runs the names of the runs that were stored beside it
 * @param findings whose result is that of the run
 */
public record StoredAnalysis(
    String id,
    String name,
    Map<String, String> options,
    Map<String, String> digests,
    List<String> runs,
    Findings findings) {
  public StoredAnalysis {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    digests = Collections.unmodifiableMap(new TreeMap<>(digests));
    runs = List.copyOf(runs);
  }

  static StoredAnalysis of(AnalysisRun analysed, Path folder, List<String> runs) {
    Task<Analysis> task = analysed.task();
    Map<String, String> options = new LinkedHashMap<>(task.texts());
    task.files().forEach((key, file) -> options.put(key, Links.relative(folder, file)));
    return new StoredAnalysis(
        task.contribution().id(),
        task.contribution().name(),
        options,
        analysed.digests(),
        runs,
        analysed.findings());
  }

  /** A sentence on the first file that is no longer as it was read. */
  public Optional<String> changedFile(Path folder) {
    for (Map.Entry<String, String> digest : digests.entrySet()) {
      String file = options.getOrDefault(digest.getKey(), "");
      try {
        if (!Digest.of(UserFiles.read(folder.resolve(file))).equals(digest.getValue())) {
          return Optional.of(file + " has changed since this was computed.");
        }
      } catch (InvalidInputException | InvalidPathException e) {
        return Optional.of(e.getMessage());
      }
    }
    return Optional.empty();
  }

  StoredAnalysis with(Findings other) {
    return new StoredAnalysis(id, name, options, digests, runs, other);
  }
}
