package org.shadownav.camera.tracking;

import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.camera.GroundPlane;
import org.shadownav.camera.calibration.Axes;
import org.shadownav.camera.calibration.Vector3;
import org.shadownav.opencv.Mats;

/**
 * What visual odometry keeps of one pair. The lamp moves with the rover, so brightness says nothing
 * from one frame to the next: only the ground's texture, at even contrast, is kept.
 */
final class OdometryView {
  /** Cells of the view from above: for each height of the camera, and across and ahead. */
  private static final int PER_HEIGHT = 48;

  static final int CELLS = 256;

  /** Ground further than this many heights of the camera is too coarse to follow. */
  private static final double REACH = 6;

  final StereoCamera camera;
  final GroundPlane ground;
  final FloatImage disparity;
  final FloatImage left;
  final FloatImage right;

  /** The point of the ground under the camera when the rover is at rest, in the camera's frame. */
  final Vector3 origin;

  /** With the ground as this pair shows it, and as the camera is mounted over it. */
  OdometryView(StereoPair pair, FloatImage disparity, GroundPlane ground, GroundPlane mounted) {
    camera = pair.camera();
    this.ground = ground;
    this.disparity = disparity;
    left = texture(pair.left());
    right = texture(pair.right());
    origin = down(mounted).times(mounted.height());
  }

  private static Vector3 down(GroundPlane ground) {
    double[] pitch = sineAndCosine(ground.pitch());
    double[] roll = sineAndCosine(ground.roll());
    return new Vector3(roll[0], roll[1] * pitch[1], roll[1] * pitch[0]);
  }

  private static double[] sineAndCosine(double degrees) {
    return new double[] {Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees))};
  }

  /** A band-pass filter, divided by its local size. */
  private static FloatImage texture(FloatImage picture) {
    try (Mats mats = new Mats()) {
      Mat fine = mats.of(picture);
      Mat coarse = mats.next();
      Imgproc.blur(fine, coarse, new Size(17, 11));
      Imgproc.GaussianBlur(fine, fine, new Size(3, 3), 0);
      Core.subtract(fine, coarse, fine);
      Core.absdiff(fine, new Scalar(0), coarse);
      Imgproc.blur(coarse, coarse, new Size(31, 21));
      Core.add(coarse, new Scalar(1e-3), coarse);
      Core.divide(fine, coarse, fine);
      return Mats.image(fine);
    }
  }

  /** Whether some disparity is that of ground near enough to follow. */
  boolean isNear(double pixels) {
    return pixels > camera.focalLength() * camera.baseline() / (REACH * camera.height());
  }

  /** What a pixel of some disparity shows, in the camera's frame. */
  Vector3 point(double column, double row, double pixels) {
    return new Vector3(column - camera.cx(), row - camera.cy(), camera.focalLength())
        .times(camera.baseline() / pixels);
  }

  /**
   * The axes of the ground in the camera's frame, right, down and ahead, turned some degrees to the
   * left.
   */
  Axes level(double turn) {
    Vector3 down = down(ground);
    Vector3 ahead = new Vector3(1, 0, 0).cross(down).unit();
    double[] yaw = sineAndCosine(turn);
    Vector3 turned = ahead.times(yaw[1]).plus(-yaw[0], down.cross(ahead));
    return new Axes(down.cross(turned), down, turned);
  }

  /** Metres across a cell of the view from above. */
  double cell() {
    return camera.height() / PER_HEIGHT;
  }

  /**
   * The texture as seen from above, on some axes. Rows run ahead from the camera, and columns to
   * the right.
   */
  FloatImage fromAbove(Axes axes) {
    float[] sums = new float[CELLS * CELLS];
    int[] counts = new int[sums.length];
    for (int row = 0; row < left.height(); row++) {
      for (int column = row % 2; column < left.width(); column += 2) {
        if (isNear(disparity.get(column, row))) {
          Vector3 point = point(column, row, disparity.get(column, row));
          int across = (int) Math.round(point.dot(axes.x()) / cell()) + CELLS / 2;
          int ahead = (int) Math.round(point.dot(axes.z()) / cell());
          if (across >= 0 && across < CELLS && ahead >= 0 && ahead < CELLS) {
            sums[ahead * CELLS + across] += left.get(column, row);
            counts[ahead * CELLS + across]++;
          }
        }
      }
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= Math.max(1, counts[i]);
    }
    return new FloatImage(CELLS, CELLS, sums);
  }
}
