package org.afpm.solver.fem3d;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.afpm.field3d.Chain;
import org.afpm.field3d.Position;
import org.afpm.field3d.Solved;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;

/** The chains of all {@link Gaps}, whose mean is the machine. */
record Cases(List<Newton> chains) implements Chain {
  @Override
  public Solved solve(Position position, Progress progress) {
    List<Solved> all = chains.stream().map(chain -> chain.solve(position, progress)).toList();
    Solved first = all.get(0);
    ToDoubleFunction<ToDoubleFunction<Solved>> mean =
        value -> all.stream().mapToDouble(value).average().orElseThrow();
    return new Solved(
        Samples.of(
            first.linkages().size(), phase -> mean.applyAsDouble(own -> own.linkages().get(phase))),
        mean.applyAsDouble(Solved::torque),
        first
            .inductance()
            .map(
                any ->
                    new Inductance(
                        mean.applyAsDouble(own -> own.inductance().orElseThrow().d()),
                        mean.applyAsDouble(own -> own.inductance().orElseThrow().q()))),
        all.stream().flatMapToDouble(own -> own.zeroSequenceInductance().stream()).average(),
        first.figures().keySet().stream()
            .collect(
                Collectors.toMap(
                    key -> key, key -> mean.applyAsDouble(own -> own.figures().get(key)))),
        all.stream().flatMap(own -> own.readings().stream()).toList(),
        all.stream().mapToInt(Solved::steps).sum());
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}
