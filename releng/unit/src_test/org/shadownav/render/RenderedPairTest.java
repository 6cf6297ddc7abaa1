package org.shadownav.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.perception.GroundPoint;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

class RenderedPairTest {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);
  private static final StereoCamera CAMERA = new StereoCamera(300, 191.5, 143.5, 0.3, 2, 14);
  private static final LocalSurface CRATER =
      new LocalSurface((x, y) -> 0, List.of(new SurfaceFeature.Pit(new MapPoint(0, 14), 10, 1.2)));

  private static CameraRig rig(double lampDrop, Optional<CameraRig.Sun> sun) {
    return new CameraRig(CAMERA, 384, 288, lampDrop, 30, 0, 0, sun);
  }

  private static RenderedPair rendered(LocalSurface surface, double lampDrop) {
    return RenderedPair.of(surface, ORIGIN, 0, rig(lampDrop, Optional.empty()), 1);
  }

  /**
   * The darkest pixel just above the middle of the near rim, as a share of the ground before it.
   */
  private static double shadow(RenderedPair rendered) {
    Pixel rim = rendered.rims().get(rendered.rims().size() / 2).pixel();
    return IntStream.range(0, 6)
            .mapToDouble(up -> rendered.pair().left().get(rim.column(), rim.row() - up))
            .min()
            .orElseThrow()
        / rendered.pair().left().get(rim.column(), rim.row() + 4);
  }

  /** The expected values were worked from the formula in Python, with none of this code. */
  @ParameterizedTest
  @CsvSource({"0,0,0,0.0887334", "80,79,1,0.0726776", "30,0,30,0.0411898", "60,45,100,0.0205935"})
  void hapkeMatchesTheFormula(double incidence, double emergence, double phase, double expected) {
    assertThat(
            Hapke.reflectance(
                Math.cos(Math.toRadians(incidence)),
                Math.cos(Math.toRadians(emergence)),
                Math.cos(Math.toRadians(phase))))
        .isCloseTo(expected, within(2e-6));
  }

  @Test
  void aLampBelowTheCamerasShowsAShadowBehindTheRim() {
    assertThat(shadow(rendered(CRATER, 0.4))).isLessThan(0.3);
    assertThat(new PixelLabels(rendered(CRATER, 0.4)).edges()).hasSizeGreaterThan(100);
  }

  @Test
  void aLampLevelWithTheCamerasWashesTheGroundOut() {
    assertThat(shadow(rendered(CRATER, 0))).isGreaterThan(0.5);
    RoverPose pose = RoverPose.on(CRATER, ORIGIN, 0);
    DoubleUnaryOperator nearGround =
        drop -> {
          CameraRig rig = new CameraRig(CAMERA, 384, 288, drop, 90, 0, 0, Optional.empty());
          float[] radiance =
              new CameraRasterizer(new PolarHeightField(CRATER, pose, rig), rig, pose, 0).radiance;
          return IntStream.range(180 * 384, 200 * 384)
              .mapToDouble(i -> radiance[i])
              .average()
              .orElseThrow();
        };
    assertThat(nearGround.applyAsDouble(0))
        .as("the opposition surge, though the lamp is further off")
        .isGreaterThan(1.2 * nearGround.applyAsDouble(0.6));
  }

  @Test
  void depthIsThatOfTheGroundThatTheRoverStandsOn() {
    FloatImage depth =
        rendered(new LocalSurface((x, y) -> 0.2 * x - 0.15 * y, List.of()), 0.2).depth();
    for (int row = 110; row < 288; row += 20) {
      double expected = CAMERA.focalLength() * CAMERA.baseline() / CAMERA.groundDisparity(row);
      assertThat((double) depth.get(40, row)).isCloseTo(expected, within(0.02 * expected));
    }
    assertThat(depth.get(100, 10)).isNaN();
  }

  /** The same level ground is seen from a rover that stands level, and from one that does not. */
  @Property(tries = 4, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void theSoilStaysInPlaceWhenTheRoverTilts(@ForAll long seed) {
    Random random = new Random(seed);
    RoverPose tilted =
        new RoverPose(
            ORIGIN,
            random.nextDouble(-5, 5),
            random.nextDouble(-0.05, 0.05),
            random.nextDouble(-0.06, 0.06),
            random.nextDouble(-0.06, 0.06));
    assertThat(
            new PearsonsCorrelation()
                .correlation(soil(new RoverPose(ORIGIN, 0, 0, 0, 0)), soil(tilted)))
        .isGreaterThan(0.8);
  }

  /** The radiance of points of level ground some 4 m up the map. */
  private static double[] soil(RoverPose pose) {
    CameraRig rig = rig(0.2, Optional.empty());
    LocalSurface level = new LocalSurface((x, y) -> 0, List.of());
    float[] radiance =
        new CameraRasterizer(new PolarHeightField(level, pose, rig), rig, pose, 0).radiance;
    return IntStream.range(0, 400)
        .mapToObj(i -> pose.toRover(new MapPoint(0.002 * i - 0.4, 4 + 0.01 * (i % 20)), 0))
        .map(at -> new GroundPoint(at[0], at[1], at[2]).seenBy(CAMERA))
        .mapToDouble(pixel -> radiance[pixel.row() * rig.width() + pixel.column()])
        .toArray();
  }

  @Test
  void aLowSunAheadLeavesTheFarWallInShadow() {
    RenderedPair lit =
        RenderedPair.of(CRATER, ORIGIN, 0, rig(0.2, Optional.of(new CameraRig.Sun(180, 30))), 1);
    RenderedPair shaded =
        RenderedPair.of(CRATER, ORIGIN, 0, rig(0.2, Optional.of(new CameraRig.Sun(0, 8))), 1);
    Pixel rim = lit.rims().get(lit.rims().size() / 2).pixel();
    ToDoubleFunction<RenderedPair> wall =
        rendered ->
            rendered.pair().left().get(rim.column(), rim.row() - 15)
                / rendered.pair().left().get(rim.column(), rim.row() + 15);
    assertThat(wall.applyAsDouble(shaded)).isLessThan(0.5 * wall.applyAsDouble(lit));
  }
}
