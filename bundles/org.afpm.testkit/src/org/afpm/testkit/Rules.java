package org.afpm.testkit;

import static org.afpm.testkit.Contract.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.library.MachineDesign;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Exporter;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;

/** The rules of the kinds that solve no field, and those that all kinds share. */
final class Rules {
  private static final double PROGRESS_SLACK = 1e-9;

  private Rules() {}

  /** The work's outcome, which has to come again on two threads. */
  static <T> T repeatable(String subject, Function<Progress, T> work) {
    AtomicBoolean stray = new AtomicBoolean();
    T first =
        work.apply(
            Progress.of(
                share -> stray.compareAndSet(false, !(share >= 0 && share <= 1 + PROGRESS_SLACK)),
                () -> false));
    if (stray.get()) {
      fail(subject + " reports progress outside 0 to 1");
    }
    if (Stream.of(Progress.NONE, Progress.NONE)
        .parallel()
        .map(work)
        .anyMatch(again -> !again.equals(first))) {
      fail(
          subject
              + " gives other results when it runs again on two threads. It must keep no state");
    }
    return first;
  }

  static void verifyCancellation(String subject, Consumer<Progress> work) {
    AtomicBoolean asked = new AtomicBoolean();
    try {
      work.accept(
          Progress.cancelledWhen(
              () -> {
                asked.set(true);
                return true;
              }));
    } catch (CancellationException expected) {
      return;
    }
    fail(
        subject
            + (asked.get()
                ? " goes on after it is cancelled"
                : " never calls Progress.checkCancelled"));
  }

  static void verifyAnalysis(
      String subject, Analysis analysis, MachineDesign design, Map<String, String> options) {
    Result found =
        repeatable(subject, progress -> design.analyse(analysis.id(), options, progress)).result();

    if (!analysis.figures().isEmpty()
        && analysis.figures().stream().allMatch(figure -> found.find(figure.key()).isEmpty())) {
      fail(subject + " gives none of the figures that it declares");
    }
    verifyCancellation(subject, progress -> design.analyse(analysis.id(), options, progress));
  }

  static void verifyExporter(
      String subject, Exporter exporter, MachineDesign design, Map<String, String> options) {
    Map<String, ByteBuffer> files =
        repeatable(
            subject,
            progress ->
                design.export(exporter.id(), options, progress).files().entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey, file -> ByteBuffer.wrap(file.getValue()))));
    files.forEach(
        (name, content) -> {
          if (!content.hasRemaining()) {
            fail(subject + " writes an empty file");
          }
          if (!name.matches(exporter.extensions().isEmpty() ? "\\w[\\w.-]*" : "[\\w.: -]*")) {
            fail(
                subject
                    + " names a file '"
                    + name
                    + "', but a name is letters, digits, dots and hyphens");
          }
        });
  }

  /** It is tried beside the run, since the product turns its failure into a check. */
  static void verifyEvaluation(String subject, Evaluation evaluation, MachineDesign design) {
    // A plain Java program finds the evaluation on its class path, so the run may hold its figures.
    MachineDesign plain = design.using(new Silent(evaluation.id()));
    Result run = plain.run();
    Result added =
        repeatable(
            subject,
            progress ->
                evaluation.evaluate(
                    new Evaluation.Request(plain.machine(), run, Options.DEFAULTS), progress));
    Stream.concat(
            added.scalars().keySet().stream().filter(run.scalars()::containsKey),
            added.checks().stream().map(Check::id).filter(id -> run.check(id).isPresent()))
        .findFirst()
        .ifPresent(key -> fail(subject + " gives " + key + ", which the run has already"));
    try {
      evaluation.evaluate(
          new Evaluation.Request(plain.machine(), Result.EMPTY, Options.DEFAULTS), Progress.NONE);
    } catch (NoSuchElementException e) {
      fail(
          subject
              + " needs a figure that not every run has. Ask with Result.find. "
              + e.getMessage());
    }
  }

  static void verifyImporter(String name, MaterialImporter importer) {
    for (String text : List.of("", "\0\1\2", "no material = here\n1,2;x\n")) {
      MaterialImporter.Request request =
          new MaterialImporter.Request(
              "damaged",
              ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)),
              text,
              Options.DEFAULTS,
              warning -> {});
      try {
        if (importer.recognises(request) && !importer.read(request).isEmpty()) {
          fail(name + " finds a material in a file that holds none");
        }
      } catch (InvalidInputException refused) {
        continue;
      } catch (RuntimeException e) {
        throw new AssertionError(
            name + " fails on a damaged file without an InvalidInputException: " + e, e);
      }
    }
  }

  /** Its controls need a window, so only its place in that is checked. */
  static void verifyPanel(String name, Contribution panel) {
    if (!panel.options().isEmpty()) {
      fail(name + " has options, which a panel cannot have");
    }
    Pattern named = Pattern.compile("[\":]" + Pattern.quote(name) + "\"");
    if (panel
        .getClass()
        .getClassLoader()
        .resources("plugin.xml")
        .map(Rules::text)
        .noneMatch(text -> named.matcher(text).find())) {
      fail(name + " is of no kind of contribution, and no plugin.xml names it as a view or a page");
    }
  }

  private static String text(URL resource) {
    try (InputStream in = resource.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the place of an evaluation, and adds nothing. */
  private record Silent(String id) implements Evaluation {
    @Override
    public String name() {
      return id;
    }

    @Override
    public String version() {
      return id;
    }

    @Override
    public Result evaluate(Request request, Progress progress) {
      return Result.EMPTY;
    }
  }
}
