package org.afpm.dev;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The bundles of the target platform, and the packages of the JDK. */
final class Platform {
  private static final Pattern WRAPPED_NAME = Pattern.compile("Bundle-SymbolicName: (\\S+)");
  private static final String ARTIFACT = "${mvnArtifactId}";

  private final Map<String, Manifest> manifests = new HashMap<>();
  private final Map<String, String> bundleOfType = new HashMap<>();
  private final Set<String> jdkExports = new HashSet<>();

  Platform() {
    Libraries.platform().forEach(this::read);
    ModuleFinder.ofSystem().findAll().stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .forEach(export -> jdkExports.add(export.source()));
  }

  boolean jdkExports(String packageName) {
    return jdkExports.contains(packageName);
  }

  /** The name of the bundle that holds a type; for a fragment's type that of the host. */
  Optional<String> bundleOf(String type) {
    return Optional.ofNullable(bundleOfType.get(type));
  }

  /** The bundles, and all that they pass on to those that require them. */
  Set<String> withReexported(Collection<String> bundles) {
    Set<String> all = new HashSet<>(bundles);
    for (String bundle : bundles) {
      all.addAll(
          withReexported(
              Stream.ofNullable(manifests.get(bundle))
                  .flatMap(manifest -> manifest.clauses("Require-Bundle").stream())
                  .filter(clause -> clause.contains("reexport"))
                  .map(Manifest::subject)
                  .toList()));
    }
    return all;
  }

  private void read(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      var entry = jar.getEntry(JarFile.MANIFEST_NAME);
      Manifest manifest =
          new Manifest(
              entry == null
                  ? ""
                  : new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      List<String> names =
          Dev.concat(manifest.clauses("Fragment-Host"), manifest.clauses("Bundle-SymbolicName"));
      String name = names.isEmpty() ? wrappedName(file) : Manifest.subject(names.get(0));
      if (names.size() == 1) {
        manifests.put(name, manifest);
      }
      jar.stream()
          .map(each -> each.getName())
          .filter(path -> path.endsWith(".class"))
          .forEach(path -> bundleOfType.putIfAbsent(Compiler.typeName(path), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The name that the target platform gives a plain jar of the Maven repository. */
  private static String wrappedName(Path jar) {
    String artifact = jar.getParent().getParent().getFileName().toString();
    String target = Disk.read(Dev.ROOT.resolve(Libraries.TARGET));
    Matcher name = WRAPPED_NAME.matcher(target);
    if (!name.find(target.indexOf("<artifactId>" + artifact + "<"))) {
      throw new Failure(artifact + " is no bundle, and " + Libraries.TARGET + " does not wrap it.");
    }
    return name.group(1)
        .replace("${replacestring;" + ARTIFACT + ";-;.}", artifact.replace('-', '.'))
        .replace(ARTIFACT, artifact);
  }
}
