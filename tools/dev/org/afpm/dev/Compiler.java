package org.afpm.dev;

import java.io.PrintWriter;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The Eclipse compiler with the warnings of the build, each of which is an error. */
final class Compiler {
  private static final Pattern WARNINGS = Pattern.compile("<arg>(-warn:[^<]+)</arg>");

  private final ClassLoader loader;

  Compiler() {
    try {
      loader = new URLClassLoader(new URL[] {Libraries.compiler().get(0).toUri().toURL()});
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Replaces the output folder's classes. Generated sources may have warnings. */
  void compile(List<Path> sources, List<Path> classPath, Path output, Path generated) {
    Disk.delete(output);
    output.toFile().mkdirs();
    List<String> arguments =
        new ArrayList<>(List.of("-17", "-g", "-encoding", "UTF-8", "-proc:none", "-failOnWarning"));
    WARNINGS
        .matcher(Disk.read(Dev.ROOT.resolve("pom.xml")))
        .results()
        .forEach(found -> arguments.add(found.group(1)));
    arguments.addAll(List.of("-nowarn:[" + generated + "]", "-d", output.toString()));
    arguments.addAll(
        List.of("-cp", Programs.joined(classPath.stream().filter(Files::exists).toList())));
    sources.forEach(source -> arguments.add(source.toString()));
    if (!sources.isEmpty() && !run(arguments)) {
      throw new Failure(output.getFileName() + " does not compile.");
    }
  }

  private boolean run(List<String> arguments) {
    PrintWriter messages = new PrintWriter(System.err, true);
    String api = "org.eclipse.jdt.core.compiler.";
    try {
      return (Boolean)
          loader
              .loadClass(api + "batch.BatchCompiler")
              .getMethod(
                  "compile",
                  String[].class,
                  PrintWriter.class,
                  PrintWriter.class,
                  loader.loadClass(api + "CompilationProgress"))
              .invoke(null, arguments.toArray(String[]::new), messages, messages, null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
