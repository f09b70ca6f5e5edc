package org.afpm.materials;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.io.TextDecoding;
import org.afpm.io.UserFiles;
import org.afpm.io.WriteLock;

/** The library files and folders, such as a team's, that a user has linked for all projects. */
public final class LinkedLibraries {
  private static final String HEADER =
      "# AFPM linked material libraries, version 1: one file or folder a line";

  private LinkedLibraries() {}

  /** Those of the list beside the user's library. */
  public static List<Path> listed() {
    Path list = list();
    return Files.isRegularFile(list)
        ? TextDecoding.decode(UserFiles.read(list))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> list.resolveSibling(Libraries.path(line)))
            .toList()
        : List.of();
  }

  /** The listed ones, then those that the variable AFPM_LIBRARIES names. */
  static List<Path> all() {
    Stream<String> named =
        Stream.of(
            Objects.requireNonNullElse(System.getenv("AFPM_LIBRARIES"), "")
                .split(File.pathSeparator));
    return Stream.concat(
            listed().stream(), named.filter(text -> !text.isBlank()).map(Libraries::path))
        .toList();
  }

  public static void link(Path place) {
    change(
        places -> Stream.concat(places, Stream.of(place.toAbsolutePath().normalize())).distinct());
  }

  public static void unlink(Path place) {
    change(places -> places.filter(each -> !each.equals(place)));
  }

  private static void change(UnaryOperator<Stream<Path>> change) {
    UserFiles.makeFolder(list().getParent());
    WriteLock.during(list(), () -> write(change.apply(listed().stream())));
  }

  private static void write(Stream<Path> places) {
    UserFiles.write(
        list(),
        Stream.concat(Stream.of(HEADER), places.map(Path::toString))
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private static Path list() {
    return LibraryFile.user().path().toAbsolutePath().resolveSibling("libraries.txt");
  }
}
