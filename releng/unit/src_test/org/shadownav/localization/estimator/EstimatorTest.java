package org.shadownav.localization.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.api.Settings;
import org.shadownav.resampling.standard.Systematic;

/** The estimator with an aid that has nothing to do with craters. */
class EstimatorTest {
  /** A fix of 1 m on each axis, which finds the rover 2 m east of dead reckoning. */
  private record Fix(PathPoint rover) implements Aid.Evidence {
    @Override
    public double driven() {
      return rover.driven();
    }

    @Override
    public void update(Hypotheses hypotheses) {
      hypotheses.measurePosition(
          driven(),
          new Vector2(rover.x(), rover.y()),
          List.of(new Match(1, 1e6, new Gaussian2(2, 0, 1, 0, 1))),
          1e-9);
    }
  }

  /** Has one fix, which is provisional until it has been asked for some times. */
  private static final class Beacon implements Aid {
    private int untilComplete;

    Beacon(int untilComplete) {
      this.untilComplete = untilComplete;
    }

    @Override
    public boolean add(Frame frame, PathPoint rover) {
      return true;
    }

    @Override
    public Findings find(PathPoint rover, Vector2 drift) {
      List<Evidence> fix = List.of(new Fix(rover));
      untilComplete--;
      return new Findings(
          untilComplete == 0 ? fix : List.of(), untilComplete > 0 ? fix : List.of());
    }
  }

  private static Estimate standing(int frames, Aid... aids) {
    Estimator estimator =
        new Estimator(
            new Prior(new MapPoint(100, 200), 2, 0.02),
            List.of(aids),
            new MapFrames(true, 0),
            new OptimalResampling(
                300,
                (weights, random) -> new Systematic().resample(weights, Settings.DEFAULTS, random),
                new SplittableRandom(1)),
            Map.of());
    Estimate last = null;
    for (int i = 0; i < frames; i++) {
      last = estimator.update(new Frame(new Offset(0, 0), 0, List.of()));
    }
    return last;
  }

  @Test
  void oneFixGivesTheKalmanFiltersAnswerHoweverOftenItWasProvisional() {
    // A prior of 4 m² and a fix of 1 m² give a gain of 0.8, and leave 0.8 m².
    for (Estimate estimate :
        List.of(
            standing(1, new Beacon(1)), standing(40, new Beacon(9)), standing(99, new Beacon(5)))) {
      assertThat(estimate.error(new MapPoint(101.6, 200))).isLessThan(0.02);
      assertThat(estimate.varX()).isCloseTo(0.8, within(0.04));
    }
  }

  @Test
  void withNoAidItKeepsThePrior() {
    assertThat(standing(20).error(new MapPoint(100, 200))).isLessThan(1e-9);
  }
}
