package org.shadownav.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;

class EdgeRangingTest {
  private static final StereoCamera CAMERA = new StereoCamera(400, 199.5, 149.5, 0.3, 2, 15);

  private static FloatImage disparity(DoubleBinaryOperator value) {
    float[] values = new float[400 * 300];
    IntStream.range(0, values.length)
        .forEach(i -> values[i] = (float) value.applyAsDouble(i % 400, i / 400));
    return new FloatImage(400, 300, values);
  }

  @Test
  void aPixelOfLevelGroundLiesOnTheGroundAndIsSeenThereAgain() {
    GroundPoint spot = GroundPoint.at(CAMERA, 100, 200, CAMERA.groundDisparity(200));
    assertThat(spot.up()).isCloseTo(0, within(1e-9));
    assertThat(spot.left()).isPositive();
    assertThat(spot.seenBy(CAMERA)).isEqualTo(new Pixel(100, 200));
  }

  @Test
  void aHoleIsFilledFromTheSlopingPlaneAroundIt() {
    DoubleBinaryOperator sloping = (column, row) -> CAMERA.groundDisparity(row) + 3 + 0.01 * column;
    EdgeRanging ranging =
        new EdgeRanging(
            CAMERA,
            disparity(
                (column, row) -> row < 180 ? Double.NaN : sloping.applyAsDouble(column, row)));
    assertThat(ranging.spotOf(new Pixel(300, 100)).orElseThrow().forward())
        .isCloseTo(
            GroundPoint.at(CAMERA, 300, 100, sloping.applyAsDouble(300, 100)).forward(),
            within(0.01));
  }

  @Test
  void anEdgeIsKeptBeforeAWallOrAHoleButNotBeforeLevelGround() {
    Pixel edge = new Pixel(200, 120);
    DoubleFunction<EdgeRanging> beyond =
        value ->
            new EdgeRanging(
                CAMERA,
                disparity(
                    (column, row) ->
                        row < 120 && row > 95 && Math.abs(column - 200) < 30
                            ? value
                            : CAMERA.groundDisparity(row)));
    assertThat(beyond.apply(7).risesBeyond(edge)).isTrue();
    assertThat(beyond.apply(Double.NaN).risesBeyond(edge)).isTrue();
    assertThat(
            new EdgeRanging(CAMERA, disparity((column, row) -> CAMERA.groundDisparity(row)))
                .risesBeyond(edge))
        .isFalse();
  }
}
