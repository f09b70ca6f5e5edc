package org.afpm.geometry;

/**
 * A prism along the shaft that stands in each cell of a {@link Disc}.
 *
 * @param role what it is for
 * @param material what it is made of
 * @param plan its face
 * @param z its axial extent, as in {@link Stack}
 * @param lean of a north pole's magnet: from +z to its magnetisation, towards rising θ
 */
public record Member(Role role, Material material, Plan plan, Interval z, double lean) {
  Member(Role role, Material material, Plan plan, Interval z) {
    this(role, material, plan, z, 0);
  }

  /** Its copy in a cell. Poles alternate. */
  public Substance in(int cell) {
    return role == Role.MAGNET ? Substance.magnet(cell, lean) : Substance.of(role);
  }
}
