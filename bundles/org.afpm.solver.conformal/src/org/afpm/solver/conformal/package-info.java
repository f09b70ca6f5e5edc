/** Slot permeances from conformal maps. */
package org.afpm.solver.conformal;
