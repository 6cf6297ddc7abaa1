package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;

/** The part of the orbital map around the rover, on the plane of dead reckoning. */
final class LocalMap {
  /** Metres that are fetched beyond what is asked for, so that the map is seldom searched. */
  private static final double MARGIN = 45;

  /** Assumed: the map has most craters from the size that one in so many of its own is under. */
  private static final int SMALLEST_PART = 6;

  /** That size is averaged over so many craters. */
  private static final double REMEMBERED = 40;

  private final OrbitalMap map;
  private final MapPoint origin;
  private MapPoint centre = new MapPoint(0, 0);
  private double radius = -1;
  private final List<Crater> craters = new ArrayList<>();
  private double smallest = Double.POSITIVE_INFINITY;
  private double counted;

  /** For a plane whose origin is at a point of the map. */
  LocalMap(OrbitalMap map, MapPoint origin) {
    this.map = map;
    this.origin = origin;
  }

  /** Tells a crater from the others. */
  static long number(Crater crater) {
    return 0x9E3779B97F4A7C15L * Double.doubleToLongBits(crater.centre().x())
        + Double.doubleToLongBits(crater.centre().y());
  }

  /** The radius from which the map has most craters; infinite until it has shown a few. */
  double smallest() {
    return smallest;
  }

  /** The craters whose rims pass within a distance of a point. */
  List<Crater> near(double x, double y, double distance) {
    MapPoint place = new MapPoint(x, y);
    if (place.distanceTo(centre) + distance > radius || radius > 4 * (distance + MARGIN)) {
      fetch(place, distance + MARGIN);
    }
    List<Crater> near = new ArrayList<>();
    for (Crater crater : craters) {
      if (crater.distanceToRim(place) < distance) {
        near.add(crater);
      }
    }
    return near;
  }

  /** Sorts the craters, so that no estimate depends on the order in which a map lists them. */
  private void fetch(MapPoint place, double distance) {
    centre = place;
    radius = distance;
    craters.clear();
    for (Crater crater : map.near(origin.plus(place.x(), place.y()), distance)) {
      craters.add(new Crater(crater.centre().plus(-origin.x(), -origin.y()), crater.diameter()));
    }
    craters.sort(
        Comparator.comparingDouble(Crater::diameter)
            .thenComparingDouble(crater -> crater.centre().x())
            .thenComparingDouble(crater -> crater.centre().y()));
    if (craters.size() >= SMALLEST_PART) {
      double own = craters.get(craters.size() / SMALLEST_PART).diameter() / 2;
      double before = Math.min(REMEMBERED, counted);
      counted = before + craters.size();
      smallest = before == 0 ? own : (before * smallest + craters.size() * own) / counted;
    }
  }
}
