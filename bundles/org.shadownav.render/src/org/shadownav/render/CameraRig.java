package org.shadownav.render;

import java.util.Optional;
import org.shadownav.api.StereoCamera;

/**
 * The cameras and their light.
 *
 * @param lampDrop metres from the cameras down to the lamp, which is half-way between them
 * @param beam degrees up or down from the lamp's axis at which it has half its strength
 * @param exposure stops above what the camera would choose
 * @param noise grey levels, as a standard deviation
 */
public record CameraRig(
    StereoCamera camera,
    int width,
    int height,
    double lampDrop,
    double beam,
    double exposure,
    double noise,
    Optional<CameraRig.Sun> sun) {
  /** Degrees clockwise from the map's +y axis, and above level. */
  public record Sun(double azimuth, double elevation) {}

  /** Rejects a rig that the renderer cannot draw. */
  public CameraRig {
    if (width / 2.0 / camera.focalLength() > Math.tan(Math.toRadians(60.01))) {
      throw new IllegalArgumentException("fieldOfView is over 120°, the most that can be rendered");
    }
    if (camera.pitch() + Math.toDegrees(Math.atan(height / 2.0 / camera.focalLength())) > 70) {
      throw new IllegalArgumentException(
          "the picture reaches more than 70° below level; lower pitch or fieldOfView");
    }
    if (lampDrop > camera.height() - 0.1) {
      throw new IllegalArgumentException(
          "lampDrop puts the lamp on the ground; expected less than cameraHeight");
    }
  }

  /** Metres forward for each metre of depth, along the rays of an image row. */
  double forwardAt(int row) {
    double pitch = Math.toRadians(camera.pitch());
    return Math.cos(pitch) - (row - camera.cy()) / camera.focalLength() * Math.sin(pitch);
  }

  /** Metres up for each metre forward, along the rays of an image row. */
  double riseAt(int row) {
    return -camera.groundDisparity(row)
        * camera.height()
        / (camera.baseline() * camera.focalLength() * forwardAt(row));
  }
}
