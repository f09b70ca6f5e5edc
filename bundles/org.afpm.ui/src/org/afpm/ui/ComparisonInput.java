package org.afpm.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.afpm.engine.Engine;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.solver.Progress;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PlatformUI;

/** Two designs or stored runs to be shown side by side. It survives a restart. */
public record ComparisonInput(Path first, Path second)
    implements IEditorInput, IPersistableElement {
  /** The editor that shows it. */
  public static final String EDITOR = "org.afpm.ui.results.comparison";

  /** Reads a stored run, or solves a design as its editor has it. Call it in a job. */
  public static ShownRun load(Path file, Progress progress) {
    Engine engine = Projects.engine(RunStore.of(file).designs());
    if (RunStore.isRun(file)) {
      return ShownRun.of(RunFormat.read(file), engine.contributions());
    }
    Design design =
        PlatformUI.getWorkbench()
            .getDisplay()
            .<Optional<Design>, RuntimeException>syncCall(
                () -> ActiveDesign.of(file).map(DesignSession::solvable))
            .orElseGet(() -> engine.pinned(ModelFormat.DESIGN.read(file)));
    return new ShownRun(
        file.getFileName().toString(),
        design,
        engine.prepare(design).run(false, progress),
        Optional.empty());
  }

  @Override
  public String getName() {
    return "Comparison";
  }

  @Override
  public String getToolTipText() {
    return first.getFileName() + " and " + second.getFileName();
  }

  @Override
  public boolean exists() {
    return Files.exists(first) && Files.exists(second);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.COMPARE.descriptor();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }

  @Override
  public String getFactoryId() {
    return "org.afpm.ui.comparisonInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("first", first.toString());
    memento.putString("second", second.toString());
  }

  /** Restores the input after a restart. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new ComparisonInput(
          Path.of(memento.getString("first")), Path.of(memento.getString("second")));
    }
  }
}
