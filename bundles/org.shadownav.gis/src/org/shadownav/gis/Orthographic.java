package org.shadownav.gis;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/**
 * The orthographic projection. It has the directions of the stereographic one about the same
 * centre.
 */
record Orthographic(Projection stereographic, double radius, MapPoint origin)
    implements Projection {
  private static final double DIAMETER = 2 * Place.MOON_RADIUS;

  @Override
  public MapPoint toMap(Place place) {
    MapPoint point = stereographic.toMap(place);
    double square = (point.x() * point.x() + point.y() * point.y()) / (DIAMETER * DIAMETER);
    // The far side is put well beyond the disc, where no grid has heights.
    double factor = 2 * radius / DIAMETER / (square > 1 ? 0.01 : 1 + square);
    return origin.plus(factor * point.x(), factor * point.y());
  }

  @Override
  public Place toPlace(MapPoint point) {
    double sine = point.distanceTo(origin) / radius;
    double factor = DIAMETER / radius / (sine > 1 ? sine : 1 + Math.sqrt(1 - sine * sine));
    return stereographic.toPlace(
        new MapPoint(factor * (point.x() - origin.x()), factor * (point.y() - origin.y())));
  }

  @Override
  public double scaleAt(MapPoint point) {
    return radius / Place.MOON_RADIUS;
  }

  @Override
  public boolean isConformal() {
    return false;
  }
}
