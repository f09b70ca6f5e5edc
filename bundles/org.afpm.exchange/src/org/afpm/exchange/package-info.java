/** What leaves the product or is set beside it: reports, exports, comparisons and measurements. */
package org.afpm.exchange;
