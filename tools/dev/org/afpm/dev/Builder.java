package org.afpm.dev;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles the bundles whose sources have changed, and those that use them. */
final class Builder {
  private static final String UNDER_WAY = "";

  private final Tree tree;

  /** For each bundle that is up to date, a digest of all that it was compiled from. */
  private final Map<Bundle, String> stamps = new HashMap<>();

  private Compiler compiler;

  Builder(Tree tree) {
    this.tree = tree;
  }

  void build(List<Bundle> bundles) {
    bundles.forEach(this::build);
  }

  /** Compiles a bundle's tests against all bundles that need no window, and returns their path. */
  List<Path> buildTests(Bundle bundle) {
    List<Bundle> used = Dev.concat(tree.headless(), List.of(bundle));
    List<String> inputs = new ArrayList<>(used.stream().map(this::build).toList());
    inputs.add(Disk.stamp(bundle.tests()));
    List<Path> libraries = Dev.concat(Libraries.tests(), classPath(used));
    whenChanged(
        bundle.testClasses(),
        Disk.digest(inputs),
        () -> compile(bundle, bundle.tests(), libraries, bundle.testClasses()));
    return Dev.concat(List.of(bundle.testClasses(), bundle.folder().resolve("test")), libraries);
  }

  /** What runs the bundles outside OSGi. */
  List<Path> classPath(List<Bundle> bundles) {
    return Dev.concat(
        bundles.stream().distinct().flatMap(bundle -> bundle.classPath().stream()).toList(),
        Libraries.platform());
  }

  private String build(Bundle bundle) {
    String known = stamps.putIfAbsent(bundle, UNDER_WAY);
    if (UNDER_WAY.equals(known)) {
      throw new Failure(bundle.name() + " uses a bundle that uses it in turn.");
    }
    if (known != null) {
      return known;
    }
    generateModel(bundle);
    List<Path> sources = Dev.concat(bundle.sources(), bundle.generatedSources());
    List<String> inputs = new ArrayList<>(tree.usedBy(bundle).stream().map(this::build).toList());
    inputs.add(Disk.stamp(sources));
    inputs.add(Disk.read(Dev.ROOT.resolve("tools/dev/org/afpm/dev/Compiler.java")));
    String stamp = Disk.digest(inputs);
    whenChanged(
        bundle.classes(),
        stamp,
        () ->
            compile(
                bundle,
                sources,
                Dev.concat(
                    reach(bundle).distinct().map(Bundle::classes).toList(), Libraries.platform()),
                bundle.classes()));
    stamps.put(bundle, stamp);
    return stamp;
  }

  private Stream<Bundle> reach(Bundle bundle) {
    List<Bundle> found = new ArrayList<>(tree.usedBy(bundle));
    for (int i = 0; i < found.size(); i++) {
      tree.usedBy(found.get(i)).stream().filter(next -> !found.contains(next)).forEach(found::add);
    }
    return found.stream();
  }

  private void compile(Bundle bundle, List<Path> sources, List<Path> classPath, Path output) {
    compiler = compiler == null ? new Compiler() : compiler;
    compiler.compile(sources, classPath, output, bundle.folder().resolve("src-gen"));
  }

  private static void generateModel(Bundle bundle) {
    for (Path model : Disk.files(bundle.folder().resolve("model"), ".genmodel")) {
      Path generated = bundle.folder().resolve("src-gen");
      Path record = bundle.classes().resolveSibling(bundle.name() + "-model");
      if (bundle.generatedSources().isEmpty()) {
        stampOf(record).toFile().delete();
      }
      whenChanged(
          record,
          Disk.stamp(Disk.children(model.getParent())),
          () -> {
            Disk.delete(generated);
            Disk.children(bundle.folder()).stream()
                .filter(file -> file.getFileName().toString().startsWith("plugin."))
                .forEach(file -> file.toFile().delete());
            Programs.java(
                Libraries.modelGenerator(),
                List.of(
                    bundle.folder().resolve("codegen/Generate.java").toString(),
                    bundle.folder().toString(),
                    bundle.folder().relativize(model).toString()));
          });
    }
  }

  /** Does the work, unless the output was last made from inputs with this stamp. */
  private static void whenChanged(Path output, String stamp, Runnable work) {
    Path file = stampOf(output);
    if (!Disk.read(file).equals(stamp)) {
      file.toFile().delete();
      work.run();
      Disk.write(file, stamp);
    }
  }

  private static Path stampOf(Path output) {
    return output.resolveSibling(output.getFileName() + ".stamp");
  }
}
