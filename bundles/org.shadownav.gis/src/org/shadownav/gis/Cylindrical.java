package org.shadownav.gis;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/**
 * The equirectangular projection.
 *
 * @param across metres of x in a degree of longitude
 * @param up metres of y in a degree of latitude
 * @param middle the x around which longitudes are laid out, so that a grid may cross any meridian
 */
record Cylindrical(Place centre, double across, double up, MapPoint origin, double middle)
    implements Projection {
  Cylindrical {
    if (across < 1e-3) {
      throw new IllegalArgumentException("its standard parallel is a pole");
    }
  }

  Cylindrical around(double x) {
    return new Cylindrical(centre, across, up, origin, x);
  }

  @Override
  public MapPoint toMap(Place place) {
    double x = origin.x() + (place.longitude() - centre.longitude()) * across;
    return new MapPoint(
        x - 360 * across * Math.rint((x - middle) / (360 * across)),
        origin.y() + (place.latitude() - centre.latitude()) * up);
  }

  @Override
  public Place toPlace(MapPoint point) {
    return new Place(
        Math.max(-90, Math.min(90, centre.latitude() + (point.y() - origin.y()) / up)),
        Math.IEEEremainder(centre.longitude() + (point.x() - origin.x()) / across, 360));
  }

  @Override
  public double scaleAt(MapPoint point) {
    return up / Math.toRadians(Place.MOON_RADIUS);
  }

  @Override
  public boolean isConformal() {
    return false;
  }
}
