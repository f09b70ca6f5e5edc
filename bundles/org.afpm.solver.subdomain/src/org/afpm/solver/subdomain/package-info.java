/** Ni's three-dimensional subdomain field. */
package org.afpm.solver.subdomain;
