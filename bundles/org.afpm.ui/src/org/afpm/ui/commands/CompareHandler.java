package org.afpm.ui.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Compares the two selected designs or runs, or asks which to compare. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    List<Path> selected =
        Projects.selectedFiles(HandlerUtil.getCurrentSelection(event)).stream()
            .filter(CompareDialog::isComparable)
            .toList();
    Optional<ComparisonInput> input =
        selected.size() == 2
            ? Optional.of(olderFirst(selected))
            : new CompareDialog(HandlerUtil.getActiveShell(event), selected).ask();
    input.ifPresent(pair -> Editors.open(pair, ComparisonInput.EDITOR));
    return null;
  }

  private static ComparisonInput olderFirst(List<Path> pair) {
    List<Path> sorted =
        pair.stream()
            .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
            .toList();
    return new ComparisonInput(sorted.get(0), sorted.get(1));
  }
}
