package org.afpm.ui.rating;

import java.nio.file.Path;
import org.afpm.ui.TransientInput;

/** An analysis of the open design with a file. It is not kept over a restart. */
record AnalysisInput(Path file, Analysis analysis) implements TransientInput {
  @Override
  public String getName() {
    return analysis.name() + ": " + stem();
  }

  String stem() {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public String getToolTipText() {
    return analysis.name() + " of " + file;
  }
}
