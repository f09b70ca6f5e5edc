/** Nonlinear 3D finite elements with a scalar potential, on the blocks of the construction. */
package org.afpm.solver.fem3d;
