package org.afpm.materials;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.afpm.model.material.Material;

/**
 * The materials that ship with the product. They are read on first use, which a run never needs.
 */
public final class BuiltInMaterials implements MaterialSource {
  /** The origin of their copies in a design. */
  public static final String ORIGIN = "built-in";

  public static final BuiltInMaterials INSTANCE = new BuiltInMaterials();

  private Library library;

  private BuiltInMaterials() {}

  public synchronized Library library() {
    if (library == null) {
      try (InputStream in = BuiltInMaterials.class.getResourceAsStream("built-in.afpmlib")) {
        library =
            new Library(
                ORIGIN,
                Optional.empty(),
                LibraryFile.FORMAT.read(in.readAllBytes(), ORIGIN).getMaterials());
      } catch (IOException e) {
        throw new UncheckedIOException("The built-in materials cannot be read.", e);
      }
    }
    return library;
  }

  @Override
  public List<String> names(MaterialKind kind) {
    return library().names(kind);
  }

  @Override
  public Optional<Material> find(String name) {
    return library().find(name);
  }
}
