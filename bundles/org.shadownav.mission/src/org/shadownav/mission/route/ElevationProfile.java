package org.shadownav.mission.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.terrain.Terrain;

/** The ground along a course, sampled evenly from its start to its end. */
public record ElevationProfile(List<ElevationProfile.Sample> samples) {
  /** Fine enough that no unknown cell can lie between two samples. */
  private static final double SAMPLES_PER_CELL = 4;

  /** Height and slope are NaN off the DEM and on unknown cells. */
  public record Sample(double distance, MapPoint point, double height, double slope) {}

  /** Samples a course at most so many times. */
  public static ElevationProfile of(Course course, Terrain terrain, int most) {
    int steps = Math.min(most - 1, steps(course, terrain));
    return new ElevationProfile(
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> sample(course, terrain, course.length() * i / steps))
            .toList());
  }

  /** Samples a course in full, and refuses it at the first place where the ground is not known. */
  public static ElevationProfile ofKnownGround(Course course, Terrain terrain) {
    int steps = steps(course, terrain);
    List<Sample> samples = new ArrayList<>();
    int corner = 0;
    for (int i = 0; i <= steps; i++) {
      double distance = course.length() * i / steps;
      for (; corner < course.corners().size() && course.distanceOf(corner) <= distance; corner++) {
        requireKnown(sample(course, terrain, course.distanceOf(corner)), course, terrain);
      }
      samples.add(requireKnown(sample(course, terrain, distance), course, terrain));
    }
    return new ElevationProfile(List.copyOf(samples));
  }

  private static int steps(Course course, Terrain terrain) {
    double cell = Math.min(terrain.grid().cellWidth(), terrain.grid().cellHeight());
    return (int) Math.max(1, Math.ceil(course.length() * SAMPLES_PER_CELL / cell));
  }

  private static Sample sample(Course course, Terrain terrain, double distance) {
    MapPoint point = course.pointAt(distance);
    return new Sample(distance, point, terrain.height(point), terrain.slope(point));
  }

  private static Sample requireKnown(Sample sample, Course course, Terrain terrain) {
    if (!Double.isNaN(sample.slope())) {
      return sample;
    }
    String fault = "crosses unknown cells of ";
    if (!terrain.contains(sample.point())) {
      fault = sample.distance() == 0 ? "starts outside " : "leaves ";
    }
    throw new InputException(
        Text.format(
            "the route %s %s%s at %s (x %.0f, y %.0f), %s from its start",
            Text.quote(course.route().name()),
            fault,
            terrain.location(),
            Text.place(terrain.projection().toPlace(sample.point())),
            sample.point().x(),
            sample.point().y(),
            Text.distance(sample.distance())));
  }

  /** The sum of all rises, in metres. */
  public double climb() {
    return IntStream.range(1, samples.size())
        .mapToDouble(i -> samples.get(i).height() - samples.get(i - 1).height())
        .filter(rise -> rise > 0)
        .sum();
  }

  /** The steepest known ground, in degrees. */
  public double maxSlope() {
    return samples.stream()
        .mapToDouble(Sample::slope)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
