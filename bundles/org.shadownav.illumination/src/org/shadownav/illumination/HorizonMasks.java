package org.shadownav.illumination;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/** What some points see of the Sun and the Earth, at any time. */
public final class HorizonMasks {
  /** Seconds to which times are rounded. The Sun moves by 0.01° in a minute. */
  private static final int TIME_STEP = 120;

  /** Metres. Points share a tangent plane while they fit in a square of this side. */
  private static final double WIDEST_PATCH = 100_000;

  private final Map<Long, Directions> directions = new ConcurrentHashMap<>();
  private final List<TangentPlane> planes = new ArrayList<>();
  private final List<HorizonProfile> profiles = new ArrayList<>();

  /**
   * The view from one point at one time.
   *
   * @param sun the share of its disc that shows
   * @param earth whether its centre does
   */
  public record Visibility(double sun, boolean earth, boolean psr) {}

  /** The sky at one time, as it is seen from the plane that last asked for it. */
  private record Directions(Sky sky, TangentPlane plane, SkyDirection sun, SkyDirection earth) {
    Directions(Sky sky, TangentPlane plane) {
      this(sky, plane, plane.see(sky.sun), plane.see(sky.earth));
    }
  }

  /** For observers so many metres above points of known ground, in their order along a route. */
  public HorizonMasks(HorizonTerrain landscape, List<MapPoint> points, double observerHeight) {
    landscape.prepare();
    while (profiles.size() < points.size()) {
      List<MapPoint> patch = firstPatch(points.subList(profiles.size(), points.size()));
      TangentPlane plane =
          new TangentPlane(landscape.terrain().projection(), Bounds.around(patch).centre());
      double[] highest = plane.highestSun();
      planes.addAll(Collections.nCopies(patch.size(), plane));
      profiles.addAll(
          patch.parallelStream()
              .map(point -> new HorizonProfile(landscape, plane, highest, point, observerHeight))
              .toList());
    }
  }

  private static List<MapPoint> firstPatch(List<MapPoint> points) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (int i = 0; i < points.size(); i++) {
      x.accept(points.get(i).x());
      y.accept(points.get(i).y());
      if (Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) > WIDEST_PATCH) {
        return points.subList(0, i);
      }
    }
    return points;
  }

  /** In a PSR the Sun counts as hidden, even if the observer is high enough to catch it. */
  public Visibility at(int point, Instant time) {
    Directions sky =
        directions(
            Math.floorDiv(time.getEpochSecond() + TIME_STEP / 2, TIME_STEP), planes.get(point));
    HorizonProfile skyline = profiles.get(point);
    boolean psr = skyline.isPermanentlyShadowed();
    return new Visibility(
        psr ? 0 : SkyDirection.discShare(skyline.clearance(sky.sun())),
        skyline.clearance(sky.earth()) > 0,
        psr);
  }

  private Directions directions(long steps, TangentPlane plane) {
    Directions known = directions.get(steps);
    if (known != null && known.plane().equals(plane)) {
      return known;
    }
    Directions found =
        new Directions(
            known == null ? new Sky(Instant.ofEpochSecond(steps * TIME_STEP)) : known.sky(), plane);
    directions.put(steps, found);
    return found;
  }
}
