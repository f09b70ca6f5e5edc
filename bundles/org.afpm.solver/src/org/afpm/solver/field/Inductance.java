package org.afpm.solver.field;

/** The incremental inductances of the d and the q axis at a working point, in H. */
public record Inductance(double d, double q) {}
