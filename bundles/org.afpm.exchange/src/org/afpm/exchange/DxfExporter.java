package org.afpm.exchange;

import java.util.List;
import java.util.Map;
import org.afpm.io.BuiltIn;
import org.afpm.solver.Context;
import org.afpm.solver.Exporter;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/** Outlines of laminations, magnets and coils. */
@Component
public final class DxfExporter extends BuiltIn implements Exporter {

  public DxfExporter() {
    super("dxf", "Outlines of laminations, magnets and coils", "1.0.0");
  }

  @Override
  public List<String> extensions() {
    return List.of("dxf");
  }

  @Override
  public Output export(Context context, String extension, Progress progress) {
    return Output.ofTexts(
        Map.of("", Dxf.of(context.machine())), centringNotices(context.machine()));
  }

  static List<String> centringNotices(Machine machine) {
    return machine.eccentricity().centred()
        ? List.of()
        : List.of("The export shows the rotor in its true place, without the eccentricity.");
  }
}
