package org.afpm.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.SteelEntry;

/**
 * A setting of a design that hides what its material says, so that choosing another material does
 * less than it seems to.
 *
 * @param parameter the setting, whose default gives way to the material
 * @param materialKey the parameter that names the material
 * @param material its name
 * @param value that of the design, with its unit
 * @param hidden what the material says instead
 */
public record MaterialOverride(
    Parameter parameter, String materialKey, String material, String value, String hidden) {
  private static final String MAGNET = "magnet.material";
  private static final String STATOR = "stator.material";
  private static final String ROTOR = "rotor.material";

  /** Those whose value is not the material's own. */
  public static List<MaterialOverride> of(Design design) {
    return all(design).stream().filter(each -> !each.value.equals(each.hidden)).toList();
  }

  /** Also those that happen to agree with the material of this moment. */
  public static List<MaterialOverride> all(Design design) {
    List<MaterialOverride> found = new ArrayList<>();
    for (MagnetEntry grade : held(design, MAGNET, MagnetEntry.class).stream().toList()) {
      Stream.of(
              figure(design, "magnet.remanence", grade, MagnetEntry::getRemanence),
              figure(
                  design, "magnet.recoilPermeability", grade, MagnetEntry::getRecoilPermeability),
              figure(design, "cooling.magnetLimit", grade, MagnetEntry::getMaxTemperature))
          .forEach(override -> override.ifPresent(found::add));
    }
    held(design, ROTOR, SteelEntry.class)
        .flatMap(
            steel ->
                word(design, "rotor.laminated", ROTOR, steel, steel.getSheetThickness() != null))
        .ifPresent(found::add);
    if (design.getSolver().getSaturation().equals(Engine.NONE)) {
      for (String key : List.of(STATOR, ROTOR)) {
        held(design, key, SteelEntry.class)
            .flatMap(steel -> word(design, "solver.saturation", key, steel, "B-H curve"))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** Such as "1.28 T in place of N52's 1.43 T". */
  public String contrast() {
    return "%s in place of %s's %s".formatted(value, material, hidden);
  }

  /** A sentence for the command's user. */
  public String advice() {
    return "%s is %s. Set it to %s for the material's own."
        .formatted(parameter.key(), contrast(), parameter.defaultText());
  }

  private static Optional<MaterialOverride> figure(
      Design design, String key, MagnetEntry grade, Function<MagnetEntry, Double> figure) {
    Parameter parameter = Parameters.DESIGN.get(key);
    return Optional.ofNullable(figure.apply(grade))
        .filter(any -> !parameter.isAuto(design) && parameter.check(design).isEmpty())
        .map(
            own ->
                new MaterialOverride(
                    parameter,
                    MAGNET,
                    grade.getName(),
                    parameter.dimension().describe(parameter.si(design)),
                    parameter.dimension().describe(own)));
  }

  private static Optional<MaterialOverride> word(
      Design design, String key, String materialKey, Material material, Object own) {
    Parameter parameter = Parameters.DESIGN.get(key);
    return Optional.of(parameter.text(design))
        .filter(
            text ->
                !text.equals(parameter.defaultText())
                    && Parameters.DESIGN.applies(parameter, design))
        .map(
            text ->
                new MaterialOverride(
                    parameter, materialKey, material.getName(), text, own.toString()));
  }

  private static <T extends Material> Optional<T> held(Design design, String key, Class<T> type) {
    Parameter parameter = Parameters.DESIGN.get(key);
    return design.getMaterials().stream()
        .filter(copy -> Parameters.DESIGN.applies(parameter, design))
        .filter(copy -> copy.getName().equals(parameter.text(design)) && type.isInstance(copy))
        .map(type::cast)
        .findFirst();
  }
}
