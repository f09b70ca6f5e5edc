package org.afpm.materials;

import java.util.List;
import java.util.Optional;
import org.afpm.model.material.Material;

/** Where a design takes a material from when a setting names one that it does not hold yet. */
public interface MaterialSource {
  /** The names of all materials of a kind. */
  List<String> names(MaterialKind kind);

  /** A fresh copy of the named material, with its origin set. */
  Optional<Material> find(String name);

  /** What a design's copy has become in the library that it came from, if that is within reach. */
  default Optional<Material> current(Material copy) {
    return find(copy.getName()).filter(entry -> entry.getOrigin().equals(copy.getOrigin()));
  }
}
