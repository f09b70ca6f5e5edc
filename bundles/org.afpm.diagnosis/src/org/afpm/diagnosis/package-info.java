/** Finds an eccentric rotor's fault from measured back-EMF traces. */
package org.afpm.diagnosis;
