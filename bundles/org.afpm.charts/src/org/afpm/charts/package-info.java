/** Charts as immutable values, and pictures as PNG and SVG. No type of the chart library leaks. */
package org.afpm.charts;
