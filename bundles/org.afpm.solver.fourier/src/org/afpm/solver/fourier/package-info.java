/** Guo's Fourier field, with eccentricity. */
package org.afpm.solver.fourier;
