package org.afpm.physics;

import org.afpm.solver.data.Result;

/** A finished run: the solver's id and version, the time that the solve took, and the result. */
public record Run(String solver, String version, double seconds, Result result) {}
