package org.afpm.solver.getdp;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Ends the programs and deletes their folders if the virtual machine is stopped in the middle of a
 * run.
 */
final class Leftovers {
  private static final Set<Process> PROCESSES = ConcurrentHashMap.newKeySet();
  private static final Set<Folder> FOLDERS = ConcurrentHashMap.newKeySet();

  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Leftovers::stop, "End Gmsh and GetDP"));
  }

  private Leftovers() {}

  private static synchronized void stop() {
    stopping = true;
    PROCESSES.forEach(Leftovers::end);
    FOLDERS.forEach(Folder::close);
  }

  /** Starts a process, which the caller has to {@link #end}. */
  static synchronized Process start(ProcessBuilder builder) throws IOException {
    checkRunning();
    Process process = builder.start();
    PROCESSES.add(process);
    return process;
  }

  /** A program that was ended by the stop has not failed. */
  static synchronized void checkRunning() {
    if (stopping) {
      throw new CancellationException();
    }
  }

  static void add(Folder folder) {
    FOLDERS.add(folder);
  }

  static void remove(Folder folder) {
    FOLDERS.remove(folder);
  }

  /** Ends a process with all that it started, and waits for it. */
  static void end(Process process) {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    PROCESSES.remove(process);
  }
}
