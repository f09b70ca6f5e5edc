package org.afpm.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs the command with only the bundles of the core feature, which need no window. Each run has a
 * temporary folder for the framework's state, so any number of runs can share a read-only
 * installation.
 */
final class CommandStart {
  private static final String COMMAND_BUNDLE = "org.afpm.cli";
  private static final String MAIN = COMMAND_BUNDLE + ".Main";

  private static final long STOP_MILLISECONDS = 5000;

  private CommandStart() {}

  static int run(List<Path> jars, String[] arguments)
      throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
    if (onlyAsks(List.of(arguments))) {
      return runPlain(jars, arguments);
    }
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    temporaryStorage().toString(),
                    // No later run reads the state, so it is not saved along the way.
                    "eclipse.stateSaveDelayInterval",
                    "-1",
                    // The command words its own failures. After Ctrl-C the log would go to the
                    // terminal.
                    "eclipse.log.enabled",
                    "false"));
    framework.start();
    try {
      return run(framework, jars, arguments);
    } finally {
      // Else the framework would write into its folder at exit, while that is being deleted.
      framework.stop();
      framework.waitForStop(STOP_MILLISECONDS);
    }
  }

  private static int run(Framework framework, List<Path> jars, String[] arguments)
      throws BundleException, ReflectiveOperationException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    Bundle command = null;
    for (Bundle bundle : bundles) {
      String name = bundle.getSymbolicName();
      if (name.startsWith("org.afpm.") || name.equals("org.apache.felix.scr")) {
        bundle.start();
      }
      command = name.equals(COMMAND_BUNDLE) ? bundle : command;
    }
    return call(Objects.requireNonNull(command).loadClass(MAIN), arguments);
  }

  private static boolean onlyAsks(List<String> arguments) {
    return !arguments.contains("--")
        && Set.of("--help", "-h", "--version").contains(arguments.get(arguments.size() - 1));
  }

  /** Help needs no contribution, so it does not wait for a framework. */
  private static int runPlain(List<Path> jars, String[] arguments)
      throws IOException, ReflectiveOperationException {
    URL[] path = new URL[jars.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = jars.get(i).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(path)) {
      return call(loader.loadClass(MAIN), arguments);
    }
  }

  private static int call(Class<?> main, String[] arguments) throws ReflectiveOperationException {
    return (Integer) main.getMethod("run", String[].class).invoke(null, new Object[] {arguments});
  }

  private static Path temporaryStorage() throws IOException {
    Path folder = Files.createTempDirectory("afpm-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  /** What cannot be deleted is left to the system, which clears its temporary folder. */
  private static void delete(File entry) {
    for (File child : Objects.requireNonNullElse(entry.listFiles(), new File[0])) {
      delete(child);
    }
    entry.delete();
  }
}
