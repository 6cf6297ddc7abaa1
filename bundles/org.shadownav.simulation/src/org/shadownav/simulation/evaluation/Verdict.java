package org.shadownav.simulation.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.Scenario;

/** An evaluation in words: which route to take, and what would overturn that. */
final class Verdict {
  private final Evaluation evaluation;
  private final Scenario scenario;
  private final List<RouteResult> ranked;
  private final RouteResult best;

  Verdict(Evaluation evaluation) {
    this.evaluation = evaluation;
    scenario = evaluation.scenario();
    ranked = evaluation.ranked();
    best = ranked.get(0);
  }

  String headline() {
    return (ground() + " " + localization()).strip();
  }

  String text() {
    return Stream.of(
            Stream.of(headline(), doubt(), otherCases(), help()),
            ranked.stream()
                .limit(2)
                .filter(route -> route.isHazardous() && !route.isTooSteep())
                .map(Verdict::hazard),
            ranked.stream()
                .limit(2)
                .filter(route -> route.obstacle() == 1)
                .map(
                    route ->
                        (route == best ? "But " : "")
                            + name(route)
                            + " "
                            + route.breaches().get(0)
                            + "."))
        .flatMap(sentences -> sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String hazard(RouteResult route) {
    return "On "
        + name(route)
        + ", "
        + Text.percent(route.hazard().share())
        + " of runs meet a slope, a crater's wall or a rock that the rover cannot take.";
  }

  private String ground() {
    double share = evaluation.statisticalShare();
    return share > 0.5
        ? "This is a verdict on typical ground, not on this site: "
            + Text.percent(share)
            + " of the fixes come from synthetic craters."
        : "";
  }

  private String localization() {
    String stays =
        "stays within " + Text.plain(scenario.limit()) + " m in " + share(best) + " of runs";
    if (best.isTooSteep()) {
      return ranked.size() == 1
          ? name(best) + " is too steep (" + steepness(best) + "); it " + stays + "."
          : "Every route passes the "
              + Text.plain(scenario.slopeLimit())
              + "° slope limit; "
              + name(best)
              + " localizes best, and "
              + stays
              + comparison()
              + ".";
    }
    if (ranked.size() == 1) {
      return name(best)
          + (best.expected().isTooClose()
              ? ""
              : " "
                  + best.grade().label().toLowerCase(Locale.ROOT).replace("at risk", "is at risk")
                  + ": it")
          + " "
          + stays
          + ".";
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
          + comparison()
          + ".";
    }
    boolean clear =
        evaluation.tiedWith(best).isEmpty()
            && best.obstacle() == 0
            && !best.isHazardous()
            && best.grade() == Grade.LOCALIZED;
    return (clear ? "Take " + name(best) + ": it " : name(best) + " ") + stays + comparison() + ".";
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

  /** What each further aid would make of the best route that does not stay localized. */
  private String help() {
    return ranked.stream()
        .filter(
            route ->
                Grade.of(route.withinLimit().share()) != Grade.LOCALIZED
                    && !route.withAids().isEmpty())
        .findFirst()
        .map(route -> (ranked.size() == 1 ? "" : name(route) + ": ") + evaluation.help(route))
        .orElse("");
  }

  private String otherCases() {
    return best.in(AlternativeCase.PESSIMISTIC)
        .map(
            worst ->
                (ranked.size() == 1 ? "The share is " : "For " + name(best) + " the share is ")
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
        + (evaluation.tiedWith(best).contains(next)
            ? ", a difference within the noise of " + Text.count(scenario.runs(), "run")
            : "");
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
