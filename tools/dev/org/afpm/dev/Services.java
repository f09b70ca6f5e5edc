package org.afpm.dev;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists in META-INF/services, which find outside OSGi what {@code @Component} finds in it. */
final class Services {
  private static final Pattern COMPONENT = Pattern.compile("(?m)^@Component\\b(\\([^)]*\\))?");

  private Services() {}

  static List<Path> components(Bundle bundle) {
    return bundle.sources().stream()
        .filter(file -> COMPONENT.matcher(Disk.read(file)).find())
        .toList();
  }

  /** Each list of a compiled bundle with the text that it should have, which may be none. */
  static Map<Path, String> files(Bundle bundle, ClassLoader loader) {
    Path folder = bundle.folder().resolve("META-INF/services");
    Map<Path, List<String>> lists = new TreeMap<>();
    for (Path list : Disk.children(folder)) {
      lists.put(list, bundle.shipped() ? new ArrayList<>() : implementers(bundle, list, loader));
    }
    for (Path source : components(bundle)) {
      Class<?> component = load(bundle.typeOf(source), loader);
      for (Class<?> service : services(component, Disk.read(source))) {
        lists
            .computeIfAbsent(folder.resolve(service.getName()), list -> new ArrayList<>())
            .add(component.getName());
      }
    }
    return lists.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                list ->
                    list.getValue().stream()
                        .map(name -> name + "\n")
                        .collect(Collectors.joining())));
  }

  /** As in OSGi: those that the annotation names, or else the class's direct interfaces. */
  private static List<Class<?>> services(Class<?> component, String source) {
    Matcher annotation = COMPONENT.matcher(source);
    String arguments = annotation.find() ? annotation.group() : "";
    List<Class<?>> services =
        arguments.contains(".class")
            ? supertypes(component)
                .filter(
                    type -> arguments.matches("(?s).*\\b" + type.getSimpleName() + "\\.class.*"))
                .distinct()
                .toList()
            : List.of(component.getInterfaces());
    if (services.isEmpty()) {
      throw new Failure(
          component.getName() + " offers no service: name one in @Component(service = ...).");
    }
    return services;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  /** A tool has no components. Its list has all that implement the service, new ones last. */
  private static List<String> implementers(Bundle bundle, Path list, ClassLoader loader) {
    Class<?> service = load(list.getFileName().toString(), loader);
    List<String> listed = Disk.read(list).lines().toList();
    return bundle.sources().stream()
        .map(source -> load(bundle.typeOf(source), loader))
        .filter(type -> service.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
        .map(Class::getName)
        .sorted(
            Comparator.comparingInt(
                name -> listed.contains(name) ? listed.indexOf(name) : listed.size()))
        .collect(Collectors.toList());
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new Failure("there is no class " + name + ".");
    }
  }
}
