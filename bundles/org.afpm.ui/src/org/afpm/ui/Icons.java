package org.afpm.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The bundle's icons. */
public enum Icons {
  MACHINE,
  PROJECT,
  OPEN,
  RUN,
  STORED_RUN,
  COMPARE,
  ERROR,
  WARNING,
  SUITED,
  UNSUITED,
  DELETE,
  WIZARD;

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            Icons.class, "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg")
        .orElseThrow();
  }

  /** The image, which is shared and must not be disposed. */
  public Image image() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + "." + name();
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor());
    }
    return images.get(key);
  }
}
