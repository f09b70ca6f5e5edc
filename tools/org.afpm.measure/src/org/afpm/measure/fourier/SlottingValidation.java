package org.afpm.measure.fourier;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.geometry.Carter;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.solver.Options;
import org.afpm.solver.Slotting;

/** The slotting models against Carter's closed form. */
public final class SlottingValidation implements Validation {
  @Override
  public String title() {
    return "Slotting";
  }

  @Override
  public String method() {
    return """
        The Carter factor is the reciprocal of the permeance's mean. The reference is Carter's closed form for one deep slot:
        an opening of 2 mm, a gap of 1.5 mm and a pitch of 19.373 mm, as in Tak and Ro (2020). The last rows are the inner
        slice of the example `he`, whose slots are too close for that form: only `sc-multi-slot` sees their neighbours.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    Slotting.Slots distant = new Slotting.Slots(19.373e-3, 2e-3, 30e-3, 1.5e-3);
    Slotting.Slots close = new Slotting.Slots(13.09e-3, 10e-3, 15e-3, 7.5e-3);
    List<String> models = List.of("carter", "sc-slot", "sc-multi-slot");
    return Stream.concat(
            models.stream()
                .map(
                    id ->
                        Comparison.of(
                                "Carter factor, distant slots",
                                id,
                                1.02095,
                                factor(id, distant),
                                "1")
                            .within(0.001)),
            models.stream()
                .map(
                    id ->
                        Comparison.of(
                            "Carter factor, close slots",
                            id,
                            Carter.factor(close.pitch(), close.opening(), close.gap()),
                            factor(id, close),
                            "1")))
        .toList();
  }

  private static double factor(String id, Slotting.Slots slots) {
    return Designs.ENGINE
        .contributions()
        .find(ContributionKind.SLOTTING, id)
        .orElseThrow()
        .permeance(slots, slots.gap() / 2, 64, Options.DEFAULTS)
        .carterFactor();
  }
}
