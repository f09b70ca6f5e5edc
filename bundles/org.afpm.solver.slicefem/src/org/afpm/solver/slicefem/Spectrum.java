package org.afpm.solver.slicefem;

/** A potential along a line as the sum of {@code 2·Re(a·exp(i·k·x))} over a gap's wavenumbers. */
record Spectrum(double[] re, double[] im) {
  Spectrum(int size) {
    this(new double[size], new double[size]);
  }
}
