/** The whole machine as plain shapes in metres, for drawings and exports alike. */
package org.afpm.geometry.solid;
