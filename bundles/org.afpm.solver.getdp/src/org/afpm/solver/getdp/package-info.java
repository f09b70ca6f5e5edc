/** Three-dimensional finite elements through Gmsh and GetDP. */
package org.afpm.solver.getdp;
