package org.afpm.measure.materials;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.io.table.TableOptions;
import org.afpm.io.table.Tables;
import org.afpm.materials.BuiltInMaterials;
import org.afpm.materials.Library;
import org.afpm.materials.LibraryFile;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.model.material.Material;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A large library, and the refusal of files past the limits. */
public final class MaterialsBenchmark implements Benchmark {
  private static final int MATERIALS = 5000;
  private static final int RUNS = 3;

  @Override
  public String name() {
    return "materials";
  }

  @Override
  public String title() {
    return "Materials";
  }

  @Override
  public String method() {
    return "The library repeats the built-in materials under 5,000 names. Opening and searching are timed in a warm process, as in the workbench. Commands are timed from process start to exit with a heap of 512 MB, the median of 3.";
  }

  @Override
  public List<Figure> figures() {
    try {
      Path folder = Files.createDirectories(Designs.ROOT.resolve("target/materials-benchmark"));
      LibraryFile file = library(folder.resolve("large.afpmlib"));
      Library library = file.read();
      Path rows =
          Files.writeString(
              folder.resolve("rows.csv"), "H (A/m),B (T)\n" + "1000.5,1.2345\n".repeat(3_000_000));
      byte[] trace =
          ("t (s);u (V);i (A)\n" + "0,0012345;-230,125;1,5e-3\n".repeat(1_000_000))
              .getBytes(StandardCharsets.UTF_8);
      return List.of(
          new Figure("Opening the library", Timing.median(1, RUNS, file::read), "s", "at most 1"),
          new Figure(
              "Searching it",
              1e3 * Timing.median(0.2, 21, () -> library.search("ndfeb sh")),
              "ms",
              "at most 50"),
          new Figure(
              "`afpm material list` with a search in it",
              command(0, "list", "ndfeb", "sh", "--library", file.path().toString()),
              "s",
              ""),
          new Figure(
              "Refusing a table of 3 million rows",
              command(2, "import", rows.toString()),
              "s",
              "at most 2"),
          new Figure(
              "Refusing an xlsx that unpacks to 1 GB",
              command(2, "import", bomb(folder.resolve("bomb.xlsx")).toString()),
              "s",
              "at most 2"),
          new Figure(
              "Reading a trace of a million rows, warm",
              Timing.median(1, RUNS, () -> Tables.single(trace, "trace", TableOptions.DETECT)),
              "s",
              ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LibraryFile library(Path path) throws IOException {
    Files.deleteIfExists(path);
    List<Material> all = BuiltInMaterials.INSTANCE.library().materials();
    LibraryFile file = new LibraryFile(path);
    file.change(
        draft ->
            IntStream.range(0, MATERIALS)
                .mapToObj(
                    i -> {
                      Material copy = EcoreUtil.copy(all.get(i % all.size()));
                      copy.setName(copy.getName() + " " + i);
                      return draft.add(copy);
                    })
                .toList());
    return file;
  }

  private static Path bomb(Path path) throws IOException {
    try (java.util.zip.ZipOutputStream zip =
        new java.util.zip.ZipOutputStream(Files.newOutputStream(path))) {
      zip.setLevel(1);
      zip.putNextEntry(new java.util.zip.ZipEntry("[Content_Types].xml"));
      byte[] megabyte = new byte[1_000_000];
      for (int i = 0; i < 1000; i++) {
        zip.write(megabyte);
      }
    }
    return path;
  }

  private static double command(int status, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(Designs.ROOT.resolve("afpm").toString(), "material"),
                        Stream.of(arguments))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("AFPM_JAVA_OPTS", "-Xmx512m");
    return Timing.median(
        0.1,
        RUNS,
        () -> {
          try {
            Process process = builder.start().onExit().join();
            if (process.exitValue() != status) {
              throw new IllegalStateException(
                  builder.command() + " ended with " + process.exitValue());
            }
            return process;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
