/** Materials as solvers see them. */
package org.afpm.solver.material;
