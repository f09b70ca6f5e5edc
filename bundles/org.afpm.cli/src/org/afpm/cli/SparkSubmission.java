package org.afpm.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.afpm.engine.Engine;
import org.afpm.engine.Plugin;
import org.afpm.engine.PluginFolder;
import org.afpm.engine.Product;
import org.afpm.io.Spelling;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;
import org.afpm.study.StudyPlan;

/**
 * Runs the command again under Spark's {@code spark-submit}, which puts the product's jars on a
 * plain class path here and on the executors. Spark and the add-on that calls it are no part of the
 * product.
 */
final class SparkSubmission {
  private static final String ADD_ON = "afpm-spark.jar";

  private final String master;
  private final Path folder;
  private final Engine engine;

  private SparkSubmission(String master, Path folder, Engine engine) {
    this.master = master;
    this.folder = folder;
    this.engine = engine;
  }

  static SparkSubmission of(String master, StudyPlan plan, Engine engine) {
    if (!master.matches(
        "local(\\[(\\*|[1-9]\\d{0,3})(,\\d+)?]|-cluster\\[.+])?|yarn|(spark|k8s)://.+")) {
      throw new InvalidInputException(
          "--spark is "
              + Spelling.quote(master)
              + ", but must be a Spark master: local[N], spark://HOST:PORT, yarn or k8s://URL.");
    }
    Path folder =
        variable("AFPM_SPARK")
            .map(Path::of)
            .filter(named -> Files.isRegularFile(named.resolve(ADD_ON)))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--spark needs the Spark add-on, which is no part of the desktop product. In a checkout of the source, ./afpm"
                            + " fetches it by itself. For an installed product, run releng/spark.sh in a checkout of the same version,"
                            + " and set AFPM_SPARK to the folder that it prints or to a copy. Without --spark, a study uses all cores of this machine."));
    for (Plugin plugin : engine.contributions().plugins()) {
      if (plugin.contributions().stream().anyMatch(plan.input()::uses)
          && !listsServices(plugin.jar())) {
        throw new InvalidInputException(
            plugin.jar()
                + " cannot run on Spark, which has no OSGi: it must also name its classes in META-INF/services.");
      }
    }
    return new SparkSubmission(master, folder.toAbsolutePath(), engine);
  }

  /** The product's jars and the usable plug-ins, as {@code --jars} takes them. */
  static String jars(Engine engine) {
    Set<Path> faulty =
        engine.contributions().plugins().stream()
            .filter(each -> each.contributions().isEmpty() && !each.problems().isEmpty())
            .map(Plugin::jar)
            .collect(Collectors.toSet());
    return Stream.concat(Product.headlessJars().stream(), PluginFolder.standard().jars().stream())
        .filter(jar -> Files.isRegularFile(jar) && !faulty.contains(jar))
        .map(jar -> jar.toAbsolutePath().toUri().toASCIIString().replace(",", "%2C"))
        .collect(Collectors.joining(","));
  }

  /** Returns the exit status. */
  int run(List<String> arguments, Console console) {
    Optional<String> installed = variable("SPARK_HOME");
    List<String> command =
        new ArrayList<>(
            installed.isPresent() ? installedSubmit(Path.of(installed.get())) : ownSubmit());
    command.addAll(
        List.of(
            "--master",
            master,
            "--deploy-mode",
            "client",
            "--class",
            Main.class.getName(),
            "--jars",
            jars(engine)));
    variable("AFPM_SPARK_OPTS")
        .ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+"))));
    command.add(folder.resolve(ADD_ON).toUri().toASCIIString());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    Map<String, String> environment = builder.environment();
    if (installed.isPresent()) {
      environment.merge(
          "SPARK_SUBMIT_OPTS",
          String.join(" ", properties(console)),
          (own, ours) -> own + " " + ours);
    } else {
      command.addAll(1, properties(console));
      environment.putAll(Map.of("SPARK_HOME", folder.toString(), "SPARK_SCALA_VERSION", "2.13"));
    }
    if (master.startsWith("local")) {
      environment.putAll(
          Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    }
    try {
      Process driver = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(driver::destroy));
      return driver.waitFor();
    } catch (IOException e) {
      throw new UncheckedIOException(
          command.get(0) + " cannot be started: " + UserFiles.reason(e) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** The driver ends with the process that it names as its parent, even if that one is killed. */
  private static List<String> properties(Console console) {
    return List.of(
        "-Djava.awt.headless=true",
        "-Dafpm.terminal=" + console.terminal(),
        "-Dafpm.parent=" + ProcessHandle.current().pid());
  }

  private static List<String> installedSubmit(Path home) {
    Path script =
        home.resolve("bin")
            .resolve(File.separatorChar == '/' ? "spark-submit" : "spark-submit.cmd");
    if (!Files.isRegularFile(script)) {
      throw new InvalidInputException(
          "SPARK_HOME is " + home + ", but there is no " + script + ".");
    }
    return List.of(script.toString());
  }

  /** What the script does, with the add-on's copy of Spark. */
  private List<String> ownSubmit() {
    if (!Files.isDirectory(folder.resolve("jars"))) {
      throw new InvalidInputException(
          folder + " holds no copy of Spark. Set SPARK_HOME to an installation.");
    }
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "@" + folder.resolve("conf").resolve("java.options"),
        "-cp",
        folder.resolve("conf") + File.pathSeparator + folder.resolve("jars") + File.separator + "*",
        "org.apache.spark.deploy.SparkSubmit");
  }

  private static boolean listsServices(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .anyMatch(entry -> entry.getName().startsWith("META-INF/services/org.afpm."));
    } catch (IOException e) {
      throw new InvalidInputException(jar + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
