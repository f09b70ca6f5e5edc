package org.afpm.ui.widgets;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.afpm.io.StoredFile;
import org.afpm.solver.InvalidInputException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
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

  /** Asks for a file and writes it, or says why it cannot. */
  public static void save(Shell shell, String name, String extension, Supplier<byte[]> content) {
    try {
      ask(shell, name, extension).ifPresent(file -> StoredFile.export(file, content.get()));
    } catch (InvalidInputException | UncheckedIOException e) {
      MessageBox box = new MessageBox(shell, SWT.ICON_ERROR);
      box.setText("Export");
      box.setMessage(e.getMessage());
      box.open();
    }
  }
}
