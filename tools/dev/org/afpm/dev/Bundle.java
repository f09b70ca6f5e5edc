package org.afpm.dev;

import java.nio.file.Path;
import java.util.List;

/** One bundle of this checkout. */
record Bundle(Path folder) {
  static final String PREFIX = "org.afpm.";

  String name() {
    return folder.getFileName().toString();
  }

  /** Whether it can run without the workbench. */
  boolean headless() {
    return !name().matches("org\\.afpm\\.(app|launcher|ui(\\..*)?)");
  }

  /** Whether it is part of the product. */
  boolean shipped() {
    return folder.getParent().endsWith("bundles");
  }

  Path manifest() {
    return folder.resolve("META-INF/MANIFEST.MF");
  }

  Path extensions() {
    return folder.resolve("plugin.xml");
  }

  /** The full name of the type in one of its source files or tests. */
  String typeOf(Path file) {
    Path inside = folder.relativize(file);
    return Compiler.typeName(
        inside.subpath(1, inside.getNameCount()).toString().replace('\\', '/'));
  }

  List<Path> sources() {
    return Disk.files(folder.resolve("src"), ".java");
  }

  List<Path> generatedSources() {
    return Disk.files(folder.resolve("src-gen"), ".java");
  }

  List<Path> tests() {
    return Disk.files(folder.resolve("test"), ".java");
  }

  Path classes() {
    return Dev.ROOT.resolve("target/dev/classes").resolve(name());
  }

  Path testClasses() {
    return Dev.ROOT.resolve("target/dev/test-classes").resolve(name());
  }

  /** Its classes, its service lists and models, and the resources beside its sources. */
  List<Path> classPath() {
    return List.of(classes(), folder, folder.resolve("src"));
  }
}
