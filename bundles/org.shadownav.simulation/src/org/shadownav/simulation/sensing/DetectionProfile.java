package org.shadownav.simulation.sensing;

import java.util.Arrays;
import java.util.List;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.text.Text;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.RimArc;
import org.shadownav.world.SurfaceFeature;

/**
 * How one detector does with one rig, as measured on rendered scenes.
 *
 * @param finding the log odds of finding a crater, by the traits of its {@link CraterView}
 * @param coverage the share of its visible arc that is then reported, by the same
 * @param persistence the chance that a frame repeats the last one's luck with a crater
 * @param bias the standard deviation of a whole arc from its rim, for each metre of range
 * @param scatter that of a point from its arc
 * @param sizeRatios estimated over true diameters, at even quantiles: for small craters, then large
 * @param falseRate arcs on no crater, for each frame
 * @param falsePersistence the chance that such an arc is there again in the next frame
 * @param falseArcs some that were seen
 */
public record DetectionProfile(
    double[] finding,
    double[] coverage,
    double persistence,
    double bias,
    double scatter,
    List<double[]> sizeRatios,
    double falseRate,
    double falsePersistence,
    List<RimArc> falseArcs) {
  private static final String FORMAT = "shadownav-detection-profile";

  /** An arc with no fitted size is stored as this wide, which passes every gate. */
  static final double UNSIZED = 1e6;

  static final int QUANTILES = 100;

  /** Which list of size ratios holds for a crater. */
  static int sizeClass(SurfaceFeature.Pit pit) {
    return pit.diameter() < 8 ? 0 : 1;
  }

  /** A crater's estimated diameter, at a quantile counted from 0. */
  double diameterOf(SurfaceFeature.Pit pit, int quantile) {
    return pit.diameter() * sizeRatios.get(sizeClass(pit))[quantile];
  }

  double chanceOf(CraterView view) {
    return 1 / (1 + Math.exp(-LeastSquares.dot(finding, view.traits())));
  }

  /** The content of a file, which says what was measured. */
  public String text(String subject) {
    return new JsonObject()
        .put("format", FORMAT)
        .put("version", 1)
        .put("subject", subject)
        .put("finding", rounded(finding))
        .put("coverage", rounded(coverage))
        .put("persistence", persistence, 4)
        .put("bias", bias, 5)
        .put("scatter", scatter, 5)
        .put("sizeRatios", sizeRatios.stream().map(DetectionProfile::rounded).toList())
        .put("falseRate", falseRate, 4)
        .put("falsePersistence", falsePersistence, 4)
        .put(
            "falseArcs",
            falseArcs.stream()
                .map(
                    arc ->
                        new JsonObject()
                            .put("diameter", Math.min(UNSIZED, arc.diameter()), 2)
                            .put(
                                "edges",
                                arc.edges().stream()
                                    .map(
                                        edge ->
                                            List.of(
                                                Text.round(edge.forward(), 2),
                                                Text.round(edge.left(), 2)))
                                    .toList()))
                .toList())
        .toLine();
  }

  private static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Text.round(value, 4)).toList();
  }

  static DetectionProfile of(JsonValue json) {
    json.requireFormat(FORMAT, 1);
    return new DetectionProfile(
        numbers(json.get("finding"), CraterView.TRAITS),
        numbers(json.get("coverage"), CraterView.TRAITS),
        json.get("persistence").number(),
        json.get("bias").number(),
        json.get("scatter").number(),
        json.get("sizeRatios").items().stream().map(list -> numbers(list, QUANTILES)).toList(),
        json.get("falseRate").number(),
        json.get("falsePersistence").number(),
        json.get("falseArcs").items().stream()
            .map(
                arc ->
                    new RimArc(
                        arc.get("edges").items().stream()
                            .map(
                                edge ->
                                    new GroundPoint(
                                        edge.items().get(0).number(),
                                        edge.items().get(1).number(),
                                        0))
                            .toList(),
                        arc.get("diameter").number()))
            .toList());
  }

  private static double[] numbers(JsonValue list, int count) {
    if (list.items().size() != count) {
      throw list.expected(count + " numbers");
    }
    return list.items().stream().mapToDouble(JsonValue::number).toArray();
  }
}
