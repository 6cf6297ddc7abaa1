package org.shadownav.gis.vector;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;

/**
 * The ground that imported positions should fall on.
 *
 * @param plane the projection in which the planner works
 * @param own the DEM's own projection, in which users' x and y are
 * @param resolution metres across a cell of the DEM; 0 where there is none
 */
public record Footprint(
    Projection plane, Bounds bounds, Projection own, Bounds ownBounds, double resolution) {
  /** All of a plane, where there is no DEM. */
  public static Footprint everywhere(Projection projection) {
    Bounds all = Bounds.at(new MapPoint(0, 0)).grow(Double.POSITIVE_INFINITY);
    return new Footprint(projection, all, projection, all, 0);
  }

  /**
   * Whether a place is on the DEM, if perhaps beyond the plane of one that covers the whole Moon.
   */
  public boolean covers(Place place) {
    MapPoint point = plane.toMap(place);
    if (bounds.contains(point.x(), point.y())) {
      return true;
    }
    point = own.toMap(place);
    return ownBounds.contains(point.x(), point.y());
  }

  /** A point of the DEM's own projection, on the plane. */
  public MapPoint toPlane(MapPoint point) {
    return own.equals(plane) ? point : plane.toMap(own.toPlace(point));
  }
}
