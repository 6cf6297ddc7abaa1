package org.shadownav.report.route;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.simulation.results.Assessment;
import org.shadownav.simulation.results.Grade;

/**
 * A column of the table that compares routes, in the terminal, the window and the report alike.
 *
 * @param alarming whether a route's value deserves a warning
 */
public record ResultColumn(
    String title,
    String meaning,
    Function<RouteSummary, String> text,
    Comparator<RouteSummary> order,
    Predicate<RouteSummary> alarming) {

  public static final ResultColumn ROUTE =
      new ResultColumn(
          "Route",
          "Ranked by being drivable, then by keeping out of zones and within the limits of power,"
              + " then by the chance of reaching every station with no loss and no hazard. Routes"
              + " with other ends or stations are ranked apart, under another letter. = marks a"
              + " chance that so few runs cannot tell from another route's.",
          route ->
              route.group().orElse("")
                  + route.rank()
                  + (route.tiedWith().isEmpty() ? ". " : "= ")
                  + route.name(),
          RouteSummary.RANKED);

  public static final ResultColumn GRADE =
      new ResultColumn(
          "Grade",
          "A route stays localized if 90% of its runs or more keep within the error limit, and gets"
              + " lost below 50%. While the 95% interval holds one of those bounds, both grades are"
              + " named: more runs would settle it.",
          route ->
              GradeSymbol.label(route.expected())
                  + (route.missesStations() ? "; misses a station" : "")
                  + (route.breaches().isEmpty() ? "" : "; breaks a limit"),
          Comparator.comparing(route -> route.expected().grade()));

  private static final ResultColumn STATIONS =
      of(
              "All stations",
              "The share of runs that also came to every station within its tolerance.",
              route -> route.allStations().map(Proportion::share).orElse(Double.NaN),
              share -> Double.isNaN(share) ? "–" : Text.percent(share))
          .warning(RouteSummary::missesStations);

  /** It begins with the route and its grade. */
  public static final List<ResultColumn> ALL =
      List.of(
          ROUTE,
          GRADE,
          new ResultColumn(
              "Within limit",
              "The share of runs whose position error never passed the limit, with its 95%"
                  + " interval.",
              route -> share(route.withinLimit()),
              Comparator.comparingDouble(route -> route.withinLimit().share())),
          new ResultColumn(
              "Tightest margin",
              "What is nearest to its limit, in proportion: the error that 90% of runs keep under,"
                  + " the slope, the charge, or the time without the Sun or the Earth. Once margins"
                  + " have been found, the assumptions count too.",
              route -> route.tightest().map(TightestMargin::text).orElse("–"),
              Comparator.comparingDouble(
                  route -> route.tightest().map(TightestMargin::share).orElse(0.0)),
              route -> route.tightest().filter(margin -> margin.share() < 0).isPresent()),
          STATIONS,
          otherCase(
              "Real craters",
              "The share within the limit, with only real craters on the map, and no synthetic"
                  + " ones.",
              RouteSummary::realOnly),
          new ResultColumn(
              "With aids",
              "The share within the limit, and at every station, with each further aid that the"
                  + " site's files allow beside the chosen ones.",
              route ->
                  route.withAids().stream()
                      .map(aided -> aided.aid().id() + " " + Text.percent(aided.complete().share()))
                      .collect(Collectors.joining(", ")),
              Comparator.comparingDouble(
                  route ->
                      route.withAids().stream()
                          .mapToDouble(aided -> aided.complete().share())
                          .max()
                          .orElse(0))),
          of(
                  "Hazard",
                  "The share of runs that drove on to a slope, a crater's wall or a rock that the"
                      + " rover cannot take.",
                  route -> route.hazard().share(),
                  Text::percent)
              .warning(route -> Grade.of(1 - route.hazard().share()) != Grade.LOCALIZED),
          of(
              "Peak error",
              "Each run has a greatest position error; 95% of runs stay under this one. Runs peak"
                  + " at different places, so it can lie above the chart's band, which is the error"
                  + " at each place.",
              route -> route.maxError().p95(),
              metres -> Text.format("%.1f m", metres)),
          of(
              "Length",
              "Horizontal, on the sphere.",
              route -> route.route().length(),
              Text::distance),
          of(
                  "Steepest",
                  "The slope of the steepest ground on the route.",
                  RouteSummary::maxSlope,
                  degrees -> Text.format("%.1f°", degrees))
              .warning(route -> route.expected().tooSteep()),
          of(
              "No landmark",
              "The longest distance driven with no mapped crater or mapped relief in sight, in the"
                  + " median run.",
              route -> route.longestBlind().median(),
              Text::distance),
          of(
              "Time",
              "From the start to the end in the median run, with its detours, dwells and stops.",
              route -> 3600 * route.timeline().hours(),
              Text::duration),
          of(
              "Lowest charge",
              "The least that the battery holds, from the route's start time.",
              route -> route.timeline().lowestCharge(),
              Text::percent));

  private ResultColumn(
      String title,
      String meaning,
      Function<RouteSummary, String> text,
      Comparator<RouteSummary> order) {
    this(title, meaning, text, order, route -> false);
  }

  private ResultColumn warning(Predicate<RouteSummary> when) {
    return new ResultColumn(title, meaning, text, order, when);
  }

  public static List<String> titles() {
    return ALL.stream().map(ResultColumn::title).toList();
  }

  /** A route's row. */
  public static List<String> cells(RouteSummary route) {
    return ALL.stream().map(column -> column.text().apply(route)).toList();
  }

  /** As "96% (90–98%)". */
  public static String share(Proportion share) {
    return Text.percent(share.share())
        + " ("
        + share.interval().replaceFirst("% to (?!>)", "–")
        + ")";
  }

  private static ResultColumn of(
      String title,
      String meaning,
      ToDoubleFunction<RouteSummary> value,
      DoubleFunction<String> text) {
    return new ResultColumn(
        title,
        meaning,
        route -> text.apply(value.applyAsDouble(route)),
        Comparator.comparingDouble(value));
  }

  private static ResultColumn otherCase(
      String title, String meaning, Function<RouteSummary, Optional<Assessment>> which) {
    return of(
        title,
        meaning,
        route -> which.apply(route).map(result -> result.withinLimit().share()).orElse(Double.NaN),
        share -> Double.isNaN(share) ? "…" : Text.percent(share));
  }
}
