/** The views and editors of material libraries. */
package org.afpm.ui.materials;
