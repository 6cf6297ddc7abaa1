package org.shadownav.illumination;

import java.util.Arrays;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/**
 * The plane that touches the Moon at one point of a map. Heights and elevations are all taken from
 * it, so nearby places share one direction to the Sun, and curvature appears as a drop in height.
 */
final class TangentPlane {
  private final MapPoint centre;
  private final double scale;
  private final Vector3 origin;
  private final Vector3 right;
  private final Vector3 ahead;
  private final Vector3 up;

  TangentPlane(Projection projection, MapPoint centre) {
    this.centre = centre;
    scale = projection.scaleAt(centre);
    origin = Vector3.of(projection.toPlace(centre));
    up = origin.unit();
    right = axis(projection, 10, 0);
    ahead = axis(projection, 0, 10);
  }

  private Vector3 axis(Projection projection, double dx, double dy) {
    return Vector3.of(projection.toPlace(centre.plus(dx, dy)))
        .minus(Vector3.of(projection.toPlace(centre.plus(-dx, -dy))))
        .unit();
  }

  /** Metres on the map for each metre of ground. */
  double scale() {
    return scale;
  }

  double latitude() {
    return origin.place().latitude();
  }

  /** How far the sphere lies under the plane at a point, in metres. */
  double drop(double x, double y) {
    double dx = x - centre.x();
    double dy = y - centre.y();
    return (dx * dx + dy * dy) / (2 * Place.MOON_RADIUS * scale * scale);
  }

  SkyDirection see(Vector3 body) {
    Vector3 towards = body.minus(origin).unit();
    return new SkyDirection(
        (Math.toDegrees(Math.atan2(towards.dot(right), towards.dot(ahead))) + 360) % 360,
        Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, towards.dot(up))))));
  }

  /**
   * For each azimuth, the pitch that the Sun's upper edge reaches at most, over the whole cycle.
   */
  double[] highestSun() {
    double[] highest = new double[SkyDirection.AZIMUTHS];
    Arrays.fill(highest, -90);
    for (Sky sky : TimeSpan.CYCLE.skies()) {
      SkyDirection sun = see(sky.sun);
      highest[sun.nearestAzimuth()] = Math.max(highest[sun.nearestAzimuth()], sun.elevation());
    }
    return Arrays.stream(highest)
        .map(top -> SkyDirection.pitchOf(top + SkyDirection.SUN_RADIUS))
        .toArray();
  }
}
