package org.afpm.solver.getdp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.afpm.io.UserFiles;
import org.afpm.solver.SolverException;

/** A private temporary folder. The programs run inside it and see only fixed file names. */
record Folder(Path path) implements AutoCloseable {
  static Folder create() {
    try {
      Folder folder = new Folder(Files.createTempDirectory("afpm-getdp-"));
      Leftovers.add(folder);
      return folder;
    } catch (IOException e) {
      throw failure(
          "No temporary folder could be made in " + System.getProperty("java.io.tmpdir"), e);
    }
  }

  void write(String name, String text) {
    try {
      Files.writeString(path.resolve(name), text);
    } catch (IOException e) {
      throw failure(path.resolve(name) + " could not be written", e);
    }
  }

  /** A program's output need not be valid in any encoding. */
  List<String> lines(String name) {
    try {
      return new String(Files.readAllBytes(path.resolve(name)), StandardCharsets.UTF_8)
          .lines()
          .toList();
    } catch (NoSuchFileException e) {
      throw new SolverException("Gmsh or GetDP ended without writing " + name + ".", e);
    } catch (IOException e) {
      throw failure(path.resolve(name) + " could not be read", e);
    }
  }

  /** From each line of a table that is not empty, the number so many places before its end. */
  double[] column(String name, int fromEnd) {
    return lines(name).stream()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip().split("\\s+"))
        .mapToDouble(words -> number(name, words[words.length - 1 - fromEnd]))
        .toArray();
  }

  private static double number(String name, String word) {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw new SolverException(
          "GetDP wrote " + word + " in place of a number in " + name + ".", e);
    }
  }

  private static UncheckedIOException failure(String what, IOException cause) {
    return new UncheckedIOException(what + ": " + UserFiles.reason(cause) + ".", cause);
  }

  /**
   * A file that cannot be deleted stays: that is no reason to lose a result or to hide a failure.
   */
  @Override
  public void close() {
    delete(path.toFile());
    Leftovers.remove(this);
  }

  private static void delete(File file) {
    File[] members = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (members != null) {
      Arrays.stream(members).forEach(Folder::delete);
    }
    file.delete();
  }
}
