/** The construction as blocks between rings, bands and rows, for the 3D solvers. */
package org.afpm.geometry.mesh;
