package org.afpm.dev;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Files, without checked exceptions. */
final class Disk {
  private Disk() {}

  /** The files with an ending at any depth below a folder, by name; none if there is no folder. */
  static List<Path> files(Path folder, String ending) {
    return walk(folder, Integer.MAX_VALUE).stream()
        .filter(file -> file.toString().endsWith(ending) && Files.isRegularFile(file))
        .toList();
  }

  static List<Path> children(Path folder) {
    return walk(folder, 1).stream().skip(1).toList();
  }

  private static List<Path> walk(Path folder, int depth) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.walk(folder, depth)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty for a file that does not exist. */
  static String read(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void delete(Path folder) {
    walk(folder, Integer.MAX_VALUE).stream()
        .sorted(Comparator.reverseOrder())
        .forEach(entry -> entry.toFile().delete());
  }

  /** Changes whenever one of the files comes, goes or is saved. */
  static String stamp(List<Path> files) {
    return digest(files.stream().map(file -> file + "@" + file.toFile().lastModified()).toList());
  }

  static String digest(List<String> texts) {
    return UUID.nameUUIDFromBytes(String.join("\n", texts).getBytes(StandardCharsets.UTF_8))
        .toString();
  }
}
