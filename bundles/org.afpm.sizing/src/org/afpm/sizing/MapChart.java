package org.afpm.sizing;

import org.afpm.charts.Chart;
import org.afpm.charts.Surface;
import org.afpm.charts.Trace;
import org.afpm.physics.map.MapResults;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Series;

/** The efficiency map as it is usually drawn: contours under the peak and the continuous torque. */
public final class MapChart {
  private MapChart() {}

  /** Takes the result of {@link MapResults}. */
  public static Chart of(Result map) {
    Trace envelope = Trace.of(map.series().get(MapResults.ENVELOPE));
    Series lasting = map.series().get(MapResults.CONTINUOUS);
    return Chart.of(Surface.contoured(map.maps().get(MapResults.EFFICIENCY)).under(envelope))
        .with(envelope.coloured(Trace.INK))
        .with(
            Trace.of(
                    lasting.label(), Trace.Style.DASHED, lasting.x().values(), lasting.y().values())
                .coloured(Trace.INK));
  }
}
