package org.afpm.ui.materials;

import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;

/** Opens a library file in the materials view. */
public final class LibraryLauncher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    Shelf.include(file.toPath().toAbsolutePath().getParent());
    MaterialsView.show(Optional.of(file.toPath()));
  }
}
