package org.shadownav.finder.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.imaged.CraterScore;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.render.SyntheticGround;

class NetworkFinderTest {
  private static final int SIDE = 256;

  /** The craters have the published classes of depth, as the finder assumes. */
  @ParameterizedTest
  @ValueSource(doubles = {5, 35})
  void depthsFollowTheTrueOnesUnderAnySun(double elevation) {
    RandomGenerator random = new SplittableRandom(3);
    SyntheticGround ground = new SyntheticGround(random);
    for (int i = 0; i < 49; i++) {
      ground.landmark(
          new MapPoint(20 + 36 * (i % 7), -20 - 36 * Math.floorDiv(i, 7)),
          random.nextDouble(10, 20),
          new CraterAges(0.8).drawDepthRatio(random));
    }
    float[] pixels =
        new OrbitalRenderer(130, elevation, 0)
            .render(
                ground.hills(0.02, 3).surface(), new Grid(new MapPoint(0, 0), 1, 1, SIDE, SIDE));
    List<Crater> found =
        new NetworkFinder()
                .find(
                    new OrbitalImage(
                        new FloatImage(SIDE, SIDE, pixels), 1, 130, OptionalDouble.empty()),
                    Settings.DEFAULTS)
                .stream()
                .filter(one -> one.confidence() >= 0.5)
                .map(FoundCrater::crater)
                .toList();
    List<Crater> truth =
        ground.landmarks().stream()
            .map(pit -> new Crater(pit.centre(), pit.diameter(), OptionalDouble.of(pit.depth())))
            .toList();

    double[] errors =
        CraterScore.of(found, truth, 0).recalled().stream()
            .mapToDouble(
                match ->
                    Math.log(
                            match.found().depth().orElseThrow()
                                / match.marked().depth().orElseThrow())
                        - match.sizeError())
            .toArray();

    assertThat(errors).hasSizeGreaterThan(30);
    assertThat(Math.exp(StatUtils.mean(errors))).isBetween(0.8, 1.2);
    assertThat(Math.sqrt(StatUtils.variance(errors))).isLessThan(0.25);
  }
}
