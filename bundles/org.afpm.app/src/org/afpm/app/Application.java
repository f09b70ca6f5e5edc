package org.afpm.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.engine.Contributions;
import org.afpm.engine.Product;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Jobs;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The workbench's entry point. The arguments are files to open. */
public final class Application implements IApplication {
  private static final Integer FAILED = 1;

  @Override
  public Object start(IApplicationContext context) throws IOException {
    List<Path> files =
        files((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Location location = Platform.getInstanceLocation();
    Path workspace = new File(location.getURL().getFile()).toPath();
    OpenRequests requests = new OpenRequests(workspace);
    try {
      if (!location.lock()) {
        requests.send(files);
        System.err.println("afpm: the workbench is open already; see its window.");
        return EXIT_OK;
      }
    } catch (IOException e) {
      return refuse(
          "the workspace "
              + workspace
              + " cannot be used: "
              + UserFiles.reason(e)
              + ". AFPM_WORKSPACE names another folder.");
    }
    try {
      Contributions.installed(); // a workspace may hold views and pages of plug-ins
    } catch (InvalidInputException e) {
      return refuse(e.getMessage());
    }
    Display.setAppName(Product.NAME);
    System.getProperties()
        .putIfAbsent(
            "org.eclipse.swt.internal.gtk.cssFile",
            FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("css/gtk.css"))
                .getPath());
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      return refuse(
          "the window needs a display, and on Linux GTK 3. 'afpm --help' lists the commands, which need neither.");
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(files, requests));
      return EXIT_OK;
    } finally {
      display.dispose();
      location.release();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      Jobs.onUiThread(PlatformUI.getWorkbench()::close);
    }
  }

  /** The arguments that are neither an option of the platform nor the value of one. */
  private static List<Path> files(String[] arguments) {
    return IntStream.range(0, arguments.length)
        .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
        .mapToObj(i -> Path.of(arguments[i]))
        .toList();
  }

  private static Integer refuse(String reason) {
    System.err.println("afpm: " + reason);
    System.setProperty("eclipse.exitdata", ""); // or the launcher adds a report of its own
    return FAILED;
  }
}
