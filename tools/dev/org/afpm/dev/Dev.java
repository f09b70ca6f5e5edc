package org.afpm.dev;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The program behind {@code ./dev}. */
public final class Dev {
  static final Path ROOT = Path.of(System.getProperty("afpm.root"));

  private static final String TESTS = "--tests";

  private static final String USAGE =
      """
      Usage: ./dev compile [--tests] [BUNDLE]...
                                           compiles what has changed, with the warnings of the build
             ./dev test BUNDLE [--slow] [CLASS[#METHOD]]...
                                           runs a bundle's quick tests, all of them, or those named
             ./dev run ARGUMENT...         runs the afpm command, without OSGi and its plug-ins
             ./dev java CLASS|FILE ARG...  runs a program against all bundles that need no window
             ./dev manifests [--check]     mends manifests, service lists and features, or only checks them
             ./dev lint                    formats the files that differ from main, and checks their style
             ./dev eclipse                 makes the checkout a project of the Eclipse IDE
      A bundle is named without "org.afpm.", as in ./dev test solver.mec.""";

  private Dev() {}

  public static void main(String[] arguments) {
    try {
      List<String> words = List.of(arguments);
      run(words.isEmpty() ? "help" : words.get(0), words.stream().skip(1).toList());
    } catch (Failure failure) {
      if (!failure.getMessage().isEmpty()) {
        System.err.println("dev: " + failure.getMessage());
      }
      System.exit(failure.status());
    }
  }

  private static void run(String command, List<String> words) {
    Tree tree = new Tree();
    Builder builder = new Builder(tree);
    switch (command) {
      case "compile" -> compile(tree, builder, words);
      case "test" -> Tests.run(tree, builder, words);
      case "run" -> java(tree, builder, concat(List.of("org.afpm.cli.Main"), words));
      case "java" -> java(tree, builder, words);
      case "manifests" -> Descriptors.run(tree, builder, words);
      case "eclipse" -> {
        builder.build(List.of(tree.named("model")));
        EclipseProject.write(tree);
      }
      case "lint" -> Style.mendAndCheck();
      case "help", "--help", "-h" -> System.out.println(USAGE);
      default -> throw new Failure("there is no command " + command + ".\n" + USAGE);
    }
  }

  private static void compile(Tree tree, Builder builder, List<String> words) {
    List<Bundle> named =
        words.stream().filter(word -> !word.equals(TESTS)).map(tree::named).toList();
    List<Bundle> bundles = named.isEmpty() ? tree.all() : named;
    builder.build(bundles);
    if (words.contains(TESTS)) {
      bundles.forEach(builder::buildTests);
    }
  }

  private static void java(Tree tree, Builder builder, List<String> words) {
    builder.build(tree.headless());
    Programs.java(builder.classPath(tree.headless()), words);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
