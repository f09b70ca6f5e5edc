package org.afpm.measure.circuit;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.measure.field.ReferenceCase;

/** The solver {@code mec} against converged 3D values. */
public final class CircuitValidation implements Validation {
  private static final double AIM = 5;

  @Override
  public String title() {
    return "`mec` against 3D at no load";
  }

  @Override
  public String method() {
    return """
        The machines and references are those of the two sections on 3D at no load, with the \
        default leakage model. The aim holds for the fluxes of unsaturated machines. \
        `mec, published` is `mec.circuit=published`, the circuit as \
        Tak and Ro print it.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    for (ReferenceCase machine : ReferenceCase.papers()) {
      machine.against("mec").forEach(row -> rows.add(isFlux(row) ? row.within(AIM) : row));
    }
    for (ReferenceCase machine : ReferenceCase.hard()) {
      boolean saturated = machine.name().contains("saturated");
      fluxes(machine).forEach(row -> rows.add(saturated ? row : row.within(AIM)));
    }
    for (ReferenceCase machine : ReferenceCase.papers()) {
      for (Comparison row : fluxes(machine.with("mec.circuit=published"))) {
        rows.add(
            Comparison.of(
                row.subject(), "mec, published", row.reference(), row.value(), row.unit()));
      }
    }
    return rows;
  }

  private static List<Comparison> fluxes(ReferenceCase machine) {
    return machine.against("mec").stream().filter(row -> row.unit().equals("Wb")).toList();
  }

  private static boolean isFlux(Comparison row) {
    return row.unit().equals("Wb") || row.unit().equals("T");
  }
}
