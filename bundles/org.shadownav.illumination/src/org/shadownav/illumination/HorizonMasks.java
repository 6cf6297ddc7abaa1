package org.shadownav.illumination;

import java.time.Instant;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/** What some points near each other see of the Sun and the Earth, at any time. */
public final class HorizonMasks {
  private final TangentPlane level;
  private final List<HorizonProfile> skylines;

  /**
   * The view from one point at one time.
   *
   * @param sun the share of its disc that shows
   * @param earth whether its centre does
   */
  public record Visibility(double sun, boolean earth, boolean psr) {}

  /** For eyes so many metres above points of known ground. */
  public HorizonMasks(HorizonTerrain landscape, List<MapPoint> points, double eye) {
    landscape.prepare();
    level = new TangentPlane(landscape.terrain().projection(), Bounds.around(points).centre());
    double[] highest = level.highestSun();
    skylines =
        points.parallelStream()
            .map(point -> new HorizonProfile(landscape, level, highest, point, eye))
            .toList();
  }

  /** In a PSR the Sun counts as hidden, even if the eye is high enough to catch it. */
  public Visibility at(int point, Instant time) {
    Sky sky = new Sky(time);
    HorizonProfile skyline = skylines.get(point);
    boolean psr = skyline.isPermanentlyShadowed();
    return new Visibility(
        psr ? 0 : SkyDirection.discShare(skyline.clearance(level.see(sky.sun))),
        skyline.clearance(level.see(sky.earth)) > 0,
        psr);
  }
}
