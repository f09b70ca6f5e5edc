package org.afpm.solver;

/** A contribution with the option values that the design gives it. */
public record Configured<T extends Contribution>(T contribution, Options options) {}
