package org.shadownav.kit.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.application.detectors.DetectorResult;
import org.shadownav.perception.GroundPoint;

class SceneScoreTest {
  /** Its near rim is 20 m away, so a point may be 1 m off. */
  private static final CraterLabel CRATER = CraterLabel.of(30, 0, 20, false);

  private static SceneScore score(List<CraterLabel> craters, double... places) {
    return SceneScore.of(
        "scene",
        craters,
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new GroundPoint(places[2 * i], places[2 * i + 1], 0))
            .toList(),
        1);
  }

  @Test
  void aPointIsOnTheNearHalfWithinAToleranceThatGrowsWithRange() {
    assertThat(score(List.of(CRATER), 19.05, 0, 20.95, 0, 30.9, 10).falsePoints()).isZero();
    assertThat(score(List.of(CRATER), 18.95, 0, 21.05, 0, 31.1, 10, 40, 0).falsePoints())
        .isEqualTo(4);
    assertThat(score(List.of(CraterLabel.of(3.4, 0, 1.2, false)), 2.95, 0, 3.05, 0).precision())
        .isEqualTo(0.5);
  }

  @Test
  void onePointFindsTheRimWithinTheToleranceOfIt() {
    assertThat(score(List.of(CRATER), 20, 0).arc()).isCloseTo(2 / (10 * Math.PI), within(0.005));
  }

  @Test
  void aDifficultCraterIsNotWantedAndPointsOnItAreNotFalse() {
    SceneScore alone = score(List.of(CRATER), 20, 0);
    SceneScore both = score(List.of(CRATER, CraterLabel.of(8, 0, 4, true)), 20, 0, 6, 0);
    assertThat(both.arc()).isEqualTo(alone.arc());
    assertThat(both.precision()).isEqualTo(1);
  }

  @Test
  void findingNothingCountsAsZeroAndAnEmptySceneCountsApart() {
    DetectorResult result =
        new DetectorResult(
            "one",
            List.of(score(List.of(CRATER), 20, 0), score(List.of(CRATER)), score(List.of(), 5, 0)),
            Optional.empty());
    assertThat(result.precision()).isEqualTo(0.5);
    assertThat(result.arc()).isEqualTo(result.scenes().get(0).arc() / 2);
    assertThat(result.pointsWithoutCraters()).isEqualTo(1);
  }
}
