package org.afpm.materials;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;

/**
 * The libraries within reach of a folder, in the order in which a name is looked up: those that
 * were named, the folder's own, the user's, the team's, and the built-in one. Files are read when
 * they are first needed, and again when they have changed.
 */
public final class Libraries implements MaterialSource {
  private record Stamp(FileTime modified, long size, String identity) {}

  private record Read(Stamp stamp, Library library) {}

  /** Shared, so that a large library is read once for all designs and views. */
  private static final Map<Path, Read> CACHE = new ConcurrentHashMap<>();

  private final Path folder;
  private final List<String> named;
  private final Consumer<String> skipped;
  private final Map<Path, Stamp> unreadable = new HashMap<>();

  /**
   * Takes the folder of a design or project.
   *
   * @param named files, folders, or the words "user" and "built-in"; each has to be readable
   * @param skipped hears once of each other library that cannot be read
   */
  public Libraries(Path folder, List<String> named, Consumer<String> skipped) {
    this.folder = folder;
    this.named = List.copyOf(named);
    this.skipped = skipped;
  }

  /** A typed name as a path; one that cannot be is bad input. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(Spelling.quote(text) + " cannot be the name of a file.", e);
    }
  }

  /** The libraries that were named. */
  public synchronized List<Library> named() {
    List<Library> libraries = new ArrayList<>();
    for (String word : named) {
      if (word.equals(BuiltInMaterials.ORIGIN)) {
        libraries.add(BuiltInMaterials.INSTANCE.library());
      } else {
        filesAt(LibraryFile.named(word).path()).forEach(file -> libraries.add(read(file)));
      }
    }
    return libraries;
  }

  public synchronized List<Library> all() {
    List<Path> files = new ArrayList<>(Files.isDirectory(folder) ? filesAt(folder) : List.of());
    files.add(LibraryFile.user().path());
    LinkedLibraries.all().forEach(place -> files.addAll(filesAt(place)));
    Set<Library> libraries = new LinkedHashSet<>(named());
    files.forEach(file -> readable(file).ifPresent(libraries::add));
    libraries.add(BuiltInMaterials.INSTANCE.library());
    return List.copyOf(libraries);
  }

  @Override
  public List<String> names(MaterialKind kind) {
    return all().stream().flatMap(library -> library.names(kind).stream()).distinct().toList();
  }

  @Override
  public Optional<Material> find(String name) {
    return first(all(), name);
  }

  /** The named material; an unknown name is bad input. */
  public Material get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "No library has a material %s.%s 'afpm material list' shows them all."
                        .formatted(
                            Spelling.quote(name),
                            Spelling.hint(
                                name,
                                all().stream()
                                    .flatMap(library -> library.materials().stream())
                                    .map(Material::getName)
                                    .toList()))));
  }

  /** A library that was named goes before the copy's origin. */
  @Override
  public Optional<Material> current(Material copy) {
    return first(named(), copy.getName())
        .or(
            () ->
                first(
                    all().stream()
                        .filter(library -> library.name().equals(copy.getOrigin()))
                        .toList(),
                    copy.getName()));
  }

  private static Optional<Material> first(List<Library> libraries, String name) {
    return libraries.stream()
        .filter(library -> library.has(name))
        .findFirst()
        .flatMap(library -> library.find(name));
  }

  /** A folder's libraries, or the file itself. */
  private static List<Path> filesAt(Path place) {
    String[] names = place.toAbsolutePath().toFile().list();
    return names == null
        ? List.of(place)
        : Stream.of(names)
            .filter(name -> name.endsWith(LibraryFile.FORMAT.extension()) && !name.startsWith("."))
            .sorted()
            .map(place::resolve)
            .toList();
  }

  private Optional<Library> readable(Path file) {
    Stamp stamp = stamp(file);
    try {
      return stamp.equals(unreadable.get(file)) ? Optional.empty() : Optional.of(read(file));
    } catch (InvalidInputException e) {
      unreadable.put(file, stamp);
      skipped.accept("A material library is left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static Library read(Path file) {
    Stamp stamp = stamp(file);
    return CACHE.compute(
            file.toAbsolutePath().normalize(),
            (key, known) ->
                known != null && known.stamp.equals(stamp)
                    ? known
                    : new Read(stamp, new LibraryFile(file).read()))
        .library;
  }

  private static Stamp stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(
          attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
    } catch (IOException absent) {
      return new Stamp(FileTime.fromMillis(0), -1, "");
    }
  }
}
