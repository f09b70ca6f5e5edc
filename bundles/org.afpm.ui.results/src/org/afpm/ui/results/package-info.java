/** The views of a run, the comparison of two, and the report and export commands. */
package org.afpm.ui.results;
