package org.shadownav.report;

import java.util.List;
import java.util.Locale;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.report.html.LightSection;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Calibration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;

/** An evaluation as JSON. Scripts depend on these names: add to them, and change none. */
public final class JsonSummary {
  private JsonSummary() {}

  static JsonObject of(Evaluation evaluation, Provenance provenance) {
    Scenario scenario = evaluation.scenario();
    JsonObject settings = new JsonObject();
    provenance.settings().forEach((group, values) -> settings.put(group.name(), values.asMap()));
    JsonObject landmarks =
        new JsonObject()
            .put("catalogued", scenario.mapsCatalogued() ? scenario.ground().cratersOnDem() : 0)
            .put("extracted", scenario.mapsExtracted())
            .put(
                "statisticalPerKm2",
                scenario.mapsStatistical() ? scenario.law().perSquareMetre() * 1e6 : 0,
                1);
    return new JsonObject()
        .put("format", "shadownav-report")
        .put("version", 1)
        .put("verdict", evaluation.verdict())
        .put("caveats", evaluation.caveats())
        .put(
            "routes",
            evaluation.routes().stream()
                .map(
                    route ->
                        route(evaluation, route)
                            .put("light", LightSection.json(route))
                            .put(
                                "calibration",
                                route.calibration().stream().map(JsonSummary::point).toList())
                            .put(
                                "weakStretches",
                                route.weakStretches().stream().map(JsonSummary::weak).toList()))
                .toList())
        .put("mission", scenario.mission().name())
        .put("synthetic", scenario.terrain().isSynthetic())
        .put("landmarks", landmarks)
        .put(
            "inputs",
            provenance.inputs().stream()
                .map(
                    input ->
                        new JsonObject().put("name", input.name()).put("sha256", input.sha256()))
                .toList())
        .put("versions", provenance.versions())
        .put("pluginHashes", provenance.hashes())
        .put("settings", settings);
  }

  static JsonObject route(Evaluation evaluation, RouteResult route) {
    Proportion within = route.withinLimit();
    return new JsonObject()
        .put("name", route.name())
        .put("rank", evaluation.rankOf(route))
        .put("grade", word(route.grade()))
        .put("length", route.course().length(), 1)
        .put("climb", route.profile().climb(), 1)
        .put("maxSlope", route.profile().maxSlope(), 2)
        .put("overSlopeLimit", route.isTooSteep())
        .put("duration", route.duration(), 0)
        .put("finalError", spread(route.finalError()))
        .put("maxError", spread(route.maxError()))
        .put("withinLimit", within.share(), 4)
        .put(
            "withinLimitInterval",
            List.of(Text.round(within.low(), 4), Text.round(within.high(), 4)))
        .put("coverage95", route.coverage95(), 4)
        .put("saysLost", route.shareOf(Status.LOST), 4)
        .put("saysAmbiguous", route.shareOf(Status.AMBIGUOUS), 4)
        .put("lostUnawares", route.lostUnawares().share(), 4)
        .put(
            "deadReckoning",
            new JsonObject()
                .put("finalError", spread(route.deadReckoningFinalError()))
                .put("withinLimit", route.deadReckoningWithinLimit().share(), 4))
        .put("finalUncertainty", spread(route.finalUncertainty()))
        .put("finalMahalanobis", spread(route.finalMahalanobis()))
        .put("longestBlind", spread(route.longestBlind()))
        .put("departure", spread(route.departure()))
        .put("slopeDriven", spread(route.slopeDriven()))
        .put("strayed", route.strayed().share(), 4)
        .put(
            "landmarksSeen",
            new JsonObject()
                .put(
                    LandmarkOrigin.CATALOGUED.id(),
                    route.landmarksSeen(LandmarkOrigin.CATALOGUED),
                    2)
                .put(
                    LandmarkOrigin.EXTRACTED.id(), route.landmarksSeen(LandmarkOrigin.EXTRACTED), 2)
                .put(
                    LandmarkOrigin.STATISTICAL.id(),
                    route.landmarksSeen(LandmarkOrigin.STATISTICAL),
                    2))
        .put("medianRun", route.medianRun())
        .put("worstRun", route.worstRun());
  }

  private static JsonObject point(Calibration.Point point) {
    return new JsonObject()
        .put("claimed", point.claimed(), 3)
        .put("real", point.real(), 3)
        .put("share", point.share(), 4);
  }

  static JsonObject weak(WeakStretch weak) {
    return new JsonObject()
        .put("from", weak.from(), 1)
        .put("to", weak.to(), 1)
        .put("cause", word(weak.cause()))
        .put("reason", weak.reason());
  }

  /** A constant as files spell it: {@code at-risk}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonObject spread(Percentiles spread) {
    return new JsonObject().put("median", spread.median(), 3).put("p95", spread.p95(), 3);
  }
}
