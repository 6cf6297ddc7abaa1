package org.shadownav.simulation.layers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.mission.route.Course;

/** A mission's layer with its values. */
public record OpenLayer(SiteLayer layer, LayerValues values) {
  public String name() {
    return layer.name();
  }

  /** Its name with its unit, for an axis. */
  public String title() {
    return name() + (values.unit().isEmpty() ? "" : " (" + values.unit() + ")");
  }

  /** Distances along a course, so close together that each cell under it has one or more. */
  public DoubleStream everyCellOf(Course course) {
    int steps = (int) Math.min(1e6, Math.ceil(2 * course.length() / values.resolution()));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> course.length() * i / Math.max(1, steps));
  }

  /**
   * Where a course breaks a requirement most, and over how much of it; as the rest of a sentence.
   */
  Optional<String> breachOf(Course course) {
    double[] all = everyCellOf(course).toArray();
    List<Double> broken =
        DoubleStream.of(all)
            .filter(along -> objectionAt(course.pointAt(along)).isPresent())
            .boxed()
            .toList();
    return broken.stream()
        .max(Comparator.comparingDouble(along -> excess(values.at(course.pointAt(along)))))
        .map(
            worst ->
                Text.format(
                    "%s, at %s, and over %s in all from %s on",
                    objectionAt(course.pointAt(worst)).orElseThrow(),
                    Text.distance(worst),
                    Text.distance(course.length() * broken.size() / all.length),
                    Text.distance(broken.get(0))));
  }

  private double excess(double value) {
    return Double.isNaN(value)
        ? 0
        : layer.requirements().stream()
            .mapToDouble(bound -> bound.upper() ? value - bound.bound() : bound.bound() - value)
            .max()
            .orElse(0);
  }

  /** Why a point is kept out of, as "breaks the requirement ice>2, with 0.4". */
  Optional<String> objectionAt(MapPoint point) {
    double value = values.at(point);
    return layer
        .brokenBy(value)
        .map(
            requirement ->
                "breaks the requirement "
                    + requirement
                    + (Double.isNaN(value)
                        ? ", as the value is unknown there"
                        : ", with " + values.text(value)));
  }
}
