package org.shadownav.report;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.AidKind;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.mission.route.RouteGroups;
import org.shadownav.mission.route.Station;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.simulation.layers.OpenLayer;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.Visit;

/** An evaluation as CSV. */
final class CsvTables {
  private CsvTables() {}

  static String routes(Evaluation evaluation) {
    CsvText csv =
        new CsvText(
            "name,rank,grade,length,climb,maxSlope,overSlopeLimit,duration,withinLimit,withinLimitLow,withinLimitHigh,coverage95,finalErrorMedian,finalErrorP95,maxErrorMedian,maxErrorP95,longestBlindMedian,longestBlindP95,departureMedian,departureP95,deadReckoningMedian,deadReckoningP95,cataloguedSeen,syntheticStatisticalSeen,syntheticTerrain,extractedSeen,saysLost,saysAmbiguous,lostUnawares,start,longestDarkHours,noEarthHours,lowestCharge,breaches,settled,pessimisticWithinLimit,realOnlyWithinLimit,hazard,imagedSeen,withCraters,withTilt,withRelief,group,allStations,hours");
    for (RouteResult route : evaluation.routes()) {
      Proportion within = route.withinLimit();
      Timeline line = route.powerAnalysis().timeline();
      row(
          csv,
          route.name(),
          evaluation.ranking().rankOf(route),
          JsonSummary.word(route.grade()),
          route.course().length(),
          route.profile().climb(),
          route.profile().maxSlope(),
          route.isTooSteep(),
          route.duration(),
          within.share(),
          within.low(),
          within.high(),
          route.coverage95(),
          route.finalError(),
          route.maxError(),
          route.longestBlind(),
          route.departure(),
          route.deadReckoningFinalError(),
          route.landmarksSeen(LandmarkOrigin.CATALOGUED),
          route.landmarksSeen(LandmarkOrigin.STATISTICAL),
          evaluation.scenario().terrain().isSynthetic(),
          route.landmarksSeen(LandmarkOrigin.EXTRACTED),
          route.shareOf(Status.LOST),
          route.shareOf(Status.AMBIGUOUS),
          route.lostUnawares().share(),
          line.start(),
          line.longestDark(),
          line.hoursWithoutEarth(),
          line.lowestCharge(),
          String.join("; ", route.breaches()),
          route.expected().isSettled(),
          share(route, AlternativeCase.PESSIMISTIC),
          share(route, AlternativeCase.REAL_ONLY),
          route.hazard().share(),
          route.landmarksSeen(LandmarkOrigin.IMAGED),
          share(route, AidKind.CRATERS),
          share(route, AidKind.TILT),
          share(route, AidKind.RELIEF),
          RouteGroups.letter(evaluation.ranking().groupOf(route)),
          route.allStations().share(),
          line.hours());
    }
    return csv.toString();
  }

  static String profile(Evaluation evaluation) {
    List<OpenLayer> layers = evaluation.scenario().ground().layers().all();
    CsvText csv =
        new CsvText(SiteLayer.PROFILE_COLUMNS, layers.stream().map(OpenLayer::name).toList());
    for (RouteResult route : evaluation.routes()) {
      for (RouteBin bin : route.bins()) {
        MapPoint point = route.course().pointAt(bin.middle());
        Timeline line = route.powerAnalysis().timeline();
        Timeline.Interval tick = line.tickAt(bin.middle());
        row(
            csv,
            route.name(),
            bin.middle(),
            evaluation.scenario().terrain().projection().toPlace(point),
            point.x(),
            point.y(),
            bin.height(),
            bin.slope(),
            bin.error(),
            bin.bound(),
            bin.deadReckoning(),
            bin.sinceLandmark(),
            bin.doubted(),
            JsonSummary.word(tick.light()),
            tick.earth(),
            Math.max(0, tick.charge()),
            line.after(line.hoursAt(bin.middle())),
            layers.stream().map(layer -> (float) layer.values().at(point)).toArray());
      }
    }
    return csv.toString();
  }

  static String stations(Evaluation evaluation) {
    CsvText csv =
        new CsvText(
            "route,order,name,activity,lat,lon,along,dwell,power,tolerance,haven,arrives,arrivesEarly,arrivesLate,leaves,errorMedian,errorP95,withinTolerance,withinToleranceLow,withinToleranceHigh,charge,sunlit,earthVisible");
    for (RouteResult route : evaluation.routes()) {
      Timeline line = route.powerAnalysis().timeline();
      int order = 1;
      for (Visit visit : route.schedule().visits()) {
        Station station = visit.station();
        row(
            csv,
            route.name(),
            order++,
            station.label(),
            station.activity(),
            route.course().route().waypoints().get(station.waypoint()),
            visit.along(),
            station.dwell(),
            station.power(),
            visit.tolerance(),
            station.haven(),
            line.after(visit.arrives().median()),
            line.after(visit.arrives().early()),
            line.after(visit.arrives().late()),
            line.after(visit.leaves()),
            visit.error(),
            visit.withinTolerance().share(),
            visit.withinTolerance().low(),
            visit.withinTolerance().high(),
            visit.charge(),
            visit.sunlit(),
            visit.earthVisible());
      }
    }
    return csv.toString();
  }

  static String weakStretches(Evaluation evaluation) {
    CsvText csv = new CsvText("route,from,to,lat,lon,cause,reason,lostRuns");
    for (RouteResult route : evaluation.routes()) {
      for (WeakStretch weak : route.weakStretches()) {
        row(
            csv,
            route.name(),
            weak.from(),
            weak.to(),
            evaluation
                .scenario()
                .terrain()
                .projection()
                .toPlace(route.course().pointAt(weak.from())),
            JsonSummary.word(weak.cause()),
            weak.reason(),
            weak.lostRuns());
      }
    }
    return csv.toString();
  }

  private static double share(RouteResult route, AidKind further) {
    return route.withAids().stream()
        .filter(aided -> aided.aid() == further)
        .mapToDouble(aided -> aided.withinLimit().share())
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double share(RouteResult route, AlternativeCase other) {
    return route.in(other).orElseThrow().withinLimit().share();
  }

  /** A spread and a place each fill two columns. */
  private static void row(CsvText csv, Object... values) {
    List<Object> cells = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Percentiles spread) {
        cells.addAll(List.of(Text.round(spread.median(), 3), Text.round(spread.p95(), 3)));
      } else if (value instanceof Object[] several) {
        cells.addAll(List.of(several));
      } else if (value instanceof Place place) {
        cells.addAll(List.of(Text.round(place.latitude(), 7), Text.round(place.longitude(), 7)));
      } else {
        cells.add(value instanceof Double number ? Double.valueOf(Text.round(number, 3)) : value);
      }
    }
    csv.row(cells.toArray());
  }
}
