package org.afpm.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afpm.engine.Engine;
import org.afpm.sizing.Requirements;
import org.afpm.sizing.Sizing;
import org.afpm.sizing.SizingInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** From requirements to a design. */
@Command(
    name = "size",
    header = "Size a machine for a vehicle, or for a torque and a speed.",
    description =
        "Ranks slot and pole counts, sizes the machine, and corrects it with the solver until it gives the torque within its voltage, temperatures and envelope. If no design does, it names the limit and exits with status 1. Give --torque and --speed, or a vehicle with --mass, --wheel-radius and --road-speed. Parameters given with --set stay fixed.",
    modelTransformer = SizeCommand.AllInputs.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  afpm size hub.afpm --torque 200 --speed 2400 --diameter 240 --dc-voltage 400",
      "  afpm size kart.afpm --mass 180 --wheel-radius 140 --frontal-area 0.7 \\",
      "      --road-speed 50 --acceleration 2 --top-road-speed 90 --dc-voltage 48"
    })
final class SizeCommand implements Runnable {
  /** Adds the requirements as options. */
  static final class AllInputs implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return InputOptions.add(command, List.of(SizingInput.values()));
    }
  }

  @ParentCommand private Afpm afpm;
  @Spec private CommandSpec spec;

  @Option(
      names = "--topology",
      paramLabel = "T",
      description =
          "yasa (the default), single-sided, double-stator, torus-nn, torus-ns or coreless.")
  private Optional<String> topology = Optional.empty();

  @Option(
      names = "--cooling",
      paramLabel = "KIND",
      description =
          "natural, forced-air or liquid. By default the simplest that suits the power and the envelope.")
  private Optional<String> cooling = Optional.empty();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver that checks the design; slice-fem by default.")
  private Optional<String> solver = Optional.empty();

  @Mixin private Settings settings;

  @Mixin private NewDesignFile place;

  @Mixin private Output output;

  @Override
  public void run() {

    place.check();
    Requirements needs = Requirements.of(InputOptions.read(spec));
    Map<String, String> all = settings.asMap();
    topology.ifPresent(word -> Settings.merge(all, "--topology", "topology", word));
    cooling.ifPresent(word -> Settings.merge(all, "--cooling", "cooling.kind", word));
    solver.ifPresent(word -> Settings.merge(all, "--solver", "solver.id", word));
    all.putIfAbsent("name", place.name());
    Engine engine = afpm.engine(place.file());
    Sizing sizing =
        afpm.console().withProgress("size", progress -> Sizing.of(engine, needs, all, progress));
    Engine.idleSettings(sizing.design(), all.keySet()).forEach(afpm.console()::note);
    place.write(sizing.design(), engine);
    String title =
        "%s: %s, %s cooling, checked with %s"
            .formatted(
                place.file(),
                sizing.design().getTopology().getLiteral(),
                sizing.design().getCooling().getKind().getLiteral(),
                sizing.run().solver());
    output.print(afpm.console(), title, sizing.run());
    if (!output.json()) {
      Table table =
          new Table("rrrrr")
              .row("Slots", "Poles", "Winding factor", "Repeats", "Cogging cycles a turn");
      sizing.ranking().forEach(layout -> table.row(Sizing.describe(layout)));
      afpm.console().out().println();
      table.print(afpm.console().out());
    }
  }
}
