package org.afpm.dev;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The bundles of this checkout, and which uses which, as their sources show it. */
final class Tree {
  private static final Pattern TYPE_NAME =
      Pattern.compile("(?:[\\s(]|class=\")(org\\.afpm(?:\\.[a-z][a-z0-9]*)+\\.[A-Z]\\w*)");

  private final List<Bundle> all =
      Stream.of("bundles", "tools", "tests")
          .flatMap(group -> Disk.children(Dev.ROOT.resolve(group)).stream())
          .map(Bundle::new)
          .filter(
              bundle ->
                  bundle.shipped() ? !bundle.sources().isEmpty() : Files.exists(bundle.manifest()))
          .toList();

  private final Map<Bundle, List<Bundle>> uses = new HashMap<>();

  List<Bundle> all() {
    return all;
  }

  List<Bundle> headless() {
    return all.stream().filter(Bundle::headless).toList();
  }

  Bundle named(String name) {
    return all.stream()
        .filter(bundle -> List.of(name, Bundle.PREFIX + name).contains(bundle.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "there is no bundle %s. There are: %s."
                        .formatted(
                            name,
                            String.join(", ", all.stream().map(Bundle::name).toList())
                                .replace(Bundle.PREFIX, ""))));
  }

  /** The other bundles whose packages a bundle's sources name. */
  List<Bundle> usedBy(Bundle bundle) {
    return uses.computeIfAbsent(
        bundle,
        own ->
            own.sources().stream()
                .flatMap(file -> typesNamed(Disk.read(file)))
                .distinct()
                .flatMap(name -> owner(name).stream())
                .filter(other -> !other.equals(own))
                .distinct()
                .toList());
  }

  /** The product's types that a source file or a plugin.xml names in full. */
  static Stream<String> typesNamed(String text) {
    return TYPE_NAME.matcher(text).results().map(found -> found.group(1));
  }

  /** A package or type lies in the bundle with the longest name that begins its own. */
  Optional<Bundle> owner(String packageName) {
    return all.stream()
        .filter(bundle -> (packageName + ".").startsWith(bundle.name() + "."))
        .max(Comparator.comparingInt(bundle -> bundle.name().length()));
  }
}
