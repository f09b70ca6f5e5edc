/** Tak's magnetic equivalent circuit. */
package org.afpm.solver.mec;
