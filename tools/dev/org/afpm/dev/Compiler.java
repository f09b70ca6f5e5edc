package org.afpm.dev;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Eclipse compiler with the warnings of the build, each of which is an error. */
final class Compiler {
  private static final Pattern WARNINGS = Pattern.compile("<arg>(-warn:[^<]+)</arg>");

  private static final Pattern READ = Pattern.compile("\\[reading +(\\S+\\.class)]");

  private final ClassLoader loader = loader(Libraries.compiler());

  static ClassLoader loader(List<Path> classPath) {
    List<URL> places = new ArrayList<>();
    try {
      for (Path entry : classPath) {
        places.add(entry.toUri().toURL());
      }
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
    return new URLClassLoader(places.toArray(URL[]::new));
  }

  /** The file that lists the types which the compiler had to read for an output folder. */
  static Path typesRead(Path output) {
    return output.resolveSibling(output.getFileName() + ".read");
  }

  static String typeName(String classFile) {
    return classFile.substring(0, classFile.lastIndexOf('.')).replace('/', '.');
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
    arguments.addAll(List.of("-nowarn:[" + generated + "]", "-verbose", "-d", output.toString()));
    arguments.addAll(
        List.of("-cp", Programs.joined(classPath.stream().filter(Files::exists).toList())));
    sources.forEach(source -> arguments.add(source.toString()));
    StringWriter log = new StringWriter();
    if (!sources.isEmpty() && !run(arguments, new PrintWriter(log))) {
      throw new Failure(output.getFileName() + " does not compile.");
    }
    Disk.write(
        typesRead(output),
        READ.matcher(log.toString())
            .results()
            .map(found -> typeName(found.group(1)))
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  private boolean run(List<String> arguments, PrintWriter log) {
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
              .invoke(null, arguments.toArray(String[]::new), log, messages, null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
