package org.afpm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.engine.Json;
import org.afpm.io.Decimals;
import org.afpm.materials.MaterialCheck;
import org.afpm.materials.MaterialSnapshots;
import org.afpm.model.material.ConductorEntry;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.material.MagnetMaterial;
import org.afpm.solver.material.MagnetisationCurve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Prints one material. */
@Command(
    name = "show",
    header = "Print a material with its source, curves and loss fit.",
    description = "The JSON is in SI, with losses in W/kg and temperatures in °C.",
    footer = {"", "Example:", "  afpm material show N42SH --temperature 100"})
final class MaterialShowCommand implements Runnable {
  @ParentCommand private MaterialCommand parent;

  @Parameters(paramLabel = "NAME", description = "The material.")
  private String name;

  @Option(
      names = "--temperature",
      paramLabel = "C",
      description = "Also give a magnet's or conductor's figures at this temperature in °C.")
  private Optional<Double> temperature = Optional.empty();

  @Mixin private Output output;

  private record Figure(String key, String label, double si, double perUnit, String unit) {}

  @Override
  public void run() {
    if (temperature.filter(value -> !(value >= -273 && value <= 1000)).isPresent()) {
      throw new InvalidInputException(
          "--temperature is "
              + Decimals.brief(temperature.get())
              + ", but must be from -273 to 1000 °C.");
    }
    Material material = parent.afpm().libraries().get(name);
    List<Figure> warm =
        temperature
            .filter(value -> MaterialCheck.fault(material).isEmpty())
            .map(value -> at(material, value))
            .orElse(List.of());
    Console console = parent.afpm().console();
    if (output.json()) {
      Json json = MaterialJson.whole(material, material.getOrigin());
      if (!warm.isEmpty()) {
        Json figures = new Json().put("temperature", temperature.get());
        warm.forEach(figure -> figures.put(figure.key, figure.si));
        json.put("atTemperature", figures);
      }
      console.json(MaterialJson.of(json, MaterialCheck.warnings(material)));
      return;
    }
    MaterialText.print(console.out(), material);
    if (!warm.isEmpty()) {
      console.out().println("\nAt " + Decimals.brief(temperature.get()) + " °C");
      Table table = new Table("lrl");
      warm.forEach(
          figure ->
              table.row(figure.label, Output.number(figure.si / figure.perUnit), figure.unit));
      table.print(console.out());
    }
    Output.printWarnings(console, MaterialCheck.warnings(material));
  }

  private static List<Figure> at(Material material, double temperature) {
    List<Figure> figures = new ArrayList<>();
    if (material instanceof MagnetEntry entry) {
      MagnetMaterial magnet =
          MaterialSnapshots.magnet(entry, OptionalDouble.empty(), OptionalDouble.empty());
      figures.add(new Figure("remanence", "Remanence Br", magnet.remanenceAt(temperature), 1, "T"));
      magnet
          .coercivityAt(temperature)
          .ifPresent(
              value -> figures.add(new Figure("coercivity", "Coercivity HcJ", value, 1e3, "kA/m")));
      magnet
          .kneeAt(temperature)
          .ifPresent(
              knee -> {
                figures.add(new Figure("kneeField", "Field at the knee", knee, 1e3, "kA/m"));
                figures.add(
                    new Figure(
                        "kneeFluxDensity",
                        "Flux density at the knee",
                        magnet.remanenceAt(temperature)
                            - MagnetisationCurve.MU_0 * magnet.recoilPermeability() * knee,
                        1,
                        "T"));
              });
    } else if (material instanceof ConductorEntry entry) {
      figures.add(
          new Figure(
              "resistivity",
              "Resistivity",
              MaterialSnapshots.conductor(entry).resistivityAt(temperature),
              1e-6,
              "µΩ·m"));
    }
    return figures;
  }
}
