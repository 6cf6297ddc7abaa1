package org.shadownav.illumination;

import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/** What some points see of the Sun and the Earth, at any time. */
public final class HorizonMasks {
  /** Seconds to which times are rounded. The Sun moves by 0.01° in a minute. */
  private static final int TIME_STEP = 120;

  /** Metres. Points share a tangent plane while they fit in a square of this side. */
  private static final double WIDEST_PATCH = 100_000;

  private final Map<Long, Directions> directions;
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
    this(new Source(landscape, observerHeight), points);
  }

  private HorizonMasks(Source source, List<MapPoint> points) {
    directions = source.directions;
    source.find(
        points.stream().distinct().filter(point -> !source.horizons.containsKey(point)).toList());
    for (MapPoint point : points) {
      Horizon horizon = Objects.requireNonNull(source.horizons.get(point));
      planes.add(horizon.plane());
      profiles.add(horizon.profile());
    }
  }

  private record Horizon(TangentPlane plane, HorizonProfile profile) {}

  /** Gives masks for many sets of points, and finds each point's horizon once. For one thread. */
  public static final class Source {
    private final HorizonTerrain landscape;
    private final double observerHeight;
    private final Map<Long, Directions> directions = new ConcurrentHashMap<>();
    private final Map<MapPoint, Horizon> horizons = new HashMap<>();

    /** For observers so many metres above the ground. */
    public Source(HorizonTerrain landscape, double observerHeight) {
      this.landscape = landscape;
      this.observerHeight = observerHeight;
    }

    /** For points of known ground, in their order along a route. */
    public HorizonMasks at(List<MapPoint> points) {
      return new HorizonMasks(this, points);
    }

    private void find(List<MapPoint> points) {
      landscape.prepare();
      for (int done = 0; done < points.size(); ) {
        List<MapPoint> patch = firstPatch(points.subList(done, points.size()));
        TangentPlane plane =
            new TangentPlane(landscape.terrain().projection(), Bounds.around(patch).centre());
        double[] highest = plane.highestSun();
        List<HorizonProfile> found =
            patch.parallelStream()
                .map(point -> new HorizonProfile(landscape, plane, highest, point, observerHeight))
                .toList();
        IntStream.range(0, patch.size())
            .forEach(i -> horizons.put(patch.get(i), new Horizon(plane, found.get(i))));
        done += patch.size();
      }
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
