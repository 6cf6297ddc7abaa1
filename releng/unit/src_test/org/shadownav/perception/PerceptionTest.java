package org.shadownav.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.GroundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.render.CameraRig;
import org.shadownav.render.PixelLabels;
import org.shadownav.render.RenderedPair;
import org.shadownav.stereo.sgbm.Sgbm;
import org.shadownav.world.CraterProfile;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.RimOutline;
import org.shadownav.world.SurfaceFeature;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PerceptionTest {
  private static final StereoCamera CAMERA = new StereoCamera(260, 159.5, 119.5, 0.3, 1.6, 20);
  private final RenderedPair bowl =
      RenderedPair.of(
          new LocalSurface(
              (x, y) -> 0,
              List.of(
                  new SurfaceFeature.Pit(
                      new MapPoint(0, 9), 7, 1.2, CraterProfile.of(0), RimOutline.CIRCLE))),
          new MapPoint(0, 0),
          0,
          new CameraRig(CAMERA, 320, 240, 0.2, 30, 0, 1, Optional.empty()),
          1);

  private record Given(String id, String label, Detections found) implements CraterDetector {
    @Override
    public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
      return found.pixels();
    }

    @Override
    public Detections examine(StereoPair pair, FloatImage disparity, Settings settings) {
      return found;
    }
  }

  private Perception.Detection detect(Detections found, Settings settings) {
    PluginRevision revision =
        new PluginRevision("com.example", "1.0.0", () -> "", Duration.ofMinutes(1));
    return new Perception(
            new InstalledPlugin<>("stereo", new Sgbm(), revision),
            Settings.DEFAULTS,
            new InstalledPlugin<>("detector", new Given("given", "Given", found), revision),
            Settings.DEFAULTS,
            settings)
        .detect(bowl.pair());
  }

  private Detections brinks(double confidence) {
    return new Detections(
        new PixelLabels(bowl)
            .edges().stream().map(pixel -> new EdgePixel(pixel, confidence)).toList(),
        List.of());
  }

  @Test
  void aWholeCraterIsReportedAsGivenEvenWhereTheGroundShowsNone() {
    Perception.Detection found =
        detect(
            new Detections(
                List.of(),
                List.of(
                    new GroundCrater(20, -6, 5, 0.8),
                    new GroundCrater(20, 6, 5, 0.1),
                    new GroundCrater(-20, 0, 5, 1),
                    new GroundCrater(1e12, 0, 1e12, 1))),
            Settings.DEFAULTS);
    assertThat(found.arcs()).hasSize(1);
    assertThat(found.arcs().get(0).confidence()).isEqualTo(0.8);
    assertThat(found.edges())
        .hasSizeGreaterThan(15)
        .allSatisfy(edge -> assertThat(edge.distanceTo(20, -6)).isCloseTo(2.5, within(1e-9)));
  }

  @Test
  void doubtfulPixelsMakeALessCertainCrater() {
    Settings all = Settings.of(PerceptionSettings.ALL, Map.of("leastConfidence", 0.05));
    FoundCrater sure = detect(brinks(1), all).craters().get(0);
    assertThat(sure.centre().distanceTo(9, 0)).isLessThan(0.6);
    assertThat(detect(brinks(0.3), all).arcs().get(0).confidence())
        .isLessThan(sure.arc().confidence());
  }

  @Test
  void looseEdgesKeepTheirConfidence() {
    assertThat(
            detect(brinks(0.3), Settings.of(PerceptionSettings.ALL, Map.of("fitBowls", false)))
                .arcs())
        .extracting(RimArc::confidence)
        .containsExactly(0.3);
  }

  @Test
  void aPixelOutsideThePictureIsTheDetectorsFault() {
    assertThatThrownBy(
            () -> detect(Detections.ofPixels(List.of(new Pixel(320, 0))), Settings.DEFAULTS))
        .hasMessageContainingAll("\"given\"", "outside the picture");
  }

  @Test
  void aMatchInAShadowIsDroppedAndOneOnLitGroundIsKept() {
    RandomGenerator random = new SplittableRandom(1);
    float[] left = bowl.pair().left().toArray();
    float[] right = bowl.pair().right().toArray();
    float[] level = new float[left.length];
    for (int i = 0; i < left.length; i++) {
      level[i] = (float) CAMERA.groundDisparity(Math.floorDiv(i, 320));
      if (i / 320 >= 150 && i / 320 < 190) {
        left[i] = random.nextFloat(0.02f);
        right[i] = random.nextFloat(0.02f);
      }
    }
    FloatImage checked =
        MatchCheck.of(
            new StereoPair(new FloatImage(320, 240, left), new FloatImage(320, 240, right), CAMERA),
            new FloatImage(320, 240, level));
    assertThat(IntStream.range(60, 300).filter(column -> checked.get(column, 170) > 0).count())
        .isLessThan(24);
    assertThat(IntStream.range(60, 300).filter(column -> checked.get(column, 215) > 0).count())
        .isGreaterThan(216);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void matchingByBandsFollowsTheGroundAndARock(int halveFrom) {
    StereoCamera camera = new StereoCamera(400, 250, 180, 0.4, 1.5, 25);
    RenderedPair rendered =
        RenderedPair.of(
            new LocalSurface(
                (x, y) -> 0, List.of(new SurfaceFeature.Rock(new MapPoint(0, 3.5), 1))),
            new MapPoint(0, 0),
            0,
            new CameraRig(camera, 501, 361, 0.2, 40, 0, 1, Optional.empty()),
            1);
    Sgbm matcher = new Sgbm();
    FloatImage found =
        matcher.match(
            rendered.pair(), Settings.of(matcher.settings(), Map.of("halveFrom", halveFrom)));
    assertThat(
            IntStream.range(40, 360)
                .filter(
                    row ->
                        Math.abs(found.get(250, row) - 400 * 0.4 / rendered.depth().get(250, row))
                            < 1)
                .count())
        .isGreaterThan(280);
  }
}
