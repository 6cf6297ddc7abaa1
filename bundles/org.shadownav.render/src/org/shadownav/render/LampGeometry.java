package org.shadownav.render;

/**
 * The directions from a point of the ground to the lamp and to one camera, and the light that
 * arrives there. They change slowly along a row of the picture, so a few neighbouring pixels share
 * them.
 */
final class LampGeometry {
  /** The lamp's axis is this many radians below level, and lights the far ground best. */
  private static final double DIP = 0.07;

  private final CameraRig rig;
  private final double cameraLeft;
  private final double perBeam;

  /** Unit vectors, with their parts back, left and up. */
  double eyeBack;

  double eyeLeft;
  double eyeUp;
  private double lampBack;
  private double lampLeft;
  private double lampUp;

  /** The irradiance, times the square of the metres forward. */
  private double strength;

  private double scattering;

  /** For a camera so many metres to the left of the left one. */
  LampGeometry(CameraRig rig, double cameraLeft) {
    this.rig = rig;
    this.cameraLeft = cameraLeft;
    perBeam = 1 / Math.toRadians(rig.beam());
  }

  void moveTo(double forward, double left, double up) {
    eyeLeft = cameraLeft - left;
    eyeUp = rig.camera().height() - up;
    lampLeft = -rig.camera().baseline() / 2 - left;
    lampUp = eyeUp - rig.lampDrop();
    double toEye = 1 / Math.sqrt(forward * forward + eyeLeft * eyeLeft + eyeUp * eyeUp);
    double toLamp = 1 / Math.sqrt(forward * forward + lampLeft * lampLeft + lampUp * lampUp);
    eyeBack = forward * toEye;
    eyeLeft *= toEye;
    eyeUp *= toEye;
    lampBack = forward * toLamp;
    lampLeft *= toLamp;
    lampUp *= toLamp;
    // The beam is three times wider than high.
    double off =
        (lampLeft * lampLeft * (1.0 / 9) + (lampUp - DIP) * (lampUp - DIP)) * perBeam * perBeam;
    double falloff = 1 + (Math.sqrt(2) - 1) * off;
    strength = lampBack * lampBack / (falloff * falloff);
    scattering = Hapke.singleScattering(eyeBack * lampBack + eyeLeft * lampLeft + eyeUp * lampUp);
  }

  /** The cosine of emergence, from ground with some slopes and the upward part of its normal. */
  double emergence(double riseAhead, double riseLeft, double normal) {
    double cosine = (riseAhead * eyeBack - riseLeft * eyeLeft + eyeUp) * normal;
    return cosine > 0.005 ? cosine : 0.005;
  }

  /** The lamplight that such ground sends to the camera, times the square of the metres forward. */
  double radiance(double riseAhead, double riseLeft, double normal) {
    return strength
        * Hapke.withScattering(
            (riseAhead * lampBack - riseLeft * lampLeft + lampUp) * normal,
            emergence(riseAhead, riseLeft, normal),
            scattering);
  }
}
