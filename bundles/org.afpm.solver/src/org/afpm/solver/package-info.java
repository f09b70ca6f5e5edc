/**
 * The plug-in API: what a contribution implements, and what it is handed.
 *
 * <p>Everything is SI, with temperatures in °C and angles in radians. Contributions are stateless,
 * thread-safe and deterministic. Records that the product hands to a plug-in may gain components in
 * a minor release, so a plug-in reads them and does not construct them.
 */
package org.afpm.solver;
