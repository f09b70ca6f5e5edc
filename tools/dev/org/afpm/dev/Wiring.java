package org.afpm.dev;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The manifests and features as the code needs them. A bundle imports the package of each type that
 * the compiler read for it, since Tycho shows the compiler nothing else.
 */
final class Wiring {
  private static final String IMPORTS = "Import-Package";
  private static final String EXPORTS = "Export-Package";
  private static final String REQUIRED = "Require-Bundle";
  private static final String INTERNAL = ";x-internal:=true";

  /** The module that runs all plain tests, on a class path of what it requires. */
  private static final String RUNNER = Bundle.PREFIX + "acceptance";

  /** The workbench splits packages between its bundles, so these are required, not imported. */
  private static final String WORKBENCH = "org\\.eclipse\\.(?!emf|osgi).*";

  /** The JVM provides the first to every bundle, and the annotations are gone at run time. */
  private static final String NEVER_IMPORTED = "java\\..*|org\\.osgi\\..*annotation.*";

  private static final Pattern MAJOR_VERSION = Pattern.compile(";version=\"(\\d+)\\.");

  private final Tree tree;
  private final Platform platform = new Platform();
  private final Map<Bundle, Manifest> manifests = new HashMap<>();
  private final Map<Bundle, List<String>> foreignTypes = new HashMap<>();

  /** Takes a tree that is compiled. */
  Wiring(Tree tree) {
    this.tree = tree;
    for (Bundle bundle : tree.all()) {
      manifests.put(bundle, manifest(bundle));
      foreignTypes.put(
          bundle,
          Stream.concat(
                  Disk.read(Compiler.typesRead(bundle.classes())).lines(),
                  Tree.typesNamed(Disk.read(bundle.extensions())))
              .filter(type -> !tree.owner(type).equals(Optional.of(bundle)))
              .toList());
    }
  }

  /** Each file with the text that it should have. */
  Map<Path, String> files() {
    Map<Path, String> files = new TreeMap<>();
    Map<Boolean, List<String>> product =
        tree.all().stream()
            .filter(Bundle::shipped)
            .collect(
                Collectors.partitioningBy(
                    Bundle::headless, Collectors.mapping(Bundle::name, Collectors.toList())));
    Feature core = Feature.named("core").with(product.get(true), coreLibraries());
    Feature workbench = Feature.named("workbench").with(product.get(false), List.of());
    Stream.of(core, workbench).forEach(feature -> files.put(feature.file(), feature.text()));
    manifests
        .get(tree.named(RUNNER))
        .set(REQUIRED, Dev.concat(core.plugins(), List.of(Bundle.PREFIX + "measure")));
    for (Bundle bundle : tree.all()) {
      setNeeds(bundle);
      setExports(bundle);
      setActivation(bundle);
      files.put(bundle.manifest(), manifests.get(bundle).text());
      files.put(bundle.folder().resolve("build.properties"), buildProperties(bundle));
    }
    return files;
  }

  private List<String> coreLibraries() {
    return tree.headless().stream()
        .filter(Bundle::shipped)
        .flatMap(bundle -> foreignTypes.get(bundle).stream())
        .filter(type -> !packageOf(type).matches(NEVER_IMPORTED + "|org\\.osgi\\.framework.*"))
        .filter(type -> !platform.jdkExports(packageOf(type)))
        .flatMap(type -> platform.bundleOf(type).stream())
        .filter(library -> !library.equals("org.eclipse.osgi"))
        .toList();
  }

  /** Required bundles are only added, since one may be there for its extension points. */
  private void setNeeds(Bundle bundle) {
    Manifest manifest = manifests.get(bundle);
    Map<String, String> required = bySubject(manifest.clauses(REQUIRED).stream());
    Map<String, String> imports =
        bySubject(manifest.clauses(IMPORTS).stream().filter(clause -> clause.contains(":=")));
    Set<String> visible = platform.withReexported(required.keySet());
    for (String type : foreignTypes.get(bundle)) {
      String name = packageOf(type);
      Optional<String> provider =
          tree.owner(name).map(Bundle::name).or(() -> platform.bundleOf(type));
      if (name.matches(NEVER_IMPORTED) || provider.filter(visible::contains).isPresent()) {
        continue;
      }
      if (provider.filter(other -> other.matches(WORKBENCH)).isPresent()) {
        required.put(provider.get(), provider.get());
      } else if (provider.isPresent() || platform.jdkExports(name)) {
        imports.putIfAbsent(name, name + versionRange(name));
      }
    }
    manifest.set(REQUIRED, required.values());
    manifest.set(IMPORTS, imports.values());
  }

  private String versionRange(String packageName) {
    return tree.owner(packageName).stream()
        .flatMap(owner -> manifests.get(owner).clauses(EXPORTS).stream())
        .filter(clause -> Manifest.subject(clause).equals(packageName))
        .map(MAJOR_VERSION::matcher)
        .filter(Matcher::find)
        .map(found -> Integer.parseInt(found.group(1)))
        .map(major -> ";version=\"[%s.0,%s)\"".formatted(major, major + 1))
        .findFirst()
        .orElse("");
  }

  /** The API is exported by hand. Any other package is exported while another bundle uses it. */
  private void setExports(Bundle bundle) {
    Manifest manifest = manifests.get(bundle);
    Map<String, String> exports =
        bySubject(manifest.clauses(EXPORTS).stream().filter(clause -> !clause.endsWith(INTERNAL)));
    foreignTypes.values().stream()
        .flatMap(List::stream)
        .map(Wiring::packageOf)
        .distinct()
        .filter(name -> tree.owner(name).equals(Optional.of(bundle)))
        .forEach(name -> exports.putIfAbsent(name, name + INTERNAL));
    manifest.set(EXPORTS, exports.values());
  }

  /** Eclipse starts only the components of lazy bundles, and reads only singletons' extensions. */
  private void setActivation(Bundle bundle) {
    Manifest manifest = manifests.get(bundle);
    if (!Services.components(bundle).isEmpty()) {
      manifest.set("Bundle-ActivationPolicy", List.of("lazy"));
    }
    if (extendsWorkbench(bundle)) {
      manifest.set("Bundle-SymbolicName", List.of(bundle.name() + ";singleton:=true"));
    }
  }

  private static String buildProperties(Bundle bundle) {
    String text = Disk.read(bundle.folder().resolve("build.properties"));
    text = text.isEmpty() ? "source.. = src/\nbin.includes = META-INF/,.\n" : text;
    for (String entry : List.of("plugin.xml", "icons/")) {
      if (extendsWorkbench(bundle)
          && Files.exists(bundle.folder().resolve(entry))
          && !text.contains(entry)) {
        text = text.replaceFirst("(?m)^bin\\.includes.*", "$0," + entry);
      }
    }
    return text;
  }

  private static boolean extendsWorkbench(Bundle bundle) {
    return !bundle.headless() && Files.exists(bundle.extensions());
  }

  private Manifest manifest(Bundle bundle) {
    if (Files.exists(bundle.manifest())) {
      return new Manifest(Disk.read(bundle.manifest()));
    }
    Manifest fresh =
        new Manifest(
            """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-Name: AFPM %s
        Bundle-SymbolicName: %s
        Bundle-Version: %s
        Bundle-RequiredExecutionEnvironment: JavaSE-17
        Automatic-Module-Name: %2$s
        """
                .formatted(
                    bundle.name().substring(Bundle.PREFIX.length()),
                    bundle.name(),
                    manifest(tree.named("engine")).clauses("Bundle-Version").get(0)));
    if (!bundle.headless()) {
      fresh.set(REQUIRED, List.of("org.eclipse.core.runtime", "org.eclipse.ui"));
    }
    return fresh;
  }

  private static Map<String, String> bySubject(Stream<String> clauses) {
    return clauses.collect(
        Collectors.toMap(Manifest::subject, clause -> clause, (one, same) -> one, TreeMap::new));
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }
}
