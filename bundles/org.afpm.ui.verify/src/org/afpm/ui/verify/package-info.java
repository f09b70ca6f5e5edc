/** "Verify in 3D": a design's fast result beside that of 3D finite elements. */
package org.afpm.ui.verify;
