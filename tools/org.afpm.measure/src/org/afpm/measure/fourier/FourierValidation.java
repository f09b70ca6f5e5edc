package org.afpm.measure.fourier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;

/**
 * The solver {@code fourier} against a closed form, 3D finite elements, and {@code slice-fem} on
 * random machines.
 */
public final class FourierValidation implements Validation {
  private static final String LINKAGE = "fluxLinkage.fundamental";
  private static final String LINEAR =
      " solver.saturation=none solver.leakage=none solver.slices=3";
  private static final int DESIGNS = 40;

  @Override
  public String title() {
    return "The solver `fourier`";
  }

  @Override
  public String method() {
    return """
        The first rows are the 3D values of the papers' machines; `fourier` gives no leakage coefficient, and warns of saturation in some. Then come the examples
        `guo` and `he` with linear steel against `slice-fem` on a mesh three times finer than its default, for each slot model,
        and for the paper's own `fourier.slots=product`. Last are the worst of %s seeded random machines of all topologies against
        `slice-fem`: with linear steel, and with saturating steel among those for which `fourier` gives no warning.
        """
        .formatted(DESIGNS);
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    ReferenceCase.papers()
        .forEach(each -> rows.addAll(each.without("leakageCoefficient").against("fourier")));
    for (String example : List.of("guo", "he")) {
      Result reference =
          Designs.run(
              Designs.example(
                  example,
                  "solver.id=slice-fem slice-fem.refinement=3 slice-fem.positions=24"
                      + LINEAR
                      + " solver.slices=6"));
      for (String variant :
          List.of(
              "", "fourier.slots=product", "solver.slotting=sc-slot", "solver.slotting=carter")) {
        Result ours =
            Designs.run(
                Designs.example(
                    example, "solver.id=fourier " + variant + LINEAR + " solver.slices=6"));
        String subject = "`" + example + "`" + (variant.isEmpty() ? "" : ", `" + variant + "`");
        Comparison linkage = compare(subject, LINKAGE, reference, ours);
        rows.add(variant.contains("product") ? linkage : linkage.within(5));
        if (!variant.contains("carter")) {
          rows.add(compare(subject, "cogging.peakToPeak", reference, ours));
        }
        if (variant.isEmpty()) {
          Stream.of("torque.mean", "inductance.d", "axialForce")
              .forEach(key -> rows.add(compare(subject, key, reference, ours)));
        }
      }
    }
    rows.addAll(worstOfRandom("Random, linear", LINEAR, DESIGNS));
    rows.addAll(
        worstOfRandom("Random, saturating", "solver.leakage=none solver.slices=3", DESIGNS));
    return rows;
  }

  /**
   * For each of some results, the worst of the random designs that get no warning from the solver.
   */
  public static List<Comparison> worstOfRandom(String name, String settings, int count) {
    RandomDesigns designs = new RandomDesigns(2016);
    Map<String, Comparison> worst = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      Design design = designs.next(settings);
      Simulation simulation = Designs.ENGINE.prepare(design, "fourier");
      if (simulation
          .solve(
              SolveRequest.Scope.MEANS,
              List.of(simulation.machine().operation().current()),
              Progress.NONE)
          .extras()
          .warnings()
          .isEmpty()) {
        Result ours = simulation.run(false, Progress.NONE).result();
        Result reference = Designs.run(design);
        for (String key :
            List.of(LINKAGE, "torque.mean", "axialForce", "inductance.d", "inductance.q")) {
          worst.merge(
              key,
              compare(name + ", worst", key, reference, ours),
              (a, b) -> Math.abs(a.error()) > Math.abs(b.error()) ? a : b);
        }
      }
    }
    worst.put(LINKAGE, worst.get(LINKAGE).within(5));
    return List.copyOf(worst.values());
  }

  private static Comparison compare(String subject, String key, Result reference, Result ours) {
    return Comparison.of(
        subject + ": `" + key + "`",
        "fourier",
        reference.value(key),
        ours.value(key),
        ours.scalars().get(key).unit());
  }
}
