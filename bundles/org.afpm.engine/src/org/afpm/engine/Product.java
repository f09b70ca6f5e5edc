package org.afpm.engine;

/** What the product calls itself. */
public final class Product {
  public static final String NAME = "AFPM Workbench";

  /** A test keeps it equal to the build's version. */
  public static final String VERSION = "1.0.0";

  private Product() {}
}
