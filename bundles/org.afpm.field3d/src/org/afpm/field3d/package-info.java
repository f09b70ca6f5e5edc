/** What the 3D solvers share: which fields are solved, where they are read, and what follows. */
package org.afpm.field3d;
