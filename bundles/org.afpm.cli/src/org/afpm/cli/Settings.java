package org.afpm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.afpm.engine.Engine;
import org.afpm.engine.MaterialOverride;
import org.afpm.io.Spelling;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Option;

/** The {@code --set} options of a command. */
final class Settings {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a parameter; repeat it for more. 'afpm parameters' lists the keys.")
  private List<String> pairs = new ArrayList<>();

  /** The settings in their order. Of two for one key, the later wins. */
  Map<String, String> asMap() {
    return parse(pairs);
  }

  static Map<String, String> parse(List<String> pairs) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException(
            "The setting "
                + Spelling.quote(pair)
                + " must have the form KEY=VALUE, such as airGap=0.8.");
      }
      settings.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
    return settings;
  }

  /** The design of a file with these settings applied. The file stays as it is. */
  Design applyTo(Path file, Afpm afpm) {
    return apply(file, asMap(), afpm);
  }

  static Design apply(Path file, Map<String, String> settings, Afpm afpm) {
    Engine engine = afpm.engine(file);
    Design design = engine.pinned(engine.with(ModelFormat.DESIGN.read(file), settings));
    engine.keptCopies(design, settings).forEach(afpm.console()::note);
    Engine.idleSettings(design, settings.keySet()).forEach(afpm.console()::note);
    MaterialOverride.of(design).stream()
        .filter(
            each ->
                settings.containsKey(each.materialKey())
                    && !settings.containsKey(each.parameter().key()))
        .map(MaterialOverride::advice)
        .distinct()
        .forEach(afpm.console()::note);
    return design;
  }

  /** Does work on a file's design, and puts the file's name before any problem with it. */
  static <T> T naming(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Adds the setting that an option stands for, unless {@code --set} contradicts it. */
  static void merge(Map<String, String> settings, String option, String key, String word) {
    String other = settings.put(key, word);
    if (other != null && !other.equals(word)) {
      throw new InvalidInputException(
          option
              + " is "
              + Spelling.quote(word)
              + ", but --set makes it "
              + Spelling.quote(other)
              + ".");
    }
  }
}
