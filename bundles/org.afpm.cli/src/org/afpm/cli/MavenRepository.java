package org.afpm.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.afpm.engine.Product;
import org.afpm.io.UserFiles;

/**
 * Writes the product's headless jars and the window's API as a Maven repository, so that plug-ins
 * and programs build against the very release that they will run in.
 */
final class MavenRepository {
  private static final String API = "org.afpm.solver";
  private static final String LIBRARY = "org.afpm.library";
  private static final String TEST_KIT = "org.afpm.testkit";

  private static final String WINDOW = "org.afpm.ui";
  private static final String WIDGETS = "org.eclipse.swt";

  private MavenRepository() {}

  static void write(Path folder) {
    Map<String, Path> jars = new TreeMap<>();
    // An installed bundle's file is its symbolic name, an underscore and its version.
    Product.headlessJars()
        .forEach(jar -> jars.put(jar.getFileName().toString().replaceFirst("_\\d.*", ""), jar));
    jars.keySet()
        .removeIf(name -> name.equals("org.apache.felix.scr") || name.startsWith("org.osgi."));
    List<String> headless = List.copyOf(jars.keySet());
    jars.put(WINDOW, beside(jars.get(API), WINDOW + "_*.jar"));
    // Each system's fragment holds all classes of SWT.
    jars.put(WIDGETS, beside(jars.get(API), WIDGETS + ".{gtk,win32,cocoa}.*.jar"));
    for (Map.Entry<String, Path> jar : jars.entrySet()) {
      String name = jar.getKey();
      List<String> needs =
          switch (name) {
            case LIBRARY ->
                headless.stream()
                    .filter(other -> !other.equals(LIBRARY) && !other.equals(TEST_KIT))
                    .toList();
            case TEST_KIT -> List.of(LIBRARY);
            case WINDOW -> List.of(WIDGETS);
            default -> List.of();
          };
      Path stem =
          folder.resolve(
              Path.of("org", "afpm", name, Product.VERSION, name + "-" + Product.VERSION));
      publish(stem, ".jar", UserFiles.read(jar.getValue()));
      publish(stem, ".pom", pom(name, needs).getBytes(StandardCharsets.UTF_8));
      if (List.of(API, LIBRARY, TEST_KIT, WINDOW).contains(name)) {
        publish(stem, "-sources.jar", sources(jar.getValue()));
      }
    }
  }

  private static Path beside(Path jar, String pattern) {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(jar.getParent(), pattern)) {
      for (Path each : found) {
        return each;
      }
      throw new NoSuchFileException(pattern, null, "it has no " + pattern);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The installation " + jar.getParent() + " cannot be read: " + UserFiles.reason(e) + ".",
          e);
    }
  }

  /** Writes a file, and the folders above it. */
  static void put(Path file, byte[] content) {
    UserFiles.makeFolder(file.toAbsolutePath().getParent());
    UserFiles.write(file, content);
  }

  /** Maven warns of each file that has no checksum. */
  private static void publish(Path stem, String ending, byte[] content) {
    put(Path.of(stem + ending), content);
    try {
      String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content));
      put(Path.of(stem + ending + ".sha1"), sum.getBytes(StandardCharsets.US_ASCII));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-1", e);
    }
  }

  private static String pom(String name, List<String> needs) {
    return "<project>\n  <modelVersion>4.0.0</modelVersion>\n  %s\n  <dependencies>\n%s  </dependencies>\n</project>\n"
        .formatted(
            coordinates(name),
            needs.stream()
                .map(other -> "    <dependency>" + coordinates(other) + "</dependency>\n")
                .collect(Collectors.joining()));
  }

  private static String coordinates(String name) {
    return "<groupId>org.afpm</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted(name, Product.VERSION);
  }

  /** The public bundles carry their sources under src/, for the Javadoc in an IDE. */
  private static byte[] sources(Path jar) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (entry.getName().matches("src/.*\\.java")) {
          out.putNextEntry(new ZipEntry(entry.getName().substring("src/".length())));
          in.getInputStream(entry).transferTo(out);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(jar + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
    return bytes.toByteArray();
  }
}
