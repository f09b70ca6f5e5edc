package org.afpm.measure.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;

/** The solvers {@code mec} and {@code subdomain} against {@code slice-fem} on random designs. */
public final class SpreadValidation implements Validation {
  /** The paper of {@code subdomain} takes the iron as ideal. */
  public static final String LINEAR = "stator.material=linear:5000 rotor.material=linear:5000";

  private static final int DESIGNS = 40;
  private static final long SEED = 2020;
  private static final double AIM = 5;
  private static final List<String> HELD =
      List.of("fluxLinkage.fundamental", "airGapFluxDensity.fundamental", "torque.mean");
  private static final List<String> SHOWN = List.of("axialForce", "inductance.d", "inductance.q");

  @Override
  public String title() {
    return "`mec` and `subdomain` against `slice-fem` on random designs";
  }

  @Override
  public String method() {
    return """
        `RandomDesigns` in `tools/org.afpm.measure` draws %s designs for each solver from a fixed \
        seed: all topologies, 60 to 400 mm across, open and half-closed slots and none. For `mec` \
        they have real steels and surface magnets of every shape, with or without back iron. For \
        `subdomain` they have linear iron, inset rotors of all four arrangements, and a current \
        that leads by 20°, so that reluctance torque counts. The reference is `slice-fem`, which \
        shares the end model with `mec` but not with `subdomain`. A design is in range if the \
        solver does not warn of it. The inductances differ most for toroidal and long end turns, \
        which the instant solvers take from a closed form and `slice-fem` from its end model.
        """
        .formatted(DESIGNS);
  }

  @Override
  public List<Comparison> comparisons() {
    RandomDesigns spread = new RandomDesigns(SEED);
    List<Comparison> rows = new ArrayList<>(rows("mec", () -> spread.next(""), "loss.core"));
    rows.addAll(rows("subdomain", () -> spread.nextInset(LINEAR + " operation.currentAngle=20")));
    return rows;
  }

  private static List<Comparison> rows(String solver, Supplier<Design> designs, String... more) {
    Map<Boolean, List<Spreads.Pair>> warned =
        Stream.generate(designs)
            .limit(DESIGNS)
            .map(design -> Spreads.Pair.of(design, solver))
            .collect(Collectors.partitioningBy(Spreads.Pair::warned));
    List<Comparison> rows = new ArrayList<>();
    HELD.forEach(key -> rows.add(Spreads.worst(warned.get(false), "in range", key).within(AIM)));
    Stream.concat(SHOWN.stream(), Stream.of(more))
        .forEach(key -> rows.add(Spreads.worst(warned.get(false), "in range", key)));
    if (!warned.get(true).isEmpty()) {
      rows.add(Spreads.worst(warned.get(true), "with a warning", HELD.get(0)));
    }
    return rows;
  }
}
