package org.shadownav.application.detectors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.json.JsonObject;
import org.shadownav.kit.scoring.SceneScore;

/**
 * How a detector did on a set of pairs. Its means are over the scenes with a crater, and are NaN if
 * there is none.
 *
 * @param scenes none if it failed
 * @param fault why it could not be scored, in a message that names it
 */
public record DetectorResult(String detector, List<SceneScore> scenes, Optional<String> fault) {
  /** The best first, and those that failed last. */
  static final Comparator<DetectorResult> RANK =
      Comparator.comparing((DetectorResult result) -> result.fault().isPresent())
          .thenComparingDouble(result -> -result.f1())
          .thenComparingInt(DetectorResult::pointsWithoutCraters);

  public double arc() {
    return SceneScore.mean(scenes, SceneScore::arc);
  }

  public double precision() {
    return SceneScore.mean(scenes, SceneScore::precision);
  }

  /** The harmonic mean of the arc and the precision, by which detectors are ranked. */
  public double f1() {
    return 2 * arc() * precision() / Math.max(1e-12, arc() + precision());
  }

  /** For a pair. Where no scene has a crater, it is the mean of all. */
  public double seconds() {
    return Double.isNaN(arc())
        ? scenes.stream().mapToDouble(SceneScore::seconds).average().orElse(Double.NaN)
        : SceneScore.mean(scenes, SceneScore::seconds);
  }

  /** The false points of all the scenes that have no crater. */
  public int pointsWithoutCraters() {
    return scenes.stream()
        .filter(scene -> !scene.hasCrater())
        .mapToInt(SceneScore::falsePoints)
        .sum();
  }

  JsonObject toJson() {
    return new JsonObject()
        .put("detector", detector)
        .put("arc", arc(), 3)
        .put("precision", precision(), 3)
        .put("f1", f1(), 3)
        .put("seconds", seconds(), 3)
        .put("scenes", scenes.stream().map(SceneScore::toJson).toList());
  }
}
