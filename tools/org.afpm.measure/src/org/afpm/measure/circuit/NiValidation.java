package org.afpm.measure.circuit;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.solver.data.Samples;

/** Ni's three rotors against the paper's values, and the two solvers against each other. */
public final class NiValidation implements Validation {
  private static final List<String> KEYS =
      List.of(
          "airGapFluxDensity.fundamental",
          "airGapFluxDensity.thd",
          "backEmf.fundamental",
          "backEmf.thd",
          "torque.mean");

  /** An example with the paper's values for the keys, from its Tables 3 to 5. */
  private record Rotor(String name, String example, Samples published) {}

  private static final List<Rotor> ROTORS =
      List.of(
          new Rotor(
              "Conventional", "ni-conventional", Samples.of(0.74, 45.51, 31.02, 17.12, 1.075)),
          new Rotor("Hat", "ni-hat", Samples.of(0.62, 34.69, 26.23, 12.33, 0.885)),
          new Rotor("T", "ni", Samples.of(0.87, 34.52, 36.53, 11.63, 1.187)));

  @Override
  public String title() {
    return "Ni's inset rotors";
  }

  @Override
  public String method() {
    return """
        The machines are `examples/ni*.afpm` with linear iron. The paper gives no magnet heights, \
        so one set is assumed for all: middle pieces of 4 mm and side pieces of 2 mm for Hat and T, \
        and 2.806 mm for the conventional rotor, which is the same volume.

        All three rotors have three-segment Halbach poles; the conventional one's pieces are of one height. \
        **The paper's ranking reproduces only in part:** Hat comes last, but the conventional rotor is ahead of T, \
        where the paper has it 15 % behind. Its values do not reproduce either, and no input here was \
        tuned to reach them. Beside the heights, these are unknown or differ: the slots; the side angle and \
        middle arc of the Hat and the conventional rotor, for which we take the T's; and the current, as the paper's \
        three torques imply three different ones. The paper reads the field at the stator's face \
        and we at mid-gap, and its fringing factor is not ours. The rows with an aim have \
        `slice-fem` as their reference.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> paper = new ArrayList<>();
    List<Comparison> solvers = new ArrayList<>();
    for (Rotor rotor : ROTORS) {
      Spreads.Pair pair =
          Spreads.Pair.of(Designs.example(rotor.example, SpreadValidation.LINEAR), "subdomain");
      for (int i = 0; i < KEYS.size(); i++) {
        String key = KEYS.get(i);
        paper.add(
            Comparison.of(
                rotor.name + ", against the paper: `" + key + "`",
                "subdomain",
                rotor.published.get(i),
                pair.own().value(key),
                pair.own().scalars().get(key).unit()));
        if (!key.endsWith("thd")) {
          solvers.add(pair.compare(rotor.name + ", against slice-fem", key).within(5));
        }
      }
    }
    paper.addAll(solvers);
    return paper;
  }
}
