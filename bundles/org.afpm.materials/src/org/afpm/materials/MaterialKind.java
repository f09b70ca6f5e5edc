package org.afpm.materials;

import java.util.Locale;
import java.util.stream.Stream;
import org.afpm.model.material.ConductorEntry;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.SteelEntry;

/** The three kinds of material, under the words that commands and Ecore annotations use. */
public enum MaterialKind {
  STEEL(SteelEntry.class),
  MAGNET(MagnetEntry.class),
  CONDUCTOR(ConductorEntry.class);

  private final Class<? extends Material> type;

  MaterialKind(Class<? extends Material> type) {
    this.type = type;
  }

  public static MaterialKind named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  public static MaterialKind of(Material material) {
    return Stream.of(values())
        .filter(kind -> kind.type.isInstance(material))
        .findFirst()
        .orElseThrow();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
