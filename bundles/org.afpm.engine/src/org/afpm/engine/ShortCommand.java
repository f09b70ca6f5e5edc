package org.afpm.engine;

import java.util.List;
import java.util.Set;
import org.afpm.solver.Analysis;

/**
 * A command of its own for a built-in analysis, named by its id. Each option is a flag, and each
 * file that it needs an argument.
 *
 * @param header its line in the list of commands
 * @param arguments what the help calls the design and then each file
 * @param outputs the flags that save tables
 * @param title the lines above the figures, where {file}, {solver}, {seconds}, {summary} and the
 *     key of an option or a word in braces stand for their values
 * @param extras what else it has
 * @param examples for its help
 */
public record ShortCommand(
    String header,
    List<String> arguments,
    List<Output> outputs,
    List<String> title,
    Set<Extra> extras,
    List<String> examples) {
  /** An analysis that has such a command. */
  public interface Owner extends Analysis {
    ShortCommand command();
  }

  /** A flag that saves the table with a key. */
  public record Output(String flag, String table, String help) {}

  /** What only some commands have. */
  public enum Extra {
    /** {@code --plot} draws the main chart. */
    PLOT,
    /** It prints its curves in the place of its figures. */
    PRINTS_CURVES,
    /** A flag of text may be repeated, and its values are then joined by commas. */
    JOINS_REPEATS,
    /** {@code afpm report} has its id as a flag. */
    REPORT_FLAG
  }
}
