package org.shadownav.ui.globe;

import gov.nasa.worldwind.geom.LatLon;
import gov.nasa.worldwind.geom.Vec4;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/**
 * The Moon turned so that a site lies at latitude 0 and longitude 0, with its map's +y axis to the
 * north. WorldWind's tiles shrink to slivers at a pole, and are square there. It is a true rotation
 * of the sphere, so nothing is distorted; its coordinates never leave this bundle.
 */
final class RotatedFrame {
  private final Projection projection;
  private final Vec4 east;
  private final Vec4 north;
  private final Vec4 up;

  RotatedFrame(Projection projection, MapPoint centre) {
    this.projection = projection;
    up = lunar(centre);
    east = lunar(centre.plus(0, 100)).cross3(up).normalize3();
    north = up.cross3(east);
  }

  /** WorldWind's axes: y through the north pole, and z through longitude 0. */
  private static Vec4 unit(double latitude, double longitude) {
    double across = Math.cos(Math.toRadians(latitude));
    return new Vec4(
        across * Math.sin(Math.toRadians(longitude)),
        Math.sin(Math.toRadians(latitude)),
        across * Math.cos(Math.toRadians(longitude)));
  }

  private static LatLon angles(Vec4 direction) {
    return LatLon.fromRadians(
        Math.atan2(direction.y, Math.sqrt(direction.x * direction.x + direction.z * direction.z)),
        Math.atan2(direction.x, direction.z));
  }

  private Vec4 lunar(MapPoint point) {
    Place place = projection.toPlace(point);
    return unit(place.latitude(), place.longitude());
  }

  /** The unit vector to a point, in WorldWind's model coordinates. */
  Vec4 direction(MapPoint point) {
    Vec4 lunar = lunar(point);
    return new Vec4(lunar.dot3(east), lunar.dot3(north), lunar.dot3(up));
  }

  LatLon toRotated(MapPoint point) {
    return angles(direction(point));
  }

  /** The point under a vector of any length. */
  MapPoint toMap(Vec4 model) {
    LatLon lunar =
        angles(east.multiply3(model.x).add3(north.multiply3(model.y)).add3(up.multiply3(model.z)));
    return projection.toMap(new Place(lunar.latitude.degrees, lunar.longitude.degrees));
  }

  /** The point at rotated degrees. */
  MapPoint toMap(double latitude, double longitude) {
    return toMap(unit(latitude, longitude));
  }
}
