package org.afpm.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to save an export. */
public final class SaveDialog {
  private SaveDialog() {}

  /** The chosen file, whose overwriting the user has confirmed; nothing if they cancel. */
  public static Optional<Path> ask(Shell shell, String name, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    String stem = name.replaceAll("[^\\p{L}\\p{N}._-]+", " ").strip();
    dialog.setFileName((stem.isEmpty() ? "export" : stem) + "." + extension);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
