package org.afpm.drawing;

/**
 * How the solid is seen.
 *
 * @param yaw the turn about the shaft
 * @param pitch the height of the eye over the rotor's plane
 * @param explosion from 0, assembled, to 1, with rotors and stators drawn apart
 */
public record Camera(double yaw, double pitch, double explosion) {
  public static final Camera HOME = new Camera(0, Math.toRadians(38), 0);

  public Camera turned(double byYaw, double byPitch) {
    return new Camera(
        yaw + byYaw, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + byPitch)), explosion);
  }

  public Camera exploded(double share) {
    return new Camera(yaw, pitch, share);
  }
}
