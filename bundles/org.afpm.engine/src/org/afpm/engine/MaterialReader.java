package org.afpm.engine;

import java.util.List;
import java.util.Optional;
import org.afpm.materials.MaterialCheck;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialSnapshots;
import org.afpm.model.material.ConductorEntry;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.material.Conductor;
import org.afpm.solver.material.MagnetMaterial;
import org.afpm.solver.material.Steel;

/** Finds the materials that a design names among the copies that it holds. */
final class MaterialReader {
  private final Values values;

  MaterialReader(Values values) {
    this.values = values;
  }

  Optional<Steel> steel(String key) {
    String name = values.text(key);
    if (MaterialSnapshots.isLinear(name)) {
      try {
        return Optional.of(MaterialSnapshots.linearSteel(name));
      } catch (InvalidInputException e) {
        values.reject(key, e.getMessage());
        return Optional.empty();
      }
    }
    boolean linear = values.text("solver.saturation").equals(Engine.NONE);
    return entry(key, SteelEntry.class)
        .map(MaterialSnapshots::steel)
        .map(steel -> linear ? steel.unsaturated() : steel);
  }

  Optional<MagnetMaterial> magnet() {
    return entry("magnet.material", MagnetEntry.class)
        .map(
            entry ->
                MaterialSnapshots.magnet(
                    entry,
                    values.given("magnet.remanence"),
                    values.given("magnet.recoilPermeability")));
  }

  Optional<Conductor> conductor() {
    return entry("winding.material", ConductorEntry.class).map(MaterialSnapshots::conductor);
  }

  private <T extends Material> Optional<T> entry(String key, Class<T> type) {
    String name = values.text(key);
    List<Material> held =
        values.design().getMaterials().stream()
            .filter(each -> each.getName().equals(name))
            .toList();
    Optional<String> fault;
    if (held.size() != 1) {
      fault =
          Optional.of(
              held.isEmpty()
                  ? "the design holds no copy of it; set it again to take it from a library"
                  : "the design holds several materials of that name");
    } else if (!type.isInstance(held.get(0))) {
      fault = Optional.of("that is a " + MaterialKind.of(held.get(0)).word());
    } else {
      fault = MaterialCheck.fault(held.get(0));
    }
    fault.ifPresent(reason -> values.reject(key, reason));
    return fault.isPresent() ? Optional.empty() : Optional.of(type.cast(held.get(0)));
  }
}
