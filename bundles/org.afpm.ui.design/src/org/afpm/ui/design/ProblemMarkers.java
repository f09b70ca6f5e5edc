package org.afpm.ui.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.io.Verdict;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.ui.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** Keeps the workspace's markers equal to the problems, checks and warnings of an open design. */
public final class ProblemMarkers {
  public static final String TYPE = "org.afpm.ui.problem";

  /** The attribute with the key of the field to look at, or the label of a check. */
  public static final String KEY = "key";

  /** The attribute with the file's path, as a file outside the workspace has no resource. */
  public static final String FILE = "file";

  private static final int DELAY_MILLISECONDS = 500;

  private record Finding(int severity, String key, String message) {}

  private record Findings(Path file, List<Finding> all) {}

  private final List<IMarker> markers = new ArrayList<>();
  private final Job job = Job.createSystem("Marking problems", (ICoreRunnable) this::update);
  private volatile Findings wanted;

  private ProblemMarkers(Path file) {
    wanted = new Findings(file, List.of());
  }

  /** Marks the session's problems until the owner is disposed. */
  static void follow(Control owner, OpenDesign session) {
    ProblemMarkers markers = new ProblemMarkers(session.file());
    session.onChange(owner, () -> markers.want(findings(session)));
    owner.addDisposeListener(event -> markers.want(new Findings(session.file(), List.of())));
    markers.want(findings(session));
  }

  private static Findings findings(OpenDesign session) {
    List<Finding> all = new ArrayList<>();
    session
        .problems()
        .forEach(
            problem ->
                all.add(new Finding(IMarker.SEVERITY_ERROR, problem.key(), problem.message())));
    session
        .failure()
        .ifPresent(message -> all.add(new Finding(IMarker.SEVERITY_ERROR, "solver.id", message)));
    session
        .latestRun()
        .filter(shown -> shown.stale().isEmpty() || session.readOnly())
        .ifPresent(shown -> all.addAll(findings(shown.run().result())));
    return new Findings(session.file(), all);
  }

  /** A failed check is an error of the machine, and an undecided one a warning. */
  private static List<Finding> findings(Result result) {
    return Stream.concat(
            Verdict.worstFirst(result).stream()
                .filter(check -> check.status() != Check.Status.PASS)
                .map(
                    check ->
                        new Finding(
                            check.status() == Check.Status.FAIL
                                ? IMarker.SEVERITY_ERROR
                                : IMarker.SEVERITY_WARNING,
                            check.label(),
                            check.message())),
            Verdict.otherWarnings(result).stream()
                .map(warning -> new Finding(IMarker.SEVERITY_WARNING, "", warning)))
        .toList();
  }

  private void want(Findings findings) {
    if (!findings.equals(wanted)) {
      wanted = findings;
      job.schedule(DELAY_MILLISECONDS);
    }
  }

  private void update(IProgressMonitor monitor) throws CoreException {
    // A change after the workspace's last save would be logged as lost.
    if (!PlatformUI.getWorkbench().isClosing()) {
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      // The rule keeps the file from being deleted meanwhile.
      workspace.run(
          (ICoreRunnable) unused -> mark(), workspace.getRoot(), IWorkspace.AVOID_UPDATE, monitor);
    }
  }

  private void mark() throws CoreException {
    Findings findings = wanted;
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.deleteMarkers(markers.toArray(IMarker[]::new));
    markers.clear();
    IResource resource =
        Projects.resource(findings.file())
            .filter(IFile::exists)
            .<IResource>map(file -> file)
            .orElse(workspace.getRoot());
    for (Finding finding : findings.all()) {
      markers.add(
          resource.createMarker(
              TYPE,
              Map.of(
                  IMarker.SEVERITY,
                  finding.severity(),
                  IMarker.MESSAGE,
                  finding.message().substring(0, Math.min(2000, finding.message().length())),
                  IMarker.TRANSIENT,
                  true,
                  KEY,
                  finding.key(),
                  FILE,
                  findings.file().toString())));
    }
  }
}
