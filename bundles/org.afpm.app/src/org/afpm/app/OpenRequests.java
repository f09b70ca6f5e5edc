package org.afpm.app;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.afpm.io.UserFiles;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;

/**
 * How a second start hands its files to the window that has the workspace already: as small files
 * in the workspace's metadata, which that window looks for.
 */
public final class OpenRequests {
  private static final String EXTENSION = ".request";
  private static final int POLL_MILLISECONDS = 500;

  private final Path folder;

  public OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("open-requests");
  }

  /** Asks the window to come to the front and to open the files. */
  public void send(List<Path> files) throws IOException {
    Files.createDirectories(folder);
    UserFiles.write(
        folder.resolve(UUID.randomUUID() + EXTENSION),
        files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining()));
  }

  /** Passes each request to the receiver, for as long as the display lives. */
  void listen(Display display, Consumer<List<Path>> receiver) {
    display.timerExec(POLL_MILLISECONDS, () -> listen(display, receiver));
    for (File request :
        Objects.requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.endsWith(EXTENSION)), new File[0])) {
      SafeRunner.run(
          () -> {
            byte[] content = Files.readAllBytes(request.toPath());
            Files.delete(request.toPath());
            receiver.accept(
                new String(content, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> Path.of(java.net.URI.create(line)))
                    .toList());
          });
    }
  }
}
