package org.afpm.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the product calls itself. */
public final class Product {
  public static final String NAME = "AFPM Workbench";

  /** A test keeps it equal to the build's version. */
  public static final String VERSION = "1.1.0";

  private Product() {}

  /**
   * The jars of all that needs no window: those that the launcher started, or else the class path.
   */
  public static List<Path> headlessJars() {
    String path = System.getProperty("afpm.headlessJars", System.getProperty("java.class.path"));
    return Stream.of(path.split(File.pathSeparator)).map(Path::of).toList();
  }
}
