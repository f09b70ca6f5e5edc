package org.afpm.ui.materials;

import java.util.Objects;
import java.util.Optional;
import org.afpm.materials.Library;
import org.afpm.materials.LibraryFile;
import org.afpm.model.material.Material;
import org.afpm.ui.Editors;
import org.afpm.ui.TransientInput;

/**
 * A material in a library, as it was when it was opened or saved.
 *
 * @param library empty for the built-in one
 */
record MaterialInput(Optional<LibraryFile> library, Material material) implements TransientInput {
  MaterialInput(Library library, Material material) {
    this(library.file().map(LibraryFile::new), material);
  }

  void open() {
    Editors.open(this, "org.afpm.ui.materials.editor");
  }

  String libraryLabel() {
    return library.map(Shelf::label).orElse("Built-in");
  }

  /** Versions of one entry share one editor. */
  @Override
  public boolean equals(Object other) {
    return other instanceof MaterialInput input
        && library.equals(input.library)
        && getName().equals(input.getName());
  }

  @Override
  public int hashCode() {
    return Objects.hash(library, getName());
  }

  @Override
  public String getName() {
    return material.getName();
  }

  @Override
  public String getToolTipText() {
    return getName() + " in " + libraryLabel();
  }
}
