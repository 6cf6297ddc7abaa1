package org.shadownav.localization.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;

class PaperFilterTest {
  private static final MapPoint ZERO = new MapPoint(0, 0);
  private static final Resampler FIRST = (weights, random) -> new int[weights.length];

  @Test
  void theQScoreIsTheReciprocalOfTheMeanDistanceAndFlatBelowOneMetre() {
    RimScore score = new RimScore.QScore();
    assertThat(score.of(score.term(3) + score.term(5), 2)).isCloseTo(0.25, within(1e-6));
    assertThat(score.of(0.9, 1)).isEqualTo(1).isEqualTo(score.of(0, 1));
  }

  @Test
  void theGaussianScoreIsTheMeanIntensityAndNeverZero() {
    RimScore score = new RimScore.Gaussian(2);
    assertThat(score.of(score.term(2) + score.term(50), 2))
        .isCloseTo(Math.exp(-0.5) / 2, within(1e-9));
    assertThat(score.of(score.term(50), 1)).isPositive();
  }

  @Test
  void resamplingLeavesNoStaleWeights() {
    Particles particles = new Particles(new Prior(ZERO, 3, 0), 2, new SplittableRandom(1));
    particles.weigh(new double[] {Math.log(0.9), Math.log(0.1)});
    assertThat(particles.effectiveCount()).isCloseTo(1 / 0.82, within(1e-9));
    particles.resample((weights, random) -> new int[] {0, 1}, new SplittableRandom(1));
    particles.weigh(new double[] {0, 0});
    particles.resample(
        (weights, random) -> {
          assertThat(weights).containsExactly(0.5, 0.5);
          return new int[2];
        },
        new SplittableRandom(1));
  }

  @Property(seed = "1", tries = 60)
  void theFastMatchEqualsTryingEveryRim(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Crater> craters =
        Stream.generate(
                () ->
                    new Crater(
                        new MapPoint(random.nextDouble(-200, 200), random.nextDouble(-200, 200)),
                        random.nextDouble(5, 90)))
            .limit(random.nextInt(1, 40))
            .toList();
    Frame frame =
        new Frame(
            new Offset(1, 0),
            random.nextDouble(360),
            Stream.generate(() -> new Offset(random.nextDouble(20), random.nextDouble(-9, 9)))
                .limit(6)
                .toList());
    Particles particles = new Particles(new Prior(ZERO, random.nextDouble(30), 0), 20, random);
    double[] expected =
        particles.sample(20).stream()
            .mapToDouble(
                at ->
                    frame.edges().stream()
                        .mapToDouble(
                            edge ->
                                craters.stream()
                                    .mapToDouble(
                                        crater ->
                                            crater.distanceToRim(edge.from(at, frame.heading())))
                                    .min()
                                    .orElseThrow())
                        .average()
                        .orElseThrow())
            .map(mean -> Math.log(Math.min(1, 1 / mean)))
            .toArray();
    OrbitalMap map =
        (point, distance) ->
            craters.stream().filter(crater -> crater.distanceToRim(point) <= distance).toList();
    assertThat(ParticleScorer.logScores(particles, frame, map, new RimScore.QScore()))
        .containsExactly(expected, within(1e-5));
  }

  @Test
  void framesWithNoEdgesOnlyMoveAndSpreadTheParticles() {
    Localizer filter =
        new PaperFilter()
            .start(
                new Prior(ZERO, 0, 0.02),
                (point, distance) -> List.of(),
                Settings.DEFAULTS,
                FIRST,
                new SplittableRandom(1));
    Frame east = new Frame(new Offset(1, 0), 90, List.of());
    IntStream.range(0, 99).forEach(i -> filter.update(east));
    Estimate last = filter.update(east);
    assertThat(last.error(new MapPoint(100, 0))).isLessThan(1);
    assertThat(last.uncertainty()).isCloseTo(2.5, within(0.5));
  }

  @Test
  void headingIsClockwiseFromTheTopOfTheMap() {
    assertThat(new Offset(2, 1).from(ZERO, 90).distanceTo(new MapPoint(2, 1))).isLessThan(1e-9);
    assertThat(new Offset(2, 1).from(ZERO, 0).distanceTo(new MapPoint(-1, 2))).isLessThan(1e-9);
  }

  @Test
  void theThreeMetricsFollowTheEllipse() {
    Estimate estimate = new Estimate(ZERO, 5, 4, 5);
    assertThat(estimate.error(new MapPoint(3, 4))).isEqualTo(5);
    assertThat(estimate.uncertainty()).isCloseTo(3, within(1e-9));
    assertThat(estimate.mahalanobis(new MapPoint(3, 3))).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(estimate.covers(new MapPoint(3, 3))).isTrue();
    assertThat(estimate.covers(new MapPoint(3, -3))).isFalse();
  }
}
