package org.afpm.engine;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar of the plug-in folder, as the product found it.
 *
 * @param jar the file
 * @param contributions the ids that it adds, and perhaps {@link #WINDOW}
 * @param problems why all or a part of it is not used, each a sentence that names the jar
 */
public record Plugin(Path jar, List<String> contributions, List<String> problems) {
  /** Stands among the ids for a jar's views and pages. */
  public static final String WINDOW = "(window)";

  public Plugin {
    contributions = List.copyOf(contributions);
    problems = List.copyOf(problems);
  }
}
