package org.afpm.solver.machine;

/** The bearings' bore diameter, their coefficient of friction, and the outside load in N. */
public record Bearings(double bore, double friction, double load) {}
