package org.shadownav.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;

class TerrainTest {
  private static final MapPoint POLE = new MapPoint(0, 0);
  private final Terrain plane = TestTerrain.of(POLE, (x, y) -> 0.3 * x - 0.4 * y);

  @Property(seed = "1", tries = 200)
  void aPlaneKeepsItsHeightAndItsSteepestSlopeUpToTheEdge(
      @ForAll @DoubleRange(min = -997, max = 997) double x,
      @ForAll @DoubleRange(min = -997, max = 997) double y) {
    assertThat(plane.height(x, y)).isCloseTo(0.3 * x - 0.4 * y, within(1e-3));
    assertThat(plane.overview(x * 0.9, y * 0.9, 45)).isCloseTo(0.27 * x - 0.36 * y, within(1e-3));
    assertThat(plane.slope(new MapPoint(Math.signum(x) * 1000, y)))
        .isCloseTo(Math.toDegrees(Math.atan(0.5)), within(0.01));
  }

  @Test
  void thePoleHasOneHeight() {
    Terrain terrain = TestTerrain.of(POLE, (x, y) -> 7 + x);
    for (double longitude : new double[] {0, 90, 180}) {
      assertThat(terrain.height(terrain.projection().toMap(new Place(-90, longitude))))
          .isCloseTo(7, within(1e-6));
    }
  }

  @Test
  void northIsNotUp() {
    assertThat(plane.northAt(new MapPoint(30324.12, 0))).isCloseTo(90, within(1e-6));
  }

  @Test
  void slopeIsCorrectedForTheScaleOfTheProjection() {
    MapPoint centre = Projection.southPolar().toMap(new Place(-80, 0));
    assertThat(TestTerrain.of(centre, (x, y) -> x).slope(centre))
        .isCloseTo(Math.toDegrees(Math.atan(1.00765)), within(0.001));
  }

  @Test
  void anUnknownCellIsNeitherInterpolatedNorACliff() {
    Terrain holed = TestTerrain.of(POLE, (x, y) -> x == 2.5 && y == 2.5 ? Double.NaN : 100);
    assertThat(holed.height(6, 4)).isNaN();
    assertThat(holed.height(7.5, 2.5)).isEqualTo(100);
    assertThat(holed.slope(new MapPoint(8, 2.5))).isZero();
    assertThat(holed.height(1001, 0)).isNaN();
    assertThat(holed.knownHeights(1, Progress.SILENT).getCount()).isEqualTo(400 * 400 - 1);
  }
}
