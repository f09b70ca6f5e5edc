package org.afpm.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Lets the writers of a file take turns, in this process and in others, so that none replaces a
 * change that it has not read. The file itself is replaced at each save, so the lock is on a hidden
 * one beside it, which is there only during a turn.
 */
public final class WriteLock {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long RETRY_MILLIS = 20;

  /** A file lock belongs to the whole process, so its threads take turns here. */
  private static final Object WRITERS = new Object();

  private WriteLock() {}

  /** Does work that looks at the file and then writes it. The work takes no further turn. */
  public static void during(Path file, Runnable work) {
    holding(
        file,
        () -> {
          work.run();
          return file;
        });
  }

  /** The same, for work with a result. */
  public static <T> T holding(Path file, Supplier<T> work) {
    UserFiles.checkWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return work.get(); // a pipe or a device keeps nothing that could be lost
    }
    synchronized (WRITERS) {
      try {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
        try (FileChannel held = await(lock)) {
          try {
            return work.get();
          } finally {
            // The byte tells those who have it open already that it is no longer the lock.
            if (lock.toFile().delete()) {
              held.write(ByteBuffer.allocate(1));
            }
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(file + " was not saved: " + UserFiles.reason(e) + ".", e);
      }
    }
  }

  /** Takes the lock, which lasts until the channel closes or the process ends. */
  private static FileChannel await(Path lock) throws IOException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Optional<FileChannel> held = tryToTake(lock);
      if (held.isPresent()) {
        return held.get();
      }
      if (System.nanoTime() - end > 0) {
        throw new IOException(
            "another program has held %s for %s s".formatted(lock, PATIENCE.toSeconds()));
      }
      try {
        Thread.sleep(RETRY_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private static Optional<FileChannel> tryToTake(Path lock) throws IOException {
    FileChannel channel;
    try {
      channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (AccessDeniedException e) {
      // Another user has only just made it, or Windows is still deleting it.
      if (Files.isWritable(lock.getParent())) {
        return Optional.empty();
      }
      throw e;
    }
    boolean taken = false;
    try {
      lock.toFile().setWritable(true, false); // for the rest of a team
      taken = channel.tryLock() != null && channel.size() == 0;
      return taken ? Optional.of(channel) : Optional.empty();
    } finally {
      if (!taken) {
        channel.close();
      }
    }
  }
}
