/** SWT canvases for charts and drawings. They need no workbench. */
package org.afpm.ui.widgets;
