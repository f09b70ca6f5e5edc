package org.afpm.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afpm.charts.ChartTable;
import org.afpm.charts.ResultCharts;
import org.afpm.io.BuiltIn;
import org.afpm.io.Verdict;
import org.afpm.solver.Context;
import org.afpm.solver.Exporter;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.osgi.service.component.annotations.Component;

/** Figures, curves and maps as tables. */
@Component
public final class CsvExporter extends BuiltIn implements Exporter {

  public CsvExporter() {
    super("csv", "Figures, curves and maps as tables", "1.0.0");
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public boolean writesSeveral() {
    return true;
  }

  @Override
  public Output export(Context context, String extension, Progress progress) {
    Result result = context.solve(progress);
    Map<String, String> files = new LinkedHashMap<>(Map.of("", ChartTable.csv(result)));
    ResultCharts.of(result).forEach((key, chart) -> files.put(key, ChartTable.csv(chart)));
    return Output.ofTexts(files, Verdict.sentences(result));
  }
}
