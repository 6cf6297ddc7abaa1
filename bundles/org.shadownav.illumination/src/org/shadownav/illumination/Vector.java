package org.shadownav.illumination;

import org.shadownav.api.Place;

/** A vector in space. */
record Vector(double x, double y, double z) {
  /** From degrees of latitude and longitude, in whatever frame those are. */
  static Vector of(double latitude, double longitude, double length) {
    double across = length * Math.cos(Math.toRadians(latitude));
    return new Vector(
        across * Math.cos(Math.toRadians(longitude)),
        across * Math.sin(Math.toRadians(longitude)),
        length * Math.sin(Math.toRadians(latitude)));
  }

  static Vector of(Place place) {
    return of(place.latitude(), place.longitude(), Place.MOON_RADIUS);
  }

  Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector unit() {
    double length = Math.sqrt(dot(this));
    return new Vector(x / length, y / length, z / length);
  }

  /** The same vector, on axes that are turned by some degrees about z. */
  Vector aboutZ(double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return new Vector(cos * x + sin * y, cos * y - sin * x, z);
  }

  /** The same, about x. */
  Vector aboutX(double degrees) {
    Vector turned = new Vector(y, z, x).aboutZ(degrees);
    return new Vector(x, turned.x, turned.y);
  }

  /** The place under it. */
  Place place() {
    return new Place(
        Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
  }
}
