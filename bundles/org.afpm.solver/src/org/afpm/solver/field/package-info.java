/** What field solvers and leakage models return. */
package org.afpm.solver.field;
