package org.shadownav.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

class KeepOutZoneTest {
  /** Random outlines cross themselves often; the JDK's non-zero winding rule is the reference. */
  @Test
  void groundThatAnOutlineEnclosesTwiceIsInside() {
    Projection plane = Projection.stereographic(new Place(-89, 0), 1, new MapPoint(0, 0));
    SplittableRandom random = new SplittableRandom(1);
    Supplier<MapPoint> anywhere =
        () -> new MapPoint(random.nextDouble(500), random.nextDouble(500));
    for (int i = 0; i < 200; i++) {
      KeepOutZone zone =
          new KeepOutZone(
              "zone", Stream.generate(anywhere).limit(3 + i % 6).map(plane::toPlace).toList());
      Path2D outline = new Path2D.Double(Path2D.WIND_NON_ZERO);
      List<MapPoint> ring = zone.ring(plane);
      outline.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
      Predicate<MapPoint> inside = zone.interior(plane);
      assertThat(
              Stream.generate(anywhere)
                  .limit(50)
                  .filter(point -> inside.test(point) != outline.contains(point.x(), point.y())))
          .as("outline %d", i)
          .isEmpty();
    }
  }
}
