package org.afpm.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The commands on materials and their libraries. */
@Command(
    name = "material",
    header = "List, import, edit and export materials.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {MaterialUpdateCommand.class})
final class MaterialCommand implements Runnable {
  @ParentCommand private Afpm afpm;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    throw new ParameterException(spec.commandLine(), "A command is missing.");
  }

  Afpm afpm() {
    return afpm;
  }
}
