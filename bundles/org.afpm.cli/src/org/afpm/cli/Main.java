package org.afpm.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The {@code afpm} command. */
public final class Main {
  private Main() {}

  /** Runs the command outside OSGi, with the contributions on the class path. */
  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  /** Runs the command on the process's own streams, and returns the exit status. */
  public static int run(String[] arguments) {
    // What a plug-in or a library prints must not get among the results.
    System.setOut(System.err);
    return run(
        arguments,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Boolean.getBoolean("afpm.terminal"));
  }

  /** Takes whether a person watches standard error, who is then shown progress. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err, boolean terminal) {
    Afpm root = new Afpm(new Console(out, err, terminal));
    CommandLine line =
        new CommandLine(root)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setParameterExceptionHandler((failure, all) -> Failures.usage(failure, err))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.report(failure, err, root.debug()));
    int status;
    try {
      status = line.execute(arguments);
    } catch (OutOfMemoryError e) {
      status = Failures.report(e, err, root.debug());
    }
    if (out.checkError() && status == 0) {
      err.println("afpm: standard output could not be written.");
      status = Failures.FAILED;
    }
    err.flush();
    return status;
  }

  /** Output is UTF-8 in every locale, since units and JSON need it. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
