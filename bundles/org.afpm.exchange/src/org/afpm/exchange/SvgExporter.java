package org.afpm.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afpm.charts.Pictures;
import org.afpm.charts.ResultCharts;
import org.afpm.charts.Theme;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.io.BuiltIn;
import org.afpm.io.Verdict;
import org.afpm.solver.Context;
import org.afpm.solver.Exporter;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.osgi.service.component.annotations.Component;

/** Drawings and charts. */
@Component
public final class SvgExporter extends BuiltIn implements Exporter {
  private static final int WIDTH = 640;
  private static final int CHART_HEIGHT = 400;

  public SvgExporter() {
    super("svg", "Drawings and charts", "1.0.0");
  }

  @Override
  public List<String> extensions() {
    return List.of("svg");
  }

  @Override
  public boolean writesSeveral() {
    return true;
  }

  @Override
  public Output export(Context context, String extension, Progress progress) {
    Result result = context.solve(progress);
    Map<String, String> files = new LinkedHashMap<>();
    for (View view : View.values()) {
      files.put(
          view.label().toLowerCase(Locale.ROOT),
          Pictures.svg(Drawing.of(context.machine(), view), WIDTH, WIDTH, Theme.LIGHT));
    }
    ResultCharts.of(result)
        .forEach(
            (key, chart) -> files.put(key, Pictures.svg(chart, WIDTH, CHART_HEIGHT, Theme.LIGHT)));
    return Output.ofTexts(files, Verdict.sentences(result));
  }
}
