package org.afpm.solver.getdp;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Ends the programs and deletes their folders if the virtual machine is stopped in the middle of a
 * run.
 */
final class Leftovers {
  private static final Set<Process> PROCESSES = ConcurrentHashMap.newKeySet();
  private static final Set<Folder> FOLDERS = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  PROCESSES.forEach(Leftovers::end);
                  FOLDERS.forEach(Folder::close);
                },
                "End Gmsh and GetDP"));
  }

  private Leftovers() {}

  static void add(Process process) {
    PROCESSES.add(process);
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
