package org.afpm.ui;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.afpm.engine.Engine;
import org.afpm.materials.Libraries;
import org.afpm.project.RunStore;
import org.afpm.solver.InvalidInputException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** Joins the workspace's projects with the plain files that the rest of the product works on. */
public final class Projects {
  /** The project that takes a first machine. */
  public static final String DEFAULT_NAME = "My machines";

  /** Each reads its files again only when they have changed. */
  private static final Map<Path, Libraries> LIBRARIES = new ConcurrentHashMap<>();

  private Projects() {}

  /** The engine with the material libraries of a folder. Any thread may ask. */
  public static Engine engine(Path folder) {
    // The materials view reports a library that cannot be read.
    return Engine.standard()
        .using(
            LIBRARIES.computeIfAbsent(
                folder, unused -> new Libraries(folder, List.of(), skipped -> {})));
  }

  /** Where a new file belongs: the selected folder, that of the editor, or the default project. */
  public static Path currentFolder() {
    return selectedFolder()
        .orElseGet(() -> open(DEFAULT_NAME, Optional.empty()).getLocation().toPath());
  }

  /** The folder of the selection or of the editor in front, if there is either. */
  public static Optional<Path> selectedFolder() {
    IWorkbenchPage page = Editors.page();
    return selectedFiles(page.getSelection()).stream()
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(page.getActiveEditor())
                    .map(IEditorPart::getEditorInput)
                    .filter(Editors::isFile)
                    .map(Editors::file))
        .map(path -> Files.isDirectory(path) ? path : RunStore.of(path).designs())
        .filter(Files::isDirectory);
  }

  /** The files and folders in a selection of the project explorer or the run history. */
  public static List<Path> selectedFiles(ISelection selection) {
    if (!(selection instanceof IStructuredSelection items)) {
      return List.of();
    }
    return items.stream()
        .map(
            item ->
                item instanceof IResource resource && resource.getLocation() != null
                    ? resource.getLocation().toPath()
                    : Adapters.adapt(item, Path.class))
        .filter(Objects::nonNull)
        .toList();
  }

  /** A file that does not exist yet, named as nearly as possible as asked. */
  public static Path freeFile(Path folder, String name, String extension) {
    Path file = file(folder, name, extension);
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = file(folder, name + "-" + number, extension);
    }
    return file;
  }

  /** The project of that name, created if need be, in the given folder or else in the workspace. */
  public static IProject open(String name, Optional<Path> location) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject(name);
    try {
      if (!project.exists()) {
        IProjectDescription description = workspace.newProjectDescription(name);
        location
            .map(IPath::fromPath)
            .filter(folder -> !folder.equals(workspace.getRoot().getLocation().append(name)))
            .ifPresent(description::setLocation);
        project.create(description, null);
      }
      project.open(null);
      return project;
    } catch (CoreException e) {
      throw new InvalidInputException(
          "The project " + name + " cannot be created: " + e.getMessage(), e);
    }
  }

  /** The workspace's handle for a file that lies in an open project. */
  public static Optional<IFile> resource(Path file) {
    return Optional.ofNullable(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .getFileForLocation(IPath.fromPath(file.toAbsolutePath().normalize())))
        .filter(found -> found.getProject().isOpen());
  }

  /** Tells the workspace that a file or folder was written or deleted. */
  public static void refresh(Path file) {
    IResource changed =
        Files.isDirectory(file) ? container(file).orElse(null) : resource(file).orElse(null);
    try {
      if (changed != null) {
        changed.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    } catch (CoreException e) {
      ILog.of(Projects.class).log(e.getStatus());
    }
  }

  /** Calls the listener, on any thread, after each change until the owner is disposed. */
  public static void onChange(Control owner, IResourceChangeListener listener) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    owner.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
  }

  /**
   * A file in the folder, with a hyphen for each character of the name that some system forbids.
   */
  public static Path file(Path folder, String name, String extension) {
    return folder.resolve(name.strip().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + extension);
  }

  /** The workspace's handle for a folder that lies in it. */
  public static Optional<IContainer> container(Path folder) {
    return Optional.ofNullable(
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getContainerForLocation(IPath.fromPath(folder.toAbsolutePath())));
  }
}
