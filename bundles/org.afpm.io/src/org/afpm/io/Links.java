package org.afpm.io;

import java.io.File;
import java.nio.file.Path;

/** How one file names another, so that both can move together. */
public final class Links {
  private Links() {}

  /** With slashes on every system; the whole path for a file on another drive. */
  public static String relative(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }
}
