package org.shadownav.simulation.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidMaps;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.Visit;

/**
 * One group of an evaluation's routes in words: which route to take, and what would overturn that.
 */
final class Verdict {
  private final Evaluation evaluation;
  private final Scenario scenario;
  private final List<RouteResult> ranked;
  private final RouteResult best;

  Verdict(Evaluation evaluation, List<RouteResult> ranked) {
    this.evaluation = evaluation;
    scenario = evaluation.scenario();
    this.ranked = ranked;
    best = ranked.get(0);
  }

  /** One sentence. */
  String headline() {
    return localization()
        + best.breaches().stream()
            .findFirst()
            .map(breach -> "; but " + (ranked.size() > 1 ? name(best) : "it") + " " + breach)
            .orElse("")
        + ".";
  }

  /** The sentences that follow the headline. */
  Stream<String> qualifications() {
    return Stream.of(
            Stream.of(
                missedStations(),
                doubt(),
                otherCases(),
                help(),
                tight(),
                best.alarms().cost().text()),
            ranked.stream()
                .limit(2)
                .filter(route -> route.isHazardous() && !route.isTooSteep())
                .map(Verdict::hazard),
            ranked.stream()
                .limit(2)
                .filter(
                    route ->
                        route.obstacle() == 1 && (route != best || route.breaches().size() > 1))
                .map(route -> name(route) + " " + String.join(", and ", route.breaches()) + "."))
        .flatMap(sentences -> sentences)
        .filter(sentence -> !sentence.isEmpty());
  }

  /** The station that the best route misses most, if that matters. */
  private String missedStations() {
    Optional<Visit> worst =
        best.schedule().visits().stream()
            .filter(visit -> visit.along() > 0)
            .min(Comparator.comparingDouble(visit -> visit.withinTolerance().share()));
    return worst
        .map(
            visit ->
                (visit.isAtRisk() || best.grade() == Grade.LOCALIZED && !isComplete(best)
                    ? "At “"
                        + visit.station().label()
                        + (visit.isAtRisk() ? "”, only " : "”, the hardest, ")
                        + Text.percent(visit.withinTolerance().share())
                        + " of its runs arrive within "
                        + Text.plain(visit.tolerance())
                        + " m"
                        + blocked(visit)
                        + "."
                    : ""))
        .orElse("");
  }

  private static String blocked(Visit visit) {
    return 2 * visit.blocked() > 1 - visit.withinTolerance().share()
        ? ", mostly because rocks or a crater's wall keep the rover from it"
        : "";
  }

  private static boolean isComplete(RouteResult route) {
    return Grade.of(route.allStations().share()) == Grade.LOCALIZED;
  }

  private String tight() {
    return best.powerAnalysis().slack().stream()
        .filter(limit -> limit.isTight() && best.powerAnalysis().breaches().isEmpty())
        .findFirst()
        .map(
            limit ->
                "A slow run of "
                    + name(best)
                    + " breaks a limit: its "
                    + limit.limit().words()
                    + " is "
                    + limit.limit().text(limit.slow())
                    + ", against "
                    + limit.limit().text(limit.allowed())
                    + ".")
        .orElse("");
  }

  private static String hazard(RouteResult route) {
    return "On "
        + name(route)
        + ", "
        + Text.percent(route.hazard().share())
        + " of runs meet a slope, a crater's wall or a rock that the rover cannot take.";
  }

  private String localization() {
    String stays =
        "stays within "
            + Text.plain(scenario.limit())
            + " m in "
            + share(best)
            + " of runs"
            + withStations(best);
    if (best.isTooSteep()) {
      return ranked.size() == 1
          ? name(best) + " is too steep (" + steepness(best) + "); it " + stays
          : "Every route exceeds the "
              + Text.plain(scenario.slopeLimit())
              + "° slope limit; "
              + name(best)
              + " localizes best, and "
              + stays
              + comparison();
    }
    if (ranked.size() == 1) {
      return name(best)
          + (best.expected().isTooClose()
              ? ""
              : " "
                  + best.grade().label().toLowerCase(Locale.ROOT).replace("at risk", "is at risk")
                  + ": it")
          + " "
          + stays;
    }
    if (ranked.stream()
        .filter(route -> route.obstacle() == best.obstacle())
        .allMatch(route -> Grade.of(route.withinLimit().high()) != Grade.LOCALIZED)) {
      return (ranked.stream().anyMatch(route -> route.obstacle() > best.obstacle())
              ? "No drivable route"
              : "No route")
          + " stays localized reliably: the best, "
          + name(best)
          + ", "
          + stays
          + comparison();
    }
    boolean clear =
        evaluation.ranking().tiedWith(best).isEmpty()
            && best.obstacle() == 0
            && !best.isHazardous()
            && isComplete(best);
    return (clear ? "Take " + name(best) + ": it " : name(best) + " ") + stays + comparison();
  }

  private String doubt() {
    return best.expected().isTooClose()
        ? "With "
            + Text.count(scenario.runs(), "run")
            + " the best route's grade is too close to call, "
            + best.expected().between()
            + "."
        : "";
  }

  /** What each further aid would make of the best route that does not do its job. */
  private String help() {
    return ranked.stream()
        .filter(route -> !isComplete(route) && !route.withAids().isEmpty())
        .findFirst()
        .map(route -> (ranked.size() == 1 ? "" : name(route) + ": ") + help(route))
        .orElse("");
  }

  /** As "Gets lost with craters alone (33%); 98% with relief." */
  private String help(RouteResult route) {
    double share = route.allStations().share();
    String aids = AidMaps.words(scenario.aids());
    return (route.schedule().visits().isEmpty()
            ? Grade.of(share).label() + " with " + aids + " (" + Text.percent(share) + "); "
            : "With "
                + aids
                + ", "
                + Text.percent(share)
                + " of runs stay localized and reach every station; ")
        + route.withAids().stream()
            .map(aided -> Text.percent(aided.complete().share()) + " with " + aided.aid().id())
            .collect(Collectors.joining(", "))
        + ".";
  }

  private String otherCases() {
    return best.in(AlternativeCase.PESSIMISTIC)
        .map(
            worst ->
                (ranked.size() == 1 ? "The share" : "For " + name(best) + " the share")
                    + (best.schedule().visits().isEmpty() ? " is " : " within the limit is ")
                    + Text.percent(worst.withinLimit().share())
                    + " in the pessimistic case"
                    + best.in(AlternativeCase.REAL_ONLY)
                        .filter(any -> scenario.mapsStatistical())
                        .map(
                            real ->
                                ", and is "
                                    + Text.percent(real.withinLimit().share())
                                    + " with no statistical craters")
                        .orElse("")
                    + ".")
        .orElse("");
  }

  private String comparison() {
    RouteResult next = ranked.get(1);
    if (next.isTooSteep() && !best.isTooSteep()) {
      return ", while "
          + (ranked.size() == 2
              ? name(next) + " is too steep (" + steepness(next) + ")"
              : "the others are too steep");
    }
    return ", against "
        + share(next)
        + " for "
        + name(next)
        + withStations(next)
        + (evaluation.ranking().tiedWith(best).contains(next)
            ? ", a difference within the noise of " + Text.count(scenario.runs(), "run")
            : "");
  }

  private static String withStations(RouteResult route) {
    return route.allStations().equals(route.withinLimit())
        ? ""
        : " (" + Text.percent(route.allStations().share()) + " with every station)";
  }

  private String steepness(RouteResult route) {
    return Text.format(
        "%.1f° against a limit of %s°",
        route.profile().maxSlope(), Text.plain(scenario.slopeLimit()));
  }

  private static String share(RouteResult route) {
    return Text.percent(route.withinLimit().share());
  }

  private static String name(RouteResult route) {
    return "“" + route.name() + "”";
  }
}
