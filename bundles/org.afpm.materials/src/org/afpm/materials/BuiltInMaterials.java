package org.afpm.materials;

import java.util.List;
import java.util.Optional;
import org.afpm.model.material.ConductorEntry;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.MaterialFactory;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.data.Samples;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The materials that ship with the product. */
public final class BuiltInMaterials implements MaterialSource {
  /** The origin of their copies in a design. */
  public static final String ORIGIN = "built-in";

  public static final BuiltInMaterials INSTANCE = new BuiltInMaterials();

  private final List<Material> entries = List.of(steel(), magnet(), copper());

  private BuiltInMaterials() {}

  @Override
  public List<String> names(MaterialKind kind) {
    return entries.stream()
        .filter(entry -> MaterialKind.of(entry) == kind)
        .map(Material::getName)
        .toList();
  }

  @Override
  public synchronized Optional<Material> find(String name) {
    Optional<Material> copy =
        entries.stream()
            .filter(entry -> entry.getName().equalsIgnoreCase(name))
            .findFirst()
            .map(EcoreUtil::copy);
    copy.ifPresent(entry -> entry.setOrigin(ORIGIN));
    return copy;
  }

  private static Material steel() {
    SteelEntry steel = MaterialFactory.eINSTANCE.createSteelEntry();
    steel.setName("35JN230");
    steel.setSource(
        "B-H curve: Tak and Ro (2020), tables 2 and 4. Other figures: JFE catalogue f1e-001.");
    steel.setDensity(7600.0);
    steel.setResistivity(0.55e-6);
    steel.setSheetThickness(0.35e-3);
    steel.setFieldStrength(
        Samples.of(0, 100, 150, 200, 500, 1000, 2500, 5000, 10000, 15000, 30000, 50000));
    steel.setFluxDensity(
        Samples.of(0, 1.075, 1.23, 1.298, 1.41, 1.47, 1.57, 1.66, 1.78, 1.858, 1.95, 2));
    return steel;
  }

  private static Material magnet() {
    MagnetEntry magnet = MaterialFactory.eINSTANCE.createMagnetEntry();
    magnet.setName("N42SH");
    magnet.setSource("Bunting BREMAG data sheet, issue 2, 2017: guaranteed minimum values.");
    magnet.setDensity(7500.0);
    magnet.setResistivity(1.5e-6);
    magnet.setThermalConductivity(9.0);
    magnet.setRemanence(1.28);
    magnet.setRemanenceCoefficient(-0.00105);
    magnet.setCoercivity(1592e3);
    magnet.setCoercivityCoefficient(-0.0055);
    magnet.setMaxTemperature(150.0);
    return magnet;
  }

  private static Material copper() {
    ConductorEntry copper = MaterialFactory.eINSTANCE.createConductorEntry();
    copper.setName("Copper");
    copper.setSource("International Annealed Copper Standard.");
    copper.setDensity(8933.0);
    copper.setResistivity(1.724e-8);
    copper.setResistivityCoefficient(0.00393);
    copper.setThermalConductivity(401.0);
    return copper;
  }
}
