/** Immutable numbers and named results. Results carry the units in which users read them. */
package org.afpm.solver.data;
