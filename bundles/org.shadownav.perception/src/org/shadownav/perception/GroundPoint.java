package org.shadownav.perception;

import org.shadownav.api.Offset;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;

/** Metres from the point of the ground plane under the left camera. */
public record GroundPoint(double forward, double left, double up) {
  /** What a pixel of some disparity shows. */
  public static GroundPoint at(StereoCamera camera, double column, double row, double disparity) {
    double metres = camera.baseline() / disparity;
    double depth = metres * camera.focalLength();
    double down = metres * (row - camera.cy());
    double sin = Math.sin(Math.toRadians(camera.pitch()));
    double cos = Math.cos(Math.toRadians(camera.pitch()));
    return new GroundPoint(
        depth * cos - down * sin,
        metres * (camera.cx() - column),
        camera.height() - depth * sin - down * cos);
  }

  /** Where the left camera sees it, which may be outside its picture. */
  public Pixel seenBy(StereoCamera camera) {
    double sin = Math.sin(Math.toRadians(camera.pitch()));
    double cos = Math.cos(Math.toRadians(camera.pitch()));
    double scale =
        camera.focalLength() / Math.max(1e-3, forward * cos + (camera.height() - up) * sin);
    return new Pixel(
        (int) Math.round(camera.cx() - scale * left),
        (int) Math.round(camera.cy() + scale * ((camera.height() - up) * cos - forward * sin)));
  }

  /** Turned by degrees about the forward line through a camera that is so many metres up. */
  public GroundPoint rolled(double height, double roll) {
    double sin = Math.sin(Math.toRadians(roll));
    double cos = Math.cos(Math.toRadians(roll));
    double below = height - up;
    return new GroundPoint(forward, left * cos + below * sin, height - below * cos + left * sin);
  }

  /** Radians to the left of straight ahead. */
  public double bearing() {
    return Math.atan2(left, forward);
  }

  /** Metres along the ground. */
  public double range() {
    return distanceTo(0, 0);
  }

  /** Metres along the ground to a point. */
  public double distanceTo(double otherForward, double otherLeft) {
    return Math.sqrt(
        (forward - otherForward) * (forward - otherForward)
            + (left - otherLeft) * (left - otherLeft));
  }

  /** The same point on the level, for a rover that stands on a plane of some slope. */
  public GroundPoint levelled(Offset slope) {
    double ahead = slope.forward();
    double aside = slope.left();
    double along = Math.sqrt(1 + ahead * ahead);
    double normal = Math.sqrt(1 + ahead * ahead + aside * aside);
    double across = left / (along * normal);
    return new GroundPoint(
        forward / along - across * ahead * aside - up * ahead / normal,
        across * along * along - up * aside / normal,
        forward * ahead / along + across * aside + up / normal);
  }
}
