package org.afpm.ui.commands;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens files from anywhere on the computer. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open File");
    dialog.setFilterNames(new String[] {"Designs, runs, studies and libraries", "All files"});
    dialog.setFilterExtensions(new String[] {"*.afpm*", "*"});
    Projects.selectedFolder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    if (dialog.open() != null) {
      Stream.of(dialog.getFileNames())
          .forEach(name -> Editors.open(Path.of(dialog.getFilterPath()).resolve(name)));
    }
    return null;
  }
}
