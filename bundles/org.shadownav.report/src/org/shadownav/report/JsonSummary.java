package org.shadownav.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Place;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.RouteGroups;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.report.html.Provenance;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidMaps;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.results.WithAid;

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
            .put("imaged", scenario.imagedCraters())
            .put(
                "statisticalPerKm2",
                scenario.mapsStatistical() ? scenario.law().perSquareMetre() * 1e6 : 0,
                1);
    return new JsonObject()
        .put("format", "shadownav-report")
        .put("version", 1)
        .put("headline", evaluation.headline())
        .put("verdict", evaluation.verdict())
        .put("caveats", evaluation.caveats())
        .put("routes", evaluation.routes().stream().map(route -> whole(evaluation, route)).toList())
        .put("runs", scenario.runs())
        .put("statisticalShare", evaluation.statisticalShare(), 4)
        .put("demResolution", scenario.terrain().content().metres(), 3)
        .put("pessimisticSettings", AlternativeCase.pessimisticValues(scenario.mission()))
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

  /** A route with all its lists. */
  static JsonObject whole(Evaluation evaluation, RouteResult route) {
    Scenario scenario = evaluation.scenario();
    return withMargins(route(evaluation, route), evaluation.marginsOf(route))
        .put("withAids", route.withAids().stream().map(aided -> withAid(scenario, aided)).toList())
        .put("stopRule", SortieJson.stopRule(route))
        .put("stations", SortieJson.stations(route))
        .put("losses", route.losses().stream().map(loss -> loss(loss, scenario)).toList())
        .put("hazards", route.hazardEncounters().stream().map(met -> loss(met, scenario)).toList())
        .put("schedule", route.course().route().schedule().addTo(new JsonObject()))
        .put("light", light(route))
        .put("calibration", route.calibration().stream().map(JsonSummary::point).toList())
        .put("weakStretches", route.weakStretches().stream().map(JsonSummary::weak).toList());
  }

  static JsonObject route(Evaluation evaluation, RouteResult route) {
    Proportion within = route.withinLimit();
    JsonObject seen = new JsonObject();
    Stream.of(LandmarkOrigin.values())
        .forEach(origin -> seen.put(origin.id(), route.landmarksSeen(origin), 2));
    JsonObject json =
        new JsonObject()
            .put("name", route.name())
            .put("rank", evaluation.ranking().rankOf(route))
            .put("group", RouteGroups.letter(evaluation.ranking().groupOf(route)))
            .put("grade", word(route.grade()))
            .put("length", route.course().length(), 1)
            .put("climb", route.profile().climb(), 1)
            .put("maxSlope", route.profile().maxSlope(), 2)
            .put("overSlopeLimit", route.isTooSteep())
            .put("duration", route.duration(), 0)
            .put("finalError", spread(route.finalError()))
            .put("maxError", spread(route.maxError()))
            .put("withinLimit", within.share(), 4)
            .put("withinLimitInterval", interval(within))
            .put("allStations", route.allStations().share(), 4)
            .put("settled", route.expected().isSettled())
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
            .put("droveTooSteep", route.droveTooSteep().share(), 4)
            .put("hazard", route.hazard().share(), 4)
            .put("hazardInterval", interval(route.hazard()))
            .put("hazardsAvoided", route.hazardsAvoided(), 1)
            .put("distanceDriven", spread(route.distanceDriven()))
            .put("timeDriven", spread(route.timeDriven()))
            .put("enteredZone", route.enteredZone().share(), 4)
            .put("strayed", route.strayed().share(), 4)
            .put("landmarksSeen", seen)
            .put("medianRun", route.medianRun())
            .put("worstRun", route.worstRun());
    route.course().route().searchNote().ifPresent(note -> json.put(RouteFile.SEARCH_NOTE, note));
    for (AlternativeCase other : AlternativeCase.values()) {
      route
          .in(other)
          .ifPresent(
              result ->
                  json.put(
                      other.id(),
                      new JsonObject()
                          .put("withinLimit", result.withinLimit().share(), 4)
                          .put("withinLimitInterval", interval(result.withinLimit()))
                          .put("grade", word(result.grade()))
                          .put("runs", result.withinLimit().runs())));
    }
    return json;
  }

  private static JsonObject withAid(Scenario scenario, WithAid aided) {
    Proportion share = aided.withinLimit();
    return new JsonObject()
        .put("aids", AidMaps.plus(scenario.aids(), aided.aid()).stream().map(AidKind::id).toList())
        .put("withinLimit", share.share(), 4)
        .put("withinLimitInterval", interval(share))
        .put("allStations", aided.complete().share(), 4)
        .put("runs", share.runs());
  }

  private static JsonObject light(RouteResult route) {
    Timeline line = route.powerAnalysis().timeline();
    return SortieJson.withSlack(totals(line), route)
        .put("breaches", route.breaches())
        .put(
            "stretches",
            line.stretches().stream()
                .map(
                    interval ->
                        new JsonObject()
                            .put("light", word(interval.light()))
                            .put("from", interval.from(), 1)
                            .put("to", interval.to(), 1)
                            .put("start", line.after(interval.begins()).toString())
                            .put("hours", interval.hours(), 3))
                .toList())
        .put(
            "feasibleStarts",
            route.powerAnalysis().starts().stream()
                .filter(PowerAnalysis.Start::isFeasible)
                .map(start -> start.time().toString())
                .toList());
  }

  private static JsonObject totals(Timeline line) {
    return new JsonObject()
        .put("start", line.start().toString())
        .put("end", line.after(line.hours()).toString())
        .put("sunlightHours", line.hoursIn(Timeline.Light.SUNLIGHT), 3)
        .put("nightHours", line.hoursIn(Timeline.Light.NIGHT), 3)
        .put("psrHours", line.hoursIn(Timeline.Light.PSR), 3)
        .put("longestDarkHours", line.longestDark(), 3)
        .put("noEarthHours", line.hoursWithoutEarth(), 3)
        .put("lowestCharge", line.lowestCharge(), 4);
  }

  static List<Double> interval(Proportion share) {
    return List.of(Text.round(share.low(), 4), Text.round(share.high(), 4));
  }

  private static JsonObject withMargins(JsonObject route, Optional<RouteMargins> found) {
    return found
        .map(
            margins ->
                route
                    .put("marginsSummary", margins.sentence())
                    .put("marginsTo", margins.holds() ? "fall" : "mend")
                    .put("marginsGrade", word(margins.aim()))
                    .put(
                        "margins",
                        margins.margins().stream()
                            .map(
                                margin ->
                                    new JsonObject()
                                        .put("setting", margin.assumption().id())
                                        .put("value", margin.value())
                                        .put("breaksAt", margin.breaksAt().orElse(Double.NaN), 9))
                            .toList()))
        .orElse(route);
  }

  private static JsonObject loss(Loss loss, Scenario scenario) {
    Place place = scenario.terrain().projection().toPlace(loss.place());
    return new JsonObject()
        .put("run", loss.run())
        .put("along", loss.along(), 1)
        .put("lat", place.latitude(), 7)
        .put("lon", place.longitude(), 7)
        .put("cause", word(loss.cause()));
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
        .put("reason", weak.reason())
        .put("lostRuns", weak.lostRuns());
  }

  /** A constant as files spell it: {@code at-risk}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static JsonObject spread(Percentiles spread) {
    return new JsonObject().put("median", spread.median(), 3).put("p95", spread.p95(), 3);
  }
}
