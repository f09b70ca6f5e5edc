package org.afpm.diagnosis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.afpm.io.table.CsvText;
import org.afpm.solver.data.Samples;

/**
 * Voltage traces at equal steps in time.
 *
 * @param source what messages call it, such as its file's name
 * @param step from one sample to the next in s, if the file tells it
 * @param notes what the reader had to assume
 */
public record Recording(
    String source, OptionalDouble step, List<Channel> channels, List<String> notes) {
  /** One trace, in V. */
  public record Channel(Probe probe, Samples volts) {}

  /** Copies the lists. */
  public Recording {
    channels = List.copyOf(channels);
    notes = List.copyOf(notes);
  }

  /** The table that {@link RecordingReader} reads back. */
  public String csv() {
    CsvText csv =
        new CsvText()
            .textRow(
                Stream.concat(
                        Stream.of(step.isPresent() ? "Time (s)" : "Sample"),
                        channels.stream().map(channel -> channel.probe.label() + " (V)"))
                    .toList());
    for (int i = 0; i < channels.get(0).volts.size(); i++) {
      csv.number(i * step.orElse(1), 10);
      for (Channel channel : channels) {
        csv.number(channel.volts.get(i), 7);
      }
      csv.endRow();
    }
    return csv.take();
  }

  List<Probe> probes() {
    return channels.stream().map(Channel::probe).toList();
  }
}
