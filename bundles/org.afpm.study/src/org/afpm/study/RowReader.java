package org.afpm.study;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.afpm.solver.InvalidInputException;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Reads the rows of a results file one by one. A last line that a crash cut off is not among them.
 */
final class RowReader implements AutoCloseable {
  private final Path file;
  private final long length;
  private final CsvReader<CsvRecord> csv;
  private final Iterator<CsvRecord> records;
  private final RowFormat format;
  private long line;

  RowReader(Path file, List<StudyColumn> inputs) throws IOException {
    this.file = file;
    length = wholeLines(file);
    csv =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .detectBomHeader(true)
            .ofCsvRecord(BoundedInputStream.builder().setPath(file).setMaxCount(length).get());
    records = csv.iterator();
    try {
      format =
          cells()
              .map(header -> RowFormat.of(header, inputs).orElseThrow(this::changed))
              .orElse(new RowFormat(inputs, List.of()));
    } catch (InvalidInputException e) {
      csv.close();
      throw e;
    }
  }

  RowFormat format() {
    return format;
  }

  /** The bytes up to the end of the last whole line. */
  long length() {
    return length;
  }

  Optional<StudyRow> next() {
    try {
      return cells().map(format::row);
    } catch (IllegalArgumentException e) {
      throw changed();
    }
  }

  /** The failure for the line that was read last. */
  InvalidInputException changed() {
    return new InvalidInputException(
        file
            + ", line "
            + line
            + ", is not as the study wrote it: another program has changed the file."
            + " Move it away, or replace it by running the study from the start (--restart).");
  }

  private Optional<List<String>> cells() {
    line++;
    try {
      return records.hasNext() ? Optional.of(records.next().getFields()) : Optional.empty();
    } catch (CsvParseException e) {
      throw changed();
    }
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  private static long wholeLines(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer block = ByteBuffer.allocate(8192);
      for (long end = channel.size(); end > 0; end -= block.capacity()) {
        long start = Math.max(0, end - block.capacity());
        for (int i = channel.read(block.clear().limit((int) (end - start)), start); i > 0; i--) {
          if (block.get(i - 1) == '\n') {
            return start + i;
          }
        }
      }
      return 0;
    }
  }
}
