package org.shadownav.api;

/** The stereographic projection of a sphere about any place, with north up the map there. */
record ObliqueStereographic(Place centre, double scale, MapPoint origin) implements Projection {
  ObliqueStereographic {
    Require.positive(scale, "scale");
  }

  @Override
  public MapPoint toMap(Place place) {
    double tilt = Math.toRadians(centre.latitude());
    double latitude = Math.toRadians(place.latitude());
    double turn = Math.toRadians(place.longitude() - centre.longitude());
    double outwards = Math.cos(latitude) * Math.cos(turn);
    double up = Math.sin(tilt) * Math.sin(latitude) + Math.cos(tilt) * outwards;
    // The antipode lies at infinity, which no point may hold.
    double stretch = diameter() / Math.max(1e-12, 1 + up);
    return origin.plus(
        stretch * Math.cos(latitude) * Math.sin(turn),
        stretch * (Math.cos(tilt) * Math.sin(latitude) - Math.sin(tilt) * outwards));
  }

  @Override
  public Place toPlace(MapPoint point) {
    double tilt = Math.toRadians(centre.latitude());
    double east = (point.x() - origin.x()) / diameter();
    double north = (point.y() - origin.y()) / diameter();
    double up = (1 - east * east - north * north) / 2;
    double outwards = up * Math.cos(tilt) - north * Math.sin(tilt);
    return new Place(
        Math.toDegrees(
            Math.atan2(up * Math.sin(tilt) + north * Math.cos(tilt), Math.hypot(east, outwards))),
        Math.IEEEremainder(centre.longitude() + Math.toDegrees(Math.atan2(east, outwards)), 360));
  }

  @Override
  public double scaleAt(MapPoint point) {
    double tangent = point.distanceTo(origin) / diameter();
    return scale * (1 + tangent * tangent);
  }

  private double diameter() {
    return 2 * Place.MOON_RADIUS * scale;
  }
}
