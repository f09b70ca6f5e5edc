package org.afpm.cli;

import org.afpm.engine.Engine;
import org.afpm.engine.Product;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top of the command tree, which holds what all commands share. */
@Command(
    name = "afpm",
    synopsisSubcommandLabel = "COMMAND",
    customSynopsis = {"afpm COMMAND [OPTIONS]", "       afpm [FILE]        opens the workbench"},
    description = "Designs and analyses axial-flux permanent-magnet machines.",
    subcommands = {
      NewCommand.class,
      SetCommand.class,
      ShowCommand.class,
      RunCommand.class,
      WindingCommand.class,
      SolversCommand.class,
      ParametersCommand.class,
      PluginCommand.class
    },
    version = Product.NAME + " " + Product.VERSION,
    footer = {
      "",
      "A first design:",
      "  afpm new motor.afpm --topology yasa --set outerDiameter=240 --set poles=20",
      "  afpm run motor.afpm --set airGap=1.5",
      "",
      "Plain numbers are mm, degrees, rpm, A rms, V, T and °C; a unit may follow (airGap=0.04in).",
      "Exit status: 0 done, 2 bad input, 1 any other failure."
    })
final class Afpm implements Runnable {
  private final Console console;
  private Engine engine;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the product's version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  Afpm(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    throw new ParameterException(spec.commandLine(), "A command is missing.");
  }

  Console console() {
    return console;
  }

  /** Made on first use, so that help does not wait for it. */
  Engine engine() {
    if (engine == null) {
      engine = Engine.standard();
    }
    return engine;
  }

  boolean debug() {
    return debug;
  }
}
