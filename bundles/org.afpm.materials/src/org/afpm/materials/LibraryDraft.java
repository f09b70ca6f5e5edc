package org.afpm.materials;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.afpm.io.Spelling;
import org.afpm.model.ModelFormat;
import org.afpm.model.Problem;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A library while it is locked for a change. It takes and gives copies. */
public final class LibraryDraft {
  private static final int LONGEST_NAME = 200;

  /** What became of an imported material. */
  public enum Outcome {
    ADDED,
    UNCHANGED,
    COMPLETED,
    REPLACED
  }

  private final String name;
  private final SortedMap<String, Material> entries = new TreeMap<>();
  private boolean changed;

  LibraryDraft(String name, List<Material> materials) {
    this.name = name;
    materials.forEach(material -> entries.put(Library.key(material.getName()), material));
  }

  /** Why a text cannot name a material, as a sentence. */
  public static Optional<String> nameFault(String name) {
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)
        || !ModelFormat.storable(name)) {
      return Optional.of(
          "The name %s must be one line of 1 to %s characters."
              .formatted(Spelling.quote(name), LONGEST_NAME));
    }
    return MaterialSnapshots.isLinear(name.strip())
        ? Optional.of("A name cannot start with 'linear:', which stands for an ideal steel.")
        : Optional.empty();
  }

  public Optional<Material> find(String material) {
    return Optional.ofNullable(entries.get(Library.key(material))).map(EcoreUtil::copy);
  }

  public Material get(String material) {
    return find(material)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The library %s has no material %s.%s"
                        .formatted(
                            name,
                            Spelling.quote(material),
                            Spelling.hint(
                                material,
                                entries.values().stream().map(Material::getName).toList()))));
  }

  /** The wanted name, with a number after it if it is taken. */
  public String freeName(String wanted) {
    String free = wanted;
    for (int number = 2; entries.containsKey(Library.key(free)); number++) {
      free = wanted + " (" + number + ")";
    }
    return free;
  }

  /** Adds an entry under a name that is still free, and returns the name. */
  public String add(Material material) {
    if (entries.containsKey(Library.key(material.getName()))) {
      throw new InvalidInputException(
          "The library %s already has a material %s."
              .formatted(name, Spelling.quote(material.getName())));
    }
    return put(material);
  }

  /** Adds an entry or replaces the one of its name, and returns the name. */
  public String put(Material material) {
    Problem.refuse(
        nameFault(material.getName())
            .or(
                () ->
                    MaterialCheck.damage(material)
                        .map(fault -> material.getName() + " was not saved: " + fault + ".")));
    Material copy = EcoreUtil.copy(material);
    copy.setName(material.getName().strip());
    copy.setOrigin("");
    entries.put(Library.key(copy.getName()), copy);
    changed = true;
    return copy.getName();
  }

  /** Takes an entry out, and returns it. */
  public Material remove(String material) {
    Material removed = get(material);
    entries.remove(Library.key(material));
    changed = true;
    return removed;
  }

  public String rename(String from, String to) {
    Material material = remove(from);
    material.setName(to);
    return add(material);
  }

  /**
   * Stores an edited entry, and returns its name. If another writer has changed the original
   * meanwhile, both versions are kept: this one gets a name of its own.
   */
  public String save(Material original, Material edited) {
    Optional<Material> stored = find(original.getName());
    Material copy = EcoreUtil.copy(edited);
    if (stored.isPresent()
        && !MaterialChange.between(stored.get(), original).isEmpty()
        && !MaterialChange.between(stored.get(), edited).isEmpty()) {
      copy.setName(freeName(edited.getName()));
    } else if (stored.isPresent()) {
      remove(original.getName());
    }
    return add(copy);
  }

  /**
   * Adds an imported material. An entry of the same name is completed with what it lacks, such as
   * losses at another frequency. What it has already is replaced only if that is allowed.
   */
  public Outcome merge(Material imported, boolean replace) {
    Material stored = find(imported.getName()).orElse(null);
    if (stored == null) {
      add(imported);
      return Outcome.ADDED;
    }
    MaterialMerge merge = MaterialMerge.of(stored, imported);
    if (!merge.conflicts().isEmpty() && !replace) {
      throw new InvalidInputException(
          "The library %s already has a material %s, which differs in: %s. Give --replace to overwrite that, or --name to keep both."
              .formatted(
                  name, Spelling.quote(stored.getName()), String.join(", ", merge.conflicts())));
    }
    if (MaterialChange.between(stored, merge.result()).isEmpty()) {
      return Outcome.UNCHANGED;
    }
    put(merge.result());
    return merge.conflicts().isEmpty() ? Outcome.COMPLETED : Outcome.REPLACED;
  }

  boolean changed() {
    return changed;
  }

  Collection<Material> materials() {
    return entries.values();
  }
}
