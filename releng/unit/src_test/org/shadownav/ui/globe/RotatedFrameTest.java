package org.shadownav.ui.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

class RotatedFrameTest {
  private static final Projection SOUTH = Projection.southPolar();

  @Property(seed = "1", tries = 200)
  void itIsATrueRotation(
      @ForAll @DoubleRange(min = -300_000, max = 300_000) double x,
      @ForAll @DoubleRange(min = -300_000, max = 300_000) double y) {
    RotatedFrame frame = new RotatedFrame(SOUTH, new MapPoint(20_000, -9000));
    MapPoint point = new MapPoint(x, y);
    assertThat(frame.toMap(frame.direction(point)).distanceTo(point)).isLessThan(1e-3);
    double chord = frame.direction(point).distanceTo3(frame.direction(new MapPoint(0, 0)));
    assertThat(2 * Math.asin(chord / 2) * Place.MOON_RADIUS)
        .isCloseTo(SOUTH.toPlace(point).distanceTo(new Place(-90, 0)), within(1e-3));
  }

  @Test
  void thePoleBecomesOrdinaryGroundThatIsNotMirrored() {
    RotatedFrame frame = new RotatedFrame(SOUTH, new MapPoint(0, 0));
    assertThat(frame.toMap(0, 0).distanceTo(new MapPoint(0, 0))).isLessThan(1e-3);
    assertThat(frame.toMap(1, 0).distanceTo(new MapPoint(0, 30324.12))).isLessThan(0.01);
    assertThat(frame.toMap(0, 1).distanceTo(new MapPoint(30324.12, 0))).isLessThan(0.01);
  }
}
