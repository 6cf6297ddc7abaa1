package org.shadownav.illumination;

import org.shadownav.api.Place;

/** A vector in space. */
record Vector3(double x, double y, double z) {
  /** From degrees of latitude and longitude, in whatever frame those are. */
  static Vector3 of(double latitude, double longitude, double length) {
    double across = length * Math.cos(Math.toRadians(latitude));
    return new Vector3(
        across * Math.cos(Math.toRadians(longitude)),
        across * Math.sin(Math.toRadians(longitude)),
        length * Math.sin(Math.toRadians(latitude)));
  }

  static Vector3 of(Place place) {
    return of(place.latitude(), place.longitude(), Place.MOON_RADIUS);
  }

  Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector3 unit() {
    double length = Math.sqrt(dot(this));
    return new Vector3(x / length, y / length, z / length);
  }

  /** The same vector, on axes that are turned by some degrees about z. */
  Vector3 aboutZ(double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return new Vector3(cos * x + sin * y, cos * y - sin * x, z);
  }

  /** The same, about x. */
  Vector3 aboutX(double degrees) {
    Vector3 turned = new Vector3(y, z, x).aboutZ(degrees);
    return new Vector3(x, turned.x, turned.y);
  }

  /** The place under it. */
  Place place() {
    return new Place(
        Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
  }
}
