package org.shadownav.api;

/** The polar stereographic projection of a sphere. */
record PolarStereographic(Place pole, double scale, MapPoint origin) implements Projection {
  PolarStereographic {
    Require.positive(scale, "scale");
    if (Math.abs(pole.latitude()) != 90) {
      throw new IllegalArgumentException(
          "the pole's latitude is " + pole.latitude() + "; expected -90 or 90");
    }
  }

  @Override
  public MapPoint toMap(Place place) {
    double colatitude = Math.toRadians(90 - hemisphere() * place.latitude());
    double radius = diameter() * Math.tan(colatitude / 2);
    double angle = Math.toRadians(place.longitude() - pole.longitude());
    return origin.plus(radius * Math.sin(angle), -hemisphere() * radius * Math.cos(angle));
  }

  @Override
  public Place toPlace(MapPoint point) {
    double radius = point.distanceTo(origin);
    if (radius == 0) {
      return pole;
    }
    double colatitude = Math.toDegrees(2 * Math.atan(radius / diameter()));
    double angle = Math.atan2(point.x() - origin.x(), -hemisphere() * (point.y() - origin.y()));
    double longitude = Math.IEEEremainder(pole.longitude() + Math.toDegrees(angle), 360);
    return new Place(hemisphere() * (90 - colatitude), longitude);
  }

  @Override
  public double scaleAt(MapPoint point) {
    double tangent = point.distanceTo(origin) / diameter();
    return scale * (1 + tangent * tangent);
  }

  private double hemisphere() {
    return Math.signum(pole.latitude());
  }

  private double diameter() {
    return 2 * Place.MOON_RADIUS * scale;
  }
}
