package org.shadownav.illumination;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/** What some points near each other see of the Sun and the Earth, at any time. */
public final class HorizonMasks {
  /** Seconds to which times are rounded. The Sun moves by 0.01° in a minute. */
  private static final int TIME_STEP = 120;

  private final Map<Long, Directions> directions = new ConcurrentHashMap<>();
  private final TangentPlane tangentPlane;
  private final List<HorizonProfile> profiles;

  /**
   * The view from one point at one time.
   *
   * @param sun the share of its disc that shows
   * @param earth whether its centre does
   */
  public record Visibility(double sun, boolean earth, boolean psr) {}

  private record Directions(SkyDirection sun, SkyDirection earth) {}

  /** For observers so many metres above points of known ground. */
  public HorizonMasks(HorizonTerrain landscape, List<MapPoint> points, double observerHeight) {
    landscape.prepare();
    tangentPlane =
        new TangentPlane(landscape.terrain().projection(), Bounds.around(points).centre());
    double[] highest = tangentPlane.highestSun();
    profiles =
        points.parallelStream()
            .map(
                point ->
                    new HorizonProfile(landscape, tangentPlane, highest, point, observerHeight))
            .toList();
  }

  /** In a PSR the Sun counts as hidden, even if the observer is high enough to catch it. */
  public Visibility at(int point, Instant time) {
    Directions sky =
        directions.computeIfAbsent(
            Math.floorDiv(time.getEpochSecond() + TIME_STEP / 2, TIME_STEP), this::directions);
    HorizonProfile skyline = profiles.get(point);
    boolean psr = skyline.isPermanentlyShadowed();
    return new Visibility(
        psr ? 0 : SkyDirection.discShare(skyline.clearance(sky.sun())),
        skyline.clearance(sky.earth()) > 0,
        psr);
  }

  private Directions directions(long steps) {
    Sky sky = new Sky(Instant.ofEpochSecond(steps * TIME_STEP));
    return new Directions(tangentPlane.see(sky.sun), tangentPlane.see(sky.earth));
  }
}
