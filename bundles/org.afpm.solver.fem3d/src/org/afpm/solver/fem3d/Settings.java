package org.afpm.solver.fem3d;

import java.util.List;
import java.util.Optional;
import org.afpm.geometry.Symmetry;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.solver.Option;
import org.afpm.solver.SolveRequest;

/** The solver's options, and what they mean for one request. */
record Settings(SolveRequest request) {
  static final String SOLVER = "fem3d";

  static final Option.Real REFINEMENT =
      new Option.Real(
          "refinement",
          "Mesh refinement",
          "Divides all element sizes. The time grows with about its fourth power.",
          "",
          1,
          0.1,
          4);

  static final Option.Real TOLERANCE =
      new Option.Real(
          "tolerance",
          "Tolerance",
          "Refines the mesh further until torque, ripple and cogging are this certain, as a share of the mean torque, or without load of the cogging. 0 refines nothing.",
          "%",
          0,
          0,
          100);

  static final Option.Choice SECTOR =
      new Option.Choice(
          "sector",
          "Modelled part",
          "The smallest sector that repeats, or the whole machine as a check.",
          List.of("smallest", "whole"));

  /** From one mesh to the next. The unknowns grow about 2.5-fold. */
  static final double STEP = 1.4;

  /** With no more sectors than this, a tilt changes the gap too fast along the circle for cones. */
  private static final int FEW_SECTORS = 2;

  /**
   * The same with so few poles, since the flux of each then crosses gaps of very different widths.
   */
  private static final int FEW_POLES = 6;

  double refinement() {
    return request.options().get(REFINEMENT)
        / (request.detail() == SolveRequest.Detail.FINE ? 1 : STEP * STEP);
  }

  /** As a share. */
  double tolerance() {
    return request.options().get(TOLERANCE) / 100;
  }

  BlockMesh mesh(double refinement) {
    return mesh(request.options().get(SECTOR).equals("whole"), refinement);
  }

  BlockMesh mesh(boolean whole, double refinement) {
    return BlockMesh.of(request.machine(), whole ? symmetry().whole() : symmetry(), refinement);
  }

  /** Whether the forces of a tilt are to come from the whole machine, and not from cones. */
  boolean wholeForces() {
    return tilted()
        && request.scope() == SolveRequest.Scope.FULL
        && (request.options().get(SECTOR).equals("whole")
            || symmetry().sectors() <= FEW_SECTORS
            || request.machine().poles() <= FEW_POLES);
  }

  /** For so many sweeps side by side. */
  Memory memory(int sweeps) {
    int chains = sweeps * Gaps.of(request.machine()).size();
    return new Memory(
        refinement ->
            Math.max(
                Memory.bytes(mesh(refinement), chains),
                wholeForces() ? Memory.bytes(mesh(true, refinement), 1) : 0),
        Runtime.getRuntime().maxMemory());
  }

  private Symmetry symmetry() {
    return Symmetry.of(request.machine().winding().layout());
  }

  /** The positions cover one belt of the phases, which a tilt makes unlike the others. */
  Optional<String> doubt() {
    return tilted() && symmetry().sectors() <= FEW_SECTORS
        ? Optional.of(
            "With this winding a tilt makes the phases differ, and adds slower orders to cogging and ripple. fem3d leaves both out of its waveforms; the solver fourier shows them.")
        : Optional.empty();
  }

  private boolean tilted() {
    return request.machine().eccentricity().tilt() != 0;
  }
}
