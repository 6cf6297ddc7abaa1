package org.shadownav.illumination;

import java.time.Instant;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/** What some points near each other see of the Sun and the Earth, at any time. */
public final class HorizonMasks {
  private final TangentPlane tangentPlane;
  private final List<HorizonProfile> profiles;

  /**
   * The view from one point at one time.
   *
   * @param sun the share of its disc that shows
   * @param earth whether its centre does
   */
  public record Visibility(double sun, boolean earth, boolean psr) {}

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
    Sky sky = new Sky(time);
    HorizonProfile skyline = profiles.get(point);
    boolean psr = skyline.isPermanentlyShadowed();
    return new Visibility(
        psr ? 0 : SkyDirection.discShare(skyline.clearance(tangentPlane.see(sky.sun))),
        skyline.clearance(tangentPlane.see(sky.earth)) > 0,
        psr);
  }
}
