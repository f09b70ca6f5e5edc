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
  enum State {
    SAME,
    CHANGED,
    MISSING
  }

  private String stamp = "";
  private byte[] known;
  private State state = State.SAME;

  State state() {
    return state;
  }

  /** Reads the file, and remembers what it holds. */
  byte[] read(Path file) {
    agree(file, null);
    known = UserFiles.read(file);
    return known;
  }

  void write(Path file, byte[] content) {
    UserFiles.write(file, content);
    agree(file, content);
  }

  /** Stops reporting the present change. */
  void ignore() {
    known = null;
    state = State.SAME;
  }

  /** Brings the state up to date, and tells whether the file was touched since the last look. */
  boolean look(Path file) {
    String now = stamp(file);
    if (now.equals(stamp)) {
      return false;
    }
    stamp = now;
    try {
      state = Arrays.equals(known, UserFiles.read(file)) ? State.SAME : State.CHANGED;
    } catch (InvalidInputException unreadable) {
      state = now.isEmpty() ? State.MISSING : State.CHANGED;
    }
    return true;
  }

  private void agree(Path file, byte[] content) {
    stamp = stamp(file);
    known = content;
    state = State.SAME;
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
