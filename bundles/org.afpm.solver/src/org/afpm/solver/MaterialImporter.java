package org.afpm.solver;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.afpm.solver.material.MaterialData;

/**
 * Reads materials from one format of file. Its options are offered by the import command and
 * wizard.
 */
public interface MaterialImporter extends Contribution {
  /**
   * One file to read.
   *
   * @param name for messages, and for a material that the content does not name
   * @param content the file's bytes, read-only
   * @param text the same, decoded from whichever common encoding it has
   * @param warnings takes a sentence on each part of the file that is left out
   */
  record Request(
      String name, ByteBuffer content, String text, Options options, Consumer<String> warnings) {
    /** A view of its own for each caller, so that reading it moves no shared position. */
    @Override
    public ByteBuffer content() {
      return content.asReadOnlyBuffer();
    }
  }

  /** Whether the content is in this format. It is asked of every file, so it has to be quick. */
  boolean recognises(Request request);

  /**
   * The file's materials as it states them. The product sorts the points, checks the physics and
   * tells steels, magnets and conductors apart.
   *
   * @throws InvalidInputException if the file is damaged, or unclear without an option
   */
  List<MaterialData> read(Request request);
}
