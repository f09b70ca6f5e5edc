package org.afpm.solver.getdp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Which positions are solved, and the waveforms that follow from them. They lie at equal steps over
 * 60 electrical degrees, after which each phase has what the next one had, with the sign changed.
 */
final class Sweeps {
  /** Three positions cancel the sixth and the twelfth harmonic of a mean. */
  private static final int MEAN_POSITIONS = 3;

  /** A last harmonic of this share of the whole suggests that further ones matter. */
  private static final double UNRESOLVED_SHARE = 0.5;

  private final int count;

  /** The cogging torque's cycles in 60 electrical degrees. */
  private final int cycles;

  /** Twice the winding's axis, in steps. */
  private final double mirror;

  /** Whether the second half of the no-load positions is the mirror image of the first. */
  private final boolean mirrored;

  private final boolean full;
  private final boolean slotted;

  Sweeps(Model model, Settings settings, SolveRequest.Scope scope) {
    Machine machine = model.machine();
    full = scope == SolveRequest.Scope.FULL;
    slotted = machine.stator().slotted();
    cycles = slotted ? model.symmetry().coggingOrder() / 6 : 1;
    // Without a common factor, the positions also fall on equal steps of one cogging period.
    count =
        full
            ? IntStream.iterate(settings.positions(), n -> n + 1)
                .filter(n -> ArithmeticUtils.gcd(n, cycles) == 1)
                .findFirst()
                .orElseThrow()
            : Math.min(MEAN_POSITIONS, settings.positions());
    double sixths = 6 * machine.winding().layout().axis() / Math.PI;
    mirror = sixths * count;
    mirrored = machine.magnets().skew() == 0 && Math.abs(sixths - Math.rint(sixths)) < 1e-9;
  }

  List<Position> atNoLoad() {
    return IntStream.range(0, !full ? 0 : mirrored ? count / 2 + 1 : count)
        .mapToObj(k -> new Position(angle(k), Current.ZERO, Position.Extra.NOTHING, List.of()))
        .toList();
  }

  List<Position> at(Current current, List<Spot> spots) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Position(
                    angle(k),
                    current,
                    full ? Position.Extra.INDUCTANCE : Position.Extra.NOTHING,
                    spots))
        .toList();
  }

  private double angle(int step) {
    return Math.PI / 3 * step / count;
  }

  /** Without slots there is no cogging, and the torque at no load is an error of the mesh. */
  Sweep noLoad(List<Solved> solved) {
    return Sweep.balanced(linkage(solved))
        .torque((slotted ? cogging(solved) : Harmonics.ZERO).sampleInStepsOf(1))
        .build();
  }

  /**
   * Takes the no-load positions too, or none, for a cogging torque that is faster than the steps.
   */
  Sweep.Builder load(List<Solved> solved, List<Solved> noLoad) {
    Sweep.Builder sweep = Sweep.balanced(linkage(solved));
    if (full) {
      Harmonics cogging = cogging(noLoad);
      Samples rest = Samples.of(count, k -> solved.get(k).torque() - cogging.value(angle(k)));
      sweep.torque(
          Harmonics.of(rest)
              .repeated(6)
              .plus(slotted ? cogging : Harmonics.ZERO)
              .sampleInStepsOf(1));
      sweep.inductance(
          new Inductance(
              Samples.of(count, k -> solved.get(k).inductance().orElseThrow().d()).mean(),
              Samples.of(count, k -> solved.get(k).inductance().orElseThrow().q()).mean()));
    }
    return sweep;
  }

  /** Why the torque's swings may be off, if they may. */
  Optional<String> doubt(List<Solved> noLoad) {
    if (!full) {
      return Optional.empty();
    }
    Harmonics cogging = cogging(noLoad);
    boolean resolved =
        count > 4
            && (!slotted
                || cogging.amplitude(cogging.highestOrder()) < UNRESOLVED_SHARE * cogging.rms());
    return resolved
        ? Optional.empty()
        : Optional.of(
            "Too few rotor positions may blur cogging and ripple: this run has %s in 60 electrical degrees. Check them with a higher getdp.positions."
                .formatted(count));
  }

  private Samples linkage(List<Solved> solved) {
    return Samples.of(
        6 * count,
        i -> {
          int known =
              i % count < solved.size()
                  ? i
                  : Math.floorMod((int) Math.round(mirror) - i, 6 * count);
          int sixth = known / count;
          return (sixth % 2 == 0 ? 1 : -1) * solved.get(known % count).linkages().get(sixth % 3);
        });
  }

  private Harmonics cogging(List<Solved> solved) {
    double[] torque = new double[count];
    for (int k = 0; k < count; k++) {
      torque[k * cycles % count] =
          k < solved.size() ? solved.get(k).torque() : -solved.get(count - k).torque();
    }
    return Harmonics.of(Samples.of(torque)).repeated(6 * cycles);
  }
}
