/** Pictures of a machine, to scale: faces, sections, a shaded solid and the winding. */
package org.afpm.drawing;
