package org.afpm.field3d;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.geometry.Cycles;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Phases;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Which positions are solved, and the waveforms that follow from them. They lie at equal steps over
 * one belt of the phases, after which each phase has what another one had.
 */
final class Sweeps {
  /** Three positions cancel the sixth and the twelfth harmonic of a mean. */
  private static final int MEAN_POSITIONS = 3;

  /** A last harmonic of this share of the whole suggests that further ones matter. */
  private static final double UNRESOLVED_SHARE = 0.5;

  private final int count;
  private final Phases phases;
  private final Cycles belt;

  /** The cogging torque's cycles in one belt. */
  private final int cycles;

  /** Twice the winding's axis, in steps. */
  private final double mirror;

  /** Whether the second half of the no-load positions is the mirror image of the first. */
  private final boolean mirrored;

  private final boolean full;
  private final boolean slotted;

  Sweeps(BlockMesh model, int positions, SolveRequest.Scope scope) {
    Machine machine = model.machine();
    phases = machine.phases();
    full = scope == SolveRequest.Scope.FULL;
    slotted = machine.stator().slotted();
    cycles = slotted ? model.symmetry().coggingOrder() / phases.belts() : 1;
    // Without a common factor, the positions also fall on equal steps of one cogging period.
    count =
        full
            ? IntStream.iterate(positions, n -> n + 1)
                .filter(n -> ArithmeticUtils.gcd(n, cycles) == 1)
                .findFirst()
                .orElseThrow()
            : Math.min(MEAN_POSITIONS, positions);
    belt = new Cycles(model.symmetry(), count);
    double belts = 2 * machine.winding().layout().axis() / phases.beltAngle();
    mirror = belts * count;
    boolean lopsided = machine.eccentricity().tilt() != 0 && model.symmetry().sectors() == 1;
    mirrored =
        !lopsided && machine.magnets().skew() == 0 && Math.abs(belts - Math.rint(belts)) < 1e-9;
  }

  List<Position> atNoLoad() {
    return IntStream.range(0, !full ? 0 : mirrored ? count / 2 + 1 : count)
        .mapToObj(k -> new Position(belt.angle(k), Current.ZERO, Position.Extra.NOTHING, List.of()))
        .toList();
  }

  /** Without spots, the positions are for the torque alone. */
  List<Position> at(Current current, List<Spot> spots) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Position(
                    belt.angle(k),
                    current,
                    full && !spots.isEmpty() ? Position.Extra.INDUCTANCE : Position.Extra.NOTHING,
                    spots))
        .toList();
  }

  /** Without slots there is no cogging, and the torque at no load is an error of the mesh. */
  Sweep.Builder noLoad(List<Solved> solved) {
    return Sweep.balanced(phases, linkage(solved))
        .torque((slotted ? cogging(solved) : Harmonics.ZERO).sampleInStepsOf(1));
  }

  /**
   * Takes the no-load positions too, or none, for a cogging torque that is faster than the steps.
   */
  Sweep.Builder load(List<Solved> solved, List<Solved> noLoad) {
    Sweep.Builder sweep = Sweep.balanced(phases, linkage(solved));
    if (full) {
      Harmonics cogging = cogging(noLoad);
      Samples rest = Samples.of(count, k -> solved.get(k).torque() - cogging.value(belt.angle(k)));
      sweep.torque(
          Harmonics.of(rest)
              .repeated(phases.belts())
              .plus(slotted ? cogging : Harmonics.ZERO)
              .sampleInStepsOf(1));
    }
    if (solved.get(0).inductance().isPresent()) {
      sweep.inductance(
          new Inductance(
              Samples.of(count, k -> solved.get(k).inductance().orElseThrow().d()).mean(),
              Samples.of(count, k -> solved.get(k).inductance().orElseThrow().q()).mean()));
    }
    solved.stream()
        .flatMapToDouble(own -> own.zeroSequenceInductance().stream())
        .average()
        .ifPresent(sweep::zeroSequenceInductance);
    return sweep;
  }

  /** Why the torque's swings may be off, if they may. */
  Optional<String> doubt(List<Solved> noLoad, String solver) {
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
            "Too few rotor positions may blur cogging and ripple: this run has %s in 60 electrical degrees. Check them with a higher %s.positions."
                .formatted(count, solver));
  }

  private Samples linkage(List<Solved> solved) {
    Samples known =
        belt.inPhase((k, phase) -> k < solved.size() ? solved.get(k).linkages().get(phase) : 0);
    return Samples.of(
        known.size(),
        i ->
            known.get(
                i % count < solved.size()
                    ? i
                    : Math.floorMod((int) Math.round(mirror) - i, known.size())));
  }

  private Harmonics cogging(List<Solved> solved) {
    double[] torque = new double[count];
    for (int k = 0; k < count; k++) {
      torque[k * cycles % count] =
          k < solved.size() ? solved.get(k).torque() : -solved.get(count - k).torque();
    }
    return Harmonics.of(Samples.of(torque)).repeated(phases.belts() * cycles);
  }
}
