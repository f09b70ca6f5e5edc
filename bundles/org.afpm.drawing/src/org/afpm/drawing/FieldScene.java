package org.afpm.drawing;

/**
 * A field as the 3D view shows it.
 *
 * @param solid the field
 * @param cut where it is cut open
 * @param ceiling the flux density of the last colour
 * @param caption the state that was solved, and by which solver
 * @param stale whether the design has changed since
 */
public record FieldScene(
    FieldSolid solid, Cut cut, double ceiling, String caption, boolean stale) {}
