package org.shadownav.simulation.layers;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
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
