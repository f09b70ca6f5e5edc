package org.afpm.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input that is no file, and is not kept over a restart. */
public interface TransientInput extends IEditorInput {
  @Override
  default boolean exists() {
    return false;
  }

  @Override
  default ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  default IPersistableElement getPersistable() {
    return null;
  }

  @Override
  default <T> T getAdapter(Class<T> type) {
    return null;
  }
}
