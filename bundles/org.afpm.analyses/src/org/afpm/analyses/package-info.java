/**
 * The built-in analyses. The physics of maps and cycles is that of {@code org.afpm.physics.map}.
 */
package org.afpm.analyses;
