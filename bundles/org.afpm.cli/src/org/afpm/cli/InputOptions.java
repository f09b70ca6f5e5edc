package org.afpm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.afpm.io.StoredFile;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command an option for each of some inputs, and reads them back. */
final class InputOptions {
  private InputOptions() {}

  static CommandSpec add(CommandSpec command, List<SizingInput> inputs) {
    for (SizingInput input : inputs) {
      String standard = input.standard().isEmpty() ? "" : " Default: " + input.standard() + ".";
      String unit = input.unit().isEmpty() ? "" : ", in " + input.unit();
      command.addOption(
          OptionSpec.builder(input.flag())
              .paramLabel("X")
              .type(String.class)
              .description(
                  (input.label() + unit + ". " + input.help() + standard).replace("%", "%%"))
              .build());
    }
    return command;
  }

  static SizingInputs read(CommandSpec command) {
    Map<SizingInput, String> texts = new EnumMap<>(SizingInput.class);
    for (SizingInput input : SizingInput.values()) {
      Optional.ofNullable(command.findOption(input.flag()))
          .map(OptionSpec::<String>getValue)
          .ifPresent(text -> texts.put(input, text));
    }
    return new SizingInputs(texts, SizingInput::flag);
  }

  /**
   * Refuses, before a long job, outputs that cannot be written or that would replace an input,
   * stored work or each other.
   */
  static void checkOutputs(List<Path> inputs, List<Path> outputs) {
    Set<Path> taken =
        inputs.stream().map(InputOptions::identity).collect(Collectors.toCollection(HashSet::new));
    for (Path output : outputs) {
      if (!taken.add(identity(output))) {
        throw new InvalidInputException(
            output + " is named twice. Give each output a file of its own.");
      }
      StoredFile.checkReplaceable(output);
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
