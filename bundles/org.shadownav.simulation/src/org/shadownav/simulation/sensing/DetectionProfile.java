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
 * @param towardsCrest how far from a worn crater's true edge towards its crest the arc is put, as a
 *     share of the way
 * @param bias the standard deviation of a whole arc from its rim, for each metre of range
 * @param turn that of the miss at the ends of an arc, from its being turned
 * @param bend the mean miss there from its being bent, and that miss's standard deviation
 * @param scatter that of a point from its arc
 * @param sizeRatios estimated over true diameters, at even quantiles: for small craters, then large
 * @param confidences the detector's confidence in true arcs, at even quantiles
 * @param falseRate arcs on no crater, for each frame
 * @param falsePersistence the chance that such an arc is there again in the next frame
 * @param falseArcs some that were seen
 * @param sample figures of a few scenes, by which to tell when the profile is stale
 */
public record DetectionProfile(
    double[] finding,
    double[] coverage,
    double persistence,
    double towardsCrest,
    double bias,
    double turn,
    double[] bend,
    double scatter,
    List<double[]> sizeRatios,
    double[] confidences,
    double falseRate,
    double falsePersistence,
    List<RimArc> falseArcs,
    double[] sample) {
  private static final String FORMAT = "shadownav-detection-profile";

  /** An arc with no fitted size is stored as this wide, which passes every gate. */
  static final double UNSIZED = 1e6;

  static final int QUANTILES = 100;

  /**
   * Raised whenever a profile comes to mean something else, so that cached ones are measured again.
   */
  static final int VERSION = 2;

  /** Which list of size ratios holds for a crater. */
  static int sizeClass(SurfaceFeature.Pit pit) {
    return pit.diameter() < 8 ? 0 : 1;
  }

  /** A crater's estimated diameter, at a quantile counted from 0. */
  double diameterOf(SurfaceFeature.Pit pit, int quantile) {
    return pit.diameter() * sizeRatios.get(sizeClass(pit))[quantile];
  }

  /**
   * The shapes of an arc's smooth errors at a place from -1 to 1 along it: an offset, a turn and a
   * bend.
   */
  static double[] errorShapes(double along) {
    return new double[] {1, along, 1.5 * along * along - 0.5};
  }

  /** The least true diameter whose estimate can reach so many metres. */
  double narrowestTakenFor(double diameter) {
    return diameter
        / sizeRatios.stream().mapToDouble(ratios -> ratios[QUANTILES - 1]).max().orElseThrow();
  }

  /** Metres of arc that are reported of a crater, if it is found. */
  double arcLength(CraterView view) {
    return view.length() * Math.max(0, Math.min(1, LeastSquares.dot(coverage, view.traits())));
  }

  /** A chance of lasting from one measured frame to the next, for pictures so many metres apart. */
  static double over(double spacing, double persistence) {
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
        .put("towardsCrest", towardsCrest, 4)
        .put("bias", bias, 5)
        .put("turn", turn, 5)
        .put("bend", rounded(bend))
        .put("scatter", scatter, 5)
        .put("sizeRatios", sizeRatios.stream().map(DetectionProfile::rounded).toList())
        .put("confidences", rounded(confidences))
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

  private static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Text.round(value, 4)).toList();
  }

  static DetectionProfile of(JsonValue json) {
    json.requireFormat(FORMAT, VERSION);
    return new DetectionProfile(
        numbers(json.get("finding"), CraterView.TRAITS),
        numbers(json.get("coverage"), CraterView.TRAITS),
        json.get("persistence").number(),
        json.get("towardsCrest").number(),
        json.get("bias").number(),
        json.get("turn").number(),
        numbers(json.get("bend"), 2),
        json.get("scatter").number(),
        json.get("sizeRatios").items().stream().map(list -> numbers(list, QUANTILES)).toList(),
        numbers(json.get("confidences"), QUANTILES),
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
        json.get("sample").items().stream().mapToDouble(JsonValue::number).toArray());
  }

  private static double[] numbers(JsonValue list, int count) {
    if (list.items().size() != count) {
      throw list.expected(count + " numbers");
    }
    return list.items().stream().mapToDouble(JsonValue::number).toArray();
  }
}
