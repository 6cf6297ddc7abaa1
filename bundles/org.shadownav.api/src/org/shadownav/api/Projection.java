package org.shadownav.api;

/**
 * A projection of the Moon on to a map plane. Unless {@link #isConformal} says otherwise, it keeps
 * angles, and circles round.
 */
public interface Projection {
  /**
   * Where a place lies on the plane.
   *
   * @param place on the Moon
   * @return the point
   */
  MapPoint toMap(Place place);

  /**
   * Where a point of the plane lies on the Moon.
   *
   * @param point on the map plane
   * @return the place
   */
  Place toPlace(MapPoint point);

  /**
   * Metres on the plane for each metre on the reference sphere, at a point.
   *
   * @param point on the map plane
   * @return more than 0
   */
  double scaleAt(MapPoint point);

  /**
   * Whether the scale at each point is the same in every direction. If it is not, as on an
   * equirectangular map, the host resamples the DEM on to a plane where it is, and {@link #scaleAt}
   * need only be the scale from north to south.
   *
   * @return true unless overridden
   */
  default boolean isConformal() {
    return true;
  }

  /** {@return the projection of LOLA's south polar products, IAU_2015:30135} */
  static Projection southPolar() {
    return polarStereographic(new Place(-90, 0), 1, new MapPoint(0, 0));
  }

  /**
   * A polar stereographic projection.
   *
   * @param pole latitude -90 or 90, with the central meridian as its longitude; that meridian runs
   *     up the map from the south pole, and down it from the north pole
   * @param scale the scale at the pole
   * @param origin where the pole lies on the plane (the false easting and northing)
   * @return the projection
   */
  static Projection polarStereographic(Place pole, double scale, MapPoint origin) {
    return new PolarStereographic(pole, scale, origin);
  }

  /**
   * A stereographic projection about any place, for a site away from the poles.
   *
   * @param centre where north is up the map
   * @param scale the scale at the centre
   * @param origin where the centre lies on the plane
   * @return the projection
   */
  static Projection stereographic(Place centre, double scale, MapPoint origin) {
    return new ObliqueStereographic(centre, scale, origin);
  }
}
