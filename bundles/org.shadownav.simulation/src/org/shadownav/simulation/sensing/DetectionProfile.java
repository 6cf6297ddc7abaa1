package org.shadownav.simulation.sensing;

import java.util.Arrays;
import java.util.List;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.text.Text;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.RimArc;

/**
 * How one detector does with one rig, as measured on rendered scenes.
 *
 * @param finding the log odds of finding a crater, by the traits of its {@link CraterView}
 * @param coverage the share of its visible arc that is then reported, by the same
 * @param persistence the chance that a frame repeats the last one's luck with a crater
 * @param errors of the arcs that are found
 * @param falseRate arcs on no crater, for each frame
 * @param falsePersistence the chance that such an arc is there again in the next frame
 * @param falseArcs some that were seen
 * @param sample figures of a few scenes, by which to tell when the profile is stale
 */
public record DetectionProfile(
    double[] finding,
    double[] coverage,
    double persistence,
    ArcErrors errors,
    double falseRate,
    double falsePersistence,
    List<RimArc> falseArcs,
    double[] sample) {
  private static final String FORMAT = "shadownav-detection-profile";

  /** An arc with no fitted size is stored as this wide, which passes every gate. */
  static final double UNSIZED = 1e6;

  /**
   * Raised whenever a profile comes to mean something else, so that cached ones are measured again.
   */
  static final int VERSION = 5;

  /** Metres of arc that are reported of a crater, if it is found. */
  double arcLength(CraterView view) {
    return view.length() * Math.max(0, Math.min(1, LeastSquares.dot(coverage, view.traits())));
  }

  /** A chance of lasting from one measured frame to the next, for pictures so many metres apart. */
  public static double over(double spacing, double persistence) {
    return Math.pow(persistence, spacing / DetectorProfiler.SPACING);
  }

  double chanceOf(CraterView view) {
    return 1 / (1 + Math.exp(-LeastSquares.dot(finding, view.traits())));
  }

  /** The content of a file, which says what was measured. */
  public String text(String subject) {
    return new JsonObject()
        .put("format", FORMAT)
        .put("version", VERSION)
        .put("subject", subject)
        .put("sample", rounded(sample))
        .put("finding", rounded(finding))
        .put("coverage", rounded(coverage))
        .put("persistence", persistence, 4)
        .put("errors", errors.toJson())
        .put("falseRate", falseRate, 4)
        .put("falsePersistence", falsePersistence, 4)
        .put(
            "falseArcs",
            falseArcs.stream()
                .map(
                    arc ->
                        new JsonObject()
                            .put("diameter", Math.min(UNSIZED, arc.diameter()), 2)
                            .put("confidence", arc.confidence(), 3)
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

  static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Text.round(value, 4)).toList();
  }

  static DetectionProfile of(LocatedJson json) {
    json.requireFormat(FORMAT, VERSION);
    return new DetectionProfile(
        numbers(json.get("finding"), CraterView.TRAITS),
        numbers(json.get("coverage"), CraterView.TRAITS),
        json.get("persistence").number(),
        ArcErrors.of(json.get("errors")),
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
                        arc.get("diameter").number(),
                        arc.get("confidence").number()))
            .toList(),
        json.get("sample").items().stream().mapToDouble(LocatedJson::number).toArray());
  }

  static double[] numbers(LocatedJson list, int count) {
    if (list.items().size() != count) {
      throw list.expected(count + " numbers");
    }
    return list.items().stream().mapToDouble(LocatedJson::number).toArray();
  }
}
