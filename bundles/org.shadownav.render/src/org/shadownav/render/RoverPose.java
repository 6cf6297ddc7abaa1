package org.shadownav.render;

import org.shadownav.api.MapPoint;
import org.shadownav.world.LocalSurface;

/**
 * How the rover stands: on the plane through its wheels. Heights are measured from that plane, and
 * forward and left along it.
 *
 * @param heading degrees clockwise from the map's +y axis
 * @param pitch the plane's rise for each level metre forward
 * @param roll its rise for each level metre to the left
 */
public record RoverPose(
    MapPoint position, double heading, double height, double pitch, double roll) {
  /** Metres from the rover's middle to its wheels. */
  private static final double WHEELS = 0.75;

  /** Sets a rover down. */
  public static RoverPose on(LocalSurface surface, MapPoint position, double heading) {
    RoverPose level = new RoverPose(position, heading, 0, 0, 0);
    double front = surface.soil(level.toMap(WHEELS, 0));
    double back = surface.soil(level.toMap(-WHEELS, 0));
    double left = surface.soil(level.toMap(0, WHEELS));
    double right = surface.soil(level.toMap(0, -WHEELS));
    return new RoverPose(
        position,
        heading,
        (front + back + left + right) / 4,
        (front - back) / (2 * WHEELS),
        (left - right) / (2 * WHEELS));
  }

  /** Level metres for each metre forward along the plane. */
  double forwardScale() {
    return 1 / Math.sqrt(1 + pitch * pitch);
  }

  /** Level metres for each metre left along the plane. */
  double leftScale() {
    return 1 / Math.sqrt(1 + roll * roll);
  }

  /** Where a point of the rover's frame lies on the map. */
  public MapPoint toMap(double forward, double left) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    double ahead = forward * forwardScale();
    double aside = left * leftScale();
    return position.plus(ahead * sin - aside * cos, ahead * cos + aside * sin);
  }

  /** How high a point of the rover's frame is on the map. */
  double heightOf(double forward, double left, double up) {
    return height
        + pitch * forward * forwardScale()
        + roll * left * leftScale()
        + up / (forwardScale() * leftScale());
  }

  /** The reverse, for a height on the map: forward, left and up. */
  public double[] toRover(MapPoint point, double pointHeight) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    double ahead = (point.x() - position.x()) * sin + (point.y() - position.y()) * cos;
    double aside = (point.y() - position.y()) * sin - (point.x() - position.x()) * cos;
    return new double[] {
      ahead / forwardScale(),
      aside / leftScale(),
      (pointHeight - height - pitch * ahead - roll * aside) * forwardScale() * leftScale()
    };
  }
}
