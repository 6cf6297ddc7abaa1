package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.localization.tracking.FittedArc;
import org.shadownav.localization.tracking.Gaussian2;

/** The part of the orbital map around the rover, and what arcs may be on it. */
final class LocalMap {
  /** Metres that are fetched beyond what is asked for, so that the map is seldom searched. */
  private static final double MARGIN = 25;

  /**
   * The map is taken to have most craters from the size that one in so many of its own is under.
   */
  private static final int SMALLEST_PART = 6;

  /** A crater this many times the expected map error from an arc may still be that arc's. */
  private static final double ERROR_REACH = 8;

  /**
   * The map's density until it is known and at least, and the craters over which it is averaged.
   */
  private static final double USUAL_DENSITY = 0.007;

  private static final double LEAST_DENSITY = 0.004;
  private static final double REMEMBERED = 40;

  private final OrbitalMap map;

  private MapPoint centre = new MapPoint(0, 0);
  private double radius = -1;
  private List<Crater> craters = List.of();
  private Candidates.MapQuality quality;
  private double counted;

  LocalMap(OrbitalMap map, double mapError) {
    this.map = map;
    quality = new Candidates.MapQuality(mapError, Double.POSITIVE_INFINITY, USUAL_DENSITY);
  }

  /** The mapped craters that an arc may be, by any of some hypotheses. */
  Candidates candidates(FittedArc arc, Hypotheses hypotheses) {
    Gaussian2 best = hypotheses.all().get(0).offset();
    MapPoint place = new MapPoint(arc.curve().x() + best.x(), arc.curve().y() + best.y());
    double reach = hypotheses.reach() + ERROR_REACH * quality.error() + 2;
    if (place.distanceTo(centre) + reach > radius || radius > 4 * (reach + MARGIN)) {
      fetch(place, reach + MARGIN);
    }
    List<Crater> near = new ArrayList<>();
    for (Crater crater : craters) {
      double dx = crater.centre().x() - place.x();
      double dy = crater.centre().y() - place.y();
      if (Math.abs(Math.sqrt(dx * dx + dy * dy) - crater.diameter() / 2) < reach) {
        near.add(crater);
      }
    }
    return Candidates.of(arc, near, quality);
  }

  /**
   * Sorts the craters, so that the estimates do not depend on the order in which a map lists them.
   */
  private void fetch(MapPoint place, double distance) {
    centre = place;
    radius = distance;
    craters = new ArrayList<>(map.near(place, distance));
    craters.sort(
        Comparator.comparingDouble(Crater::diameter)
            .thenComparingDouble(crater -> crater.centre().x()));
    if (craters.size() >= SMALLEST_PART) {
      double smallest = craters.get(craters.size() / SMALLEST_PART).diameter() / 2;
      double median = craters.get(craters.size() / 2).diameter() / 2;
      // Under a law of r⁻³, density / 2r² craters on each m² are larger than r.
      double density =
          Math.max(
              LEAST_DENSITY,
              median * median * craters.size() / (Math.PI * Math.pow(distance + median, 2)));
      counted = Math.min(REMEMBERED, counted) + craters.size();
      double share = craters.size() / counted;
      quality =
          new Candidates.MapQuality(
              quality.error(),
              share == 1 ? smallest : quality.smallest() + share * (smallest - quality.smallest()),
              quality.density() + share * (density - quality.density()));
    }
  }
}
