package org.shadownav.report.html;

import org.shadownav.base.text.Text;
import org.shadownav.localization.Status;
import org.shadownav.report.figure.CalibrationFigure;
import org.shadownav.report.figure.Chart;
import org.shadownav.report.figure.Markup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.simulation.evaluation.WeakStretch;

/** The part of the page about one route. */
final class RouteSection {
  private RouteSection() {}

  static Markup of(Evaluation evaluation, RouteResult route) {
    Scenario scenario = evaluation.scenario();
    int rank = evaluation.rankOf(route);
    Markup section =
        new Markup()
            .add(
                "<section id=\"route-%d\"><h2>%d. %s <span class=\"grade %s\">%s</span></h2>",
                rank, rank, route.name(), route.grade().name(), route.grade().label());
    section.add(
        "<p>The rover ends %.1f m from where it thinks it is in the median run (95th percentile"
            + " %.1f m); by dead reckoning alone, %.1f m (%.1f m).</p>",
        route.finalError().median(),
        route.finalError().p95(),
        route.deadReckoningFinalError().median(),
        route.deadReckoningFinalError().p95());
    route
        .blindWhenLost()
        .ifPresent(
            blind ->
                section.add(
                    "<p>Lost in %d of %s. When the error passed the limit, the rover had typically"
                        + " driven %s with no landmark in sight.</p>",
                    scenario.runs() - route.withinLimit().count(),
                    Text.count(scenario.runs(), "run"),
                    Text.distance(blind.median())));
    if (!route.isTooSteep() && route.droveTooSteep().count() > 0) {
      section.add(
          "<p class=\"over\">The route keeps to the slope limit, but in %s of runs (%s) the rover"
              + " departs from it on to ground over %s°.</p>",
          Text.percent(route.droveTooSteep().share()),
          route.droveTooSteep().interval(),
          Text.plain(scenario.slopeLimit()));
    }
    section.add(
        "<figure>%s<figcaption><span><i class=\"key median\"></i>error, median</span><span><i"
            + " class=\"key band\"></i>up to its 95th percentile</span><span><i class=\"key"
            + " bound\"></i>the filter's own 95%% bound, median</span><span><i class=\"key"
            + " reckoning\"></i>dead reckoning, median</span><span><i class=\"key weak\"></i>weak"
            + " stretch</span><span><i class=\"night\"></i>night</span><span><i"
            + " class=\"psr\"></i>permanent shadow</span></figcaption>",
        errors(evaluation, route));
    section.add("%s%s%s</figure>", doubts(route), blindness(route), slopes(scenario, route));
    section.add(
        "<div class=\"beside\">%s<div><h3>Can the rover's own confidence be"
            + " trusted?</h3><p>%s</p><p>%s</p><p class=\"note\">Each dot is the frames with one"
            + " size of claim, as root mean squares; an honest filter lies on the"
            + " diagonal.</p></div></div>",
        CalibrationFigure.of(route.calibration()), calibration(route), warnings(scenario, route));
    weakStretches(section, scenario, route);
    return section.add("%s</section>", LightSection.of(scenario, route));
  }

  private static String calibration(RouteResult route) {
    String held =
        "The filter's 95% ellipse held the truth in "
            + Text.percent(route.coverage95())
            + " of frames";
    return held
        + (route.coverage95() < 0.9
            ? ": it is overconfident here, so do not trust its own bound."
            : ".");
  }

  private static String warnings(Scenario scenario, RouteResult route) {
    return Text.format(
        "It said that it was lost in %s of frames, and ambiguous between places in %s. In %d of %s"
            + " (%s) the error passed the limit while it gave no warning.",
        Text.percent(route.shareOf(Status.LOST)),
        Text.percent(route.shareOf(Status.AMBIGUOUS)),
        route.lostUnawares().count(),
        Text.count(scenario.runs(), "run"),
        route.lostUnawares().interval());
  }

  private static Markup doubts(RouteResult route) {
    return new Chart(route.course().length(), "Warns (% of runs)", 130, 0, 105)
        .line("bound", route.stations(), station -> 100 * station.doubted())
        .svg();
  }

  /** All routes share one scale. Dead reckoning may run off its top. */
  private static Markup errors(Evaluation evaluation, RouteResult route) {
    double limit = evaluation.scenario().limit();
    double most =
        evaluation.routes().stream()
            .flatMap(other -> other.stations().stream())
            .mapToDouble(station -> Math.max(station.error().p95(), station.bound().median()))
            .max()
            .orElse(0);
    Chart chart =
        new Chart(
            route.course().length(),
            "Position error (m)",
            250,
            0,
            Math.max(2 * limit, 1.08 * most));
    LightSection.shaded(chart, route.powerAnalysis().timeline());
    route.weakStretches().stream()
        .filter(weak -> weak.cause() != WeakStretch.Cause.SLOPE)
        .forEach(weak -> chart.shade("weak", weak.from(), weak.to()));
    return chart
        .band(
            "band",
            route.stations(),
            station -> station.error().median(),
            station -> station.error().p95())
        .line("reckoning", route.stations(), station -> station.deadReckoning().median())
        .line("bound", route.stations(), station -> station.bound().median())
        .line("median", route.stations(), station -> station.error().median())
        .limit(limit, "limit " + Text.plain(limit) + " m")
        .svg();
  }

  private static Markup blindness(RouteResult route) {
    Chart chart =
        new Chart(
            route.course().length(),
            "No landmark (m)",
            130,
            0,
            Math.max(100, 1.1 * route.longestBlind().p95()));
    return chart
        .band(
            "band",
            route.stations(),
            station -> station.sinceLandmark().median(),
            station -> station.sinceLandmark().p95())
        .line("median", route.stations(), station -> station.sinceLandmark().median())
        .svg();
  }

  private static Markup slopes(Scenario scenario, RouteResult route) {
    Chart chart =
        new Chart(
            route.course().length(),
            "Slope (°)",
            130,
            0,
            1.25 * Math.max(scenario.slopeLimit(), route.profile().maxSlope()));
    route.weakStretches().stream()
        .filter(weak -> weak.cause() == WeakStretch.Cause.SLOPE)
        .forEach(weak -> chart.shade("weak", weak.from(), weak.to()));
    return chart
        .line("ground", route.stations(), Station::slope)
        .limit(scenario.slopeLimit(), "limit " + Text.plain(scenario.slopeLimit()) + "°")
        .svg();
  }

  private static void weakStretches(Markup section, Scenario scenario, RouteResult route) {
    if (route.weakStretches().isEmpty()) {
      section.add(
          "<p>No weak stretch: the 95th percentile of the error stays under 80%% of the limit"
              + " everywhere.</p>");
      return;
    }
    section.add(
        "<table class=\"plain\"><thead><tr><th>Weak stretch</th><th>Begins"
            + " at</th><th>Cause</th><th>Why</th></tr></thead><tbody>");
    for (WeakStretch weak : route.weakStretches()) {
      section.add(
          "<tr><td>%s</td><td>%s</td><td><b>%s</b></td><td class=\"prose\">%s</td></tr>",
          weak.span(),
          Text.place(scenario.terrain().projection().toPlace(route.course().pointAt(weak.from()))),
          weak.cause().label(),
          weak.reason());
    }
    section.add("</tbody></table>");
  }
}
