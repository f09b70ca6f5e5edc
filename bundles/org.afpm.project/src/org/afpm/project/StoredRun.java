package org.afpm.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Product;
import org.afpm.io.Digest;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.Contribution;

/**
 * A run with all that is needed to show it again, and to tell whether it still holds.
 *
 * @param time when it finished
 * @param source the name of the design's file, without a folder
 * @param release the product's version
 * @param physics the {@link Simulation#PHYSICS} of that release
 * @param contributions the version of each contribution that took part, by {@code kind/id}
 * @param input the design as the text of an {@code .afpm} file, with every option that took part
 * @param run the solver and its result
 * @param analysis the one that gave the result, unless it is a plain run
 */
public record StoredRun(
    Instant time,
    String source,
    String release,
    int physics,
    Map<String, String> contributions,
    String input,
    Run run,
    Optional<StoredAnalysis> analysis) {
  public StoredRun {
    contributions = Collections.unmodifiableMap(new TreeMap<>(contributions));
  }

  /** The record of a run that has just finished. */
  public static StoredRun of(String source, Design design, Simulation simulation, Run run) {
    return of(source, new AnalysisRun.Solved(design, simulation, run), List.of(), Optional.empty());
  }

  /** The record of an analysis of a design in a folder, with the names of the runs that it kept. */
  public static StoredRun of(String source, AnalysisRun analysed, Path folder, List<String> runs) {
    List<Contribution> further = new ArrayList<>(List.of(analysed.task().contribution()));
    further.addAll(analysed.used());
    return of(
        source, analysed.solved(), further, Optional.of(StoredAnalysis.of(analysed, folder, runs)));
  }

  private static StoredRun of(
      String source,
      AnalysisRun.Solved solved,
      List<Contribution> further,
      Optional<StoredAnalysis> analysis) {
    Map<String, String> versions = new HashMap<>();
    List<Contribution> used = OptionValues.owners(solved.simulation());
    List<Contribution> standingIn =
        solved.simulation().standIn().map(OptionValues::owners).orElse(List.of());
    Stream.of(used, standingIn, further)
        .flatMap(List::stream)
        .forEach(each -> versions.put(name(each), each.version()));
    return new StoredRun(
        Instant.now().truncatedTo(ChronoUnit.MILLIS),
        source,
        Product.VERSION,
        Simulation.PHYSICS,
        versions,
        new String(
            ModelFormat.DESIGN.toBytes(OptionValues.pinned(solved.design(), used)),
            StandardCharsets.UTF_8),
        solved.run(),
        analysis);
  }

  /** A fresh copy of the design that was solved. */
  public Design design() {
    return ModelFormat.DESIGN.read(input.getBytes(StandardCharsets.UTF_8), "The run's input");
  }

  /** The SHA-256 of the input, in hexadecimal digits. */
  public String inputHash() {
    return Digest.of(input.getBytes(StandardCharsets.UTF_8));
  }

  /** Why solving the same input today might give other figures, if it might. */
  public Optional<String> outdated(Contributions installed) {
    if (physics != Simulation.PHYSICS) {
      return Optional.of(
          "Solved by release %s, which derived the figures in another way.".formatted(release));
    }
    Map<String, String> today = new HashMap<>();
    installed.all().forEach(each -> today.put(name(each), each.version()));
    for (Map.Entry<String, String> used : contributions.entrySet()) {
      String id = used.getKey().substring(used.getKey().indexOf('/') + 1);
      String version = today.get(used.getKey());
      if (version == null) {
        return Optional.of(id + " is not installed.");
      }
      if (!version.equals(used.getValue())) {
        return Optional.of(
            "Solved with %s %s; version %s is installed.".formatted(id, used.getValue(), version));
      }
    }
    return installed.of(ContributionKind.EVALUATION).stream()
        .filter(each -> !contributions.containsKey(name(each)))
        .findFirst()
        .map(each -> "Solved without " + each.id() + ", which is now installed.");
  }

  private static String name(Contribution contribution) {
    return ContributionKind.of(contribution).word() + "/" + contribution.id();
  }
}
