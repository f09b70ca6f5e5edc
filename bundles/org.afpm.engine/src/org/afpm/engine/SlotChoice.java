package org.afpm.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.afpm.geometry.Symmetry;
import org.afpm.physics.winding.StarOfSlots;
import org.afpm.physics.winding.WindingRequest;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.WindingLayout;

/** Proposes slot counts for a pole count, and the reverse. */
public final class SlotChoice {
  private static final int REACH = 6;

  private SlotChoice() {}

  /** The winding of a topology; a span of 0 asks for the usual one. */
  public static WindingRequest request(
      Topology topology, int slots, int poles, int layers, int span) {
    if (topology == Topology.TORUS_NN) {
      return new WindingRequest(slots, poles, 1, WindingRequest.TOROIDAL);
    }
    return span == 0 && topology != Topology.YASA
        ? WindingRequest.withUsualSpan(slots, poles, layers)
        : new WindingRequest(slots, poles, layers, Math.max(1, span));
  }

  /** The places for coil sides of a stator without slots: a single layer has two for a coil. */
  static int places(Topology topology, int coils, int layers) {
    return topology == Topology.TORUS_NN || layers == 2 ? coils : 2 * coils;
  }

  /** The slot counts that can be wound for the poles, the best first. */
  public static List<Integer> ranked(
      Topology topology, int poles, int layers, int span, boolean slotted) {
    double ratio = slotsPerPole(topology, layers, span, slotted);
    int nearest = 3 * (int) Math.round(Math.min(WindingRequest.MAX_SLOTS, ratio * poles) / 3);
    return ranked(nearest, 3, ratio, slots -> request(topology, slots, poles, layers, span));
  }

  /** The pole counts that suit the slots, the best first. */
  static List<Integer> rankedPoles(
      Topology topology, int slots, int layers, int span, boolean slotted) {
    double ratio = slotsPerPole(topology, layers, span, slotted);
    int nearest = 2 * (int) Math.round(Math.min(WindingRequest.MAX_POLES, slots / ratio) / 2);
    return ranked(nearest, 2, ratio, poles -> request(topology, slots, poles, layers, span));
  }

  /** How well a layout suits a topology; the higher the better. */
  public static double score(Topology topology, WindingLayout layout, int span, boolean slotted) {
    return score(layout, slotsPerPole(topology, layout.layers(), span, slotted));
  }

  private static double slotsPerPole(Topology topology, int layers, int span, boolean slotted) {
    if (topology == Topology.TORUS_NN) {
      return 3;
    }
    if (span > 1) {
      return span;
    }
    // Air coils are best wider than a pole, since their turns lie inside the outline.
    return slotted ? 1.2 : layers == 1 ? 1.5 : 0.75;
  }

  private static List<Integer> ranked(
      int nearest, int step, double ratio, IntFunction<WindingRequest> request) {
    Map<Integer, Double> scores = new TreeMap<>();
    for (int i = -REACH; i <= REACH; i++) {
      int count = nearest + i * step;
      StarOfSlots.find(request.apply(count))
          .ifPresent(layout -> scores.put(count, score(layout, ratio)));
    }
    return scores.keySet().stream()
        .sorted(Comparator.comparingDouble(count -> -scores.get(count)))
        .toList();
  }

  /** A high winding factor, the usual ratio, and symmetry, which balances the pull. */
  private static double score(WindingLayout layout, double ratio) {
    return layout.factor(layout.polePairs())
        - 0.4 * Math.abs(Math.log(layout.slots() / (2 * ratio * layout.polePairs())))
        - 0.12 / Symmetry.of(layout).sectors();
  }
}
