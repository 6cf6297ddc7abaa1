package org.shadownav.kit.scoring;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shadownav.base.json.JsonObject;
import org.shadownav.perception.GroundPoint;

/**
 * How a detector did on one pair.
 *
 * @param arc the share of a rim's near half that has a point on it, as a mean over the craters; NaN
 *     if there is none to find
 * @param points the edge points that the chain reported
 * @param falsePoints those that are on the near half of no rim
 * @param seconds for stereo matching, the detector and the fitting of craters
 */
public record SceneScore(String scene, double arc, int points, int falsePoints, double seconds) {
  static SceneScore of(
      String scene, List<CraterLabel> craters, List<GroundPoint> edges, double seconds) {
    return new SceneScore(
        scene,
        craters.stream()
            .filter(crater -> !crater.difficult())
            .flatMapToDouble(
                crater ->
                    crater.nearHalf().stream()
                        .mapToDouble(point -> isFound(point, crater, edges) ? 1 : 0))
            .average()
            .orElse(Double.NaN),
        edges.size(),
        (int) edges.stream().filter(edge -> isFalse(edge, craters)).count(),
        seconds);
  }

  public static boolean isFound(GroundPoint onRim, CraterLabel crater, List<GroundPoint> edges) {
    return edges.stream().anyMatch(edge -> crater.isNear(edge, onRim));
  }

  public static boolean isFalse(GroundPoint edge, List<CraterLabel> craters) {
    return craters.stream().noneMatch(crater -> crater.isOnNearHalf(edge));
  }

  public boolean hasCrater() {
    return !Double.isNaN(arc);
  }

  /** The share of the points that are on a rim: 0 if there is no point, and NaN if no crater. */
  public double precision() {
    return hasCrater() ? (points - falsePoints) / Math.max(1.0, points) : Double.NaN;
  }

  /** The mean of a figure over the scenes with a crater; NaN if there is none. */
  public static double mean(List<SceneScore> scenes, ToDoubleFunction<SceneScore> figure) {
    return scenes.stream()
        .filter(SceneScore::hasCrater)
        .mapToDouble(figure)
        .average()
        .orElse(Double.NaN);
  }

  public JsonObject toJson() {
    return new JsonObject()
        .put("scene", scene)
        .put("arc", arc, 3)
        .put("precision", precision(), 3)
        .put("points", points)
        .put("falsePoints", falsePoints)
        .put("seconds", seconds, 3);
  }
}
