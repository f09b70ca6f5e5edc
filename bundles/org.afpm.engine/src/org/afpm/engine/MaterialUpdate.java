package org.afpm.engine;

import java.util.List;
import java.util.Optional;
import org.afpm.materials.MaterialChange;
import org.afpm.materials.MaterialCheck;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialSource;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * How a design's copy of a material compares with its library.
 *
 * @param current the library's entry, if the library is within reach and still has it
 */
public record MaterialUpdate(Material copy, Optional<Material> current) {
  /** One for each material that the design holds. */
  public static List<MaterialUpdate> of(Design design, MaterialSource source) {
    return design.getMaterials().stream()
        .map(copy -> new MaterialUpdate(copy, source.current(copy)))
        .toList();
  }

  public List<MaterialChange> changes() {
    return current.map(entry -> MaterialChange.between(copy, entry)).orElse(List.of());
  }

  /**
   * Puts the library's entry in the place of the design's copy, unless it could not serve there.
   */
  public void applyTo(Design design) {
    Material entry = EcoreUtil.copy(current.orElseThrow());
    Optional<String> fault =
        entry.eClass() == copy.eClass()
            ? MaterialCheck.fault(entry)
            : Optional.of("it is a " + MaterialKind.of(entry).word() + " there");
    if (fault.isPresent()) {
      throw new InvalidInputException(
          "%s cannot be taken from %s: %s."
              .formatted(copy.getName(), entry.getOrigin(), fault.get()));
    }
    EmbeddedMaterials.replace(design, copy.getName(), entry);
  }
}
