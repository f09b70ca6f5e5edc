package org.afpm.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/**
 * Starts the product: the Eclipse workbench for no argument or one file, and otherwise the command
 * in a small OSGi framework of its own. It runs before OSGi, on a class path of this jar and the
 * framework.
 */
public final class Launcher {
  /** A feature's entry for a bundle. A pattern finds them faster than an XML parser starts. */
  private static final Pattern PLUGIN =
      Pattern.compile("<plugin\\s+id=\"([^\"]+)\"[^>]*?\\sversion=\"([^\"]+)\"");

  private Launcher() {}

  public static void main(String[] arguments) {
    int status = 1;
    try {
      Path plugins =
          Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .getParent();
      List<Path> headless = coreJars(plugins.getParent());
      System.setProperty(
          "afpm.headlessJars",
          String.join(File.pathSeparator, headless.stream().map(Path::toString).toList()));
      if (arguments.length == 0 || arguments.length == 1 && isFile(arguments[0])) {
        WorkbenchStart.run(plugins.getParent(), arguments);
        status = 0;
      } else {
        status = CommandStart.run(headless, arguments);
      }
    } catch (IOException
        | URISyntaxException
        | ReflectiveOperationException
        | BundleException
        | InterruptedException
        | RuntimeException
        | LinkageError e) {
      System.err.println("afpm: cannot start: " + Objects.requireNonNullElse(e.getCause(), e));
      if (List.of(arguments).contains("--debug")) {
        e.printStackTrace();
      }
    }
    // The framework's own threads would keep the process alive.
    System.exit(status);
  }

  /** Commands are plain words, and options begin with a hyphen. */
  private static boolean isFile(String argument) {
    return !argument.startsWith("-") && argument.matches(".*[./\\\\].*");
  }

  /** The one entry of an installation's folder that matches a pattern. */
  static Path find(Path folder, String pattern) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, pattern)) {
      for (Path entry : found) {
        return entry;
      }
    }
    throw new NoSuchFileException(folder + File.separator + pattern);
  }

  private static List<Path> coreJars(Path home) throws IOException {
    Path feature = find(home.resolve("features"), "org.afpm.core.feature_*").resolve("feature.xml");
    List<Path> jars = new ArrayList<>();
    for (Matcher plugin = PLUGIN.matcher(Files.readString(feature)); plugin.find(); ) {
      jars.add(home.resolve("plugins").resolve(plugin.group(1) + "_" + plugin.group(2) + ".jar"));
    }
    return jars;
  }
}
