package org.afpm.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a file with a table, beginning in the folder that the user works in. */
public final class TableChooser {
  private TableChooser() {}

  /** The chosen file, unless the user cancels. */
  public static Optional<Path> ask(Shell shell, String title) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames("All files", "Tables");
    dialog.setFilterExtensions("*", "*.csv;*.CSV;*.txt;*.tsv;*.dat;*.xlsx");
    Projects.selectedFolder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Adds a button after the field, which fills it with the chosen file. */
  public static void addButton(Text field, String title) {
    Controls.button(
        field.getParent(),
        "&Browse…",
        () -> ask(field.getShell(), title).map(Path::toString).ifPresent(field::setText));
  }
}
