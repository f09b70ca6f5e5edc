package org.afpm.ui.forms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;

/** Tells whether a file still has the content that an editor last read or wrote. */
final class DiskWatch {
  private String stamp = "";
  private byte[] content;

  /** Reads the file, and remembers what it holds. */
  byte[] read(Path file) {
    stamp = stamp(file);
    content = null;
    content = UserFiles.read(file);
    return content;
  }

  void write(Path file, byte[] bytes) {
    UserFiles.write(file, bytes);
    stamp = stamp(file);
    content = bytes;
  }

  /** Whether the content has changed since the last call of any method. */
  boolean changed(Path file) {
    if (stamp.equals(stamp(file))) {
      return false;
    }
    byte[] known = content;
    try {
      return !Arrays.equals(known, read(file));
    } catch (InvalidInputException unreadable) {
      return true;
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
    } catch (IOException missing) {
      return "";
    }
  }
}
