package org.afpm.ui.rating;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An analysis of the open design with a file. It is not kept over a restart. */
record AnalysisInput(Path file, Analysis analysis) implements IEditorInput {
  @Override
  public String getName() {
    return analysis.name() + ": " + stem();
  }

  String stem() {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public String getToolTipText() {
    return analysis.name() + " of " + file;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
