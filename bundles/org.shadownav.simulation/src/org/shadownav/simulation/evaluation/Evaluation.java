package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;

/** The results of a scenario's routes, in the mission's order, and the verdict on them. */
public record Evaluation(Scenario scenario, List<RouteResult> routes) {
  /** Best first: those that break no limit, then by the chance of staying localized, then error. */
  public List<RouteResult> ranked() {
    return routes.stream()
        .sorted(
            Comparator.comparingInt(RouteResult::obstacle)
                .thenComparingDouble(route -> -route.withinLimit().share())
                .thenComparingDouble(route -> route.maxError().p95()))
        .toList();
  }

  /** Whether it is an estimate from the first runs. */
  public boolean isPartial() {
    return scenario.runs() < scenario.runsAsked();
  }

  /** From 1. */
  public int rankOf(RouteResult route) {
    return ranked().indexOf(route) + 1;
  }

  /** The routes whose chance cannot be told from this one's with so few runs. */
  public List<RouteResult> tiedWith(RouteResult route) {
    return ranked().stream()
        .filter(
            other ->
                other != route
                    && other.obstacle() == route.obstacle()
                    && !other.withinLimit().differsFrom(route.withinLimit()))
        .toList();
  }

  /** The answer: a sentence, and one for each of the best two routes that breaks a limit. */
  public String verdict() {
    return localization()
        + ranked().stream()
            .limit(2)
            .filter(route -> route.obstacle() == 1)
            .map(
                route ->
                    " "
                        + (route == ranked().get(0) ? "But " : "")
                        + name(route)
                        + " "
                        + route.breaches().get(0)
                        + ".")
            .collect(Collectors.joining());
  }

  private String localization() {
    RouteResult best = ranked().get(0);
    String stays =
        "stays within " + Text.plain(scenario.limit()) + " m in " + share(best) + " of runs";
    if (best.isTooSteep()) {
      return routes.size() == 1
          ? name(best) + " is too steep (" + steepness(best) + "); it " + stays + "."
          : "Every route passes the "
              + Text.plain(scenario.slopeLimit())
              + "° slope limit; "
              + name(best)
              + " localizes best, and "
              + stays
              + comparison(best)
              + ".";
    }
    if (routes.size() == 1) {
      return name(best)
          + " "
          + best.grade().label().toLowerCase(Locale.ROOT).replace("at risk", "is at risk")
          + ": it "
          + stays
          + ".";
    }
    if (best.grade() != Grade.LOCALIZED) {
      String none =
          routes.stream().anyMatch(route -> route.obstacle() > best.obstacle())
              ? "No drivable route"
              : "No route";
      return none
          + " stays localized reliably: the best, "
          + name(best)
          + ", "
          + stays
          + comparison(best)
          + ".";
    }
    return (tiedWith(best).isEmpty() && best.obstacle() == 0
            ? "Take " + name(best) + ": it "
            : name(best) + " ")
        + stays
        + comparison(best)
        + ".";
  }

  private String comparison(RouteResult best) {
    RouteResult next = ranked().get(1);
    if (next.isTooSteep() && !best.isTooSteep()) {
      return ", while "
          + (routes.size() == 2
              ? name(next) + " is too steep (" + steepness(next) + ")"
              : "the others are too steep");
    }
    return ", against "
        + share(next)
        + " for "
        + name(next)
        + (tiedWith(best).contains(next)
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

  /** The gist of {@link #caveats}, in one short line. */
  public String briefCaveat() {
    String landmarks =
        scenario.mapsStatistical()
            ? Text.percent(statisticalShare()) + " of landmarks are synthetic"
            : "no statistical landmarks";
    return Text.count(scenario.runs(), "run")
        + " each; "
        + scenario
            .pipeline()
            .map(
                pipeline ->
                    scenario.evaluation().get(EvaluationSettings.SENSING)
                        + " sensing with "
                        + pipeline.perception().detector().id())
            .orElse("ideal sensing, a best case")
        + "; "
        + (scenario.terrain().isSynthetic() ? "synthetic site" : landmarks)
        + scenario.warnings().stream().findFirst().map(warning -> "; " + warning).orElse("")
        + ".";
  }

  /** The share of the landmarks seen that were drawn from the crater law. */
  private double statisticalShare() {
    double statistical =
        routes.stream().mapToDouble(route -> route.landmarksSeen(LandmarkOrigin.STATISTICAL)).sum();
    return statistical == 0
        ? 0
        : statistical / routes.stream().mapToDouble(RouteResult::landmarksSeen).sum();
  }

  /** What the verdict rests on, a sentence for each thing. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (scenario.terrain().isSynthetic()) {
      caveats.add(
          "The terrain is synthetic"
              + (scenario.mission().site().craters().isEmpty()
                  ? ", and so are its craters."
                  : "."));
    }
    if (statisticalShare() > 0) {
      caveats.add(
          Text.percent(statisticalShare())
              + " of the landmarks seen are synthetic craters, drawn anew in each run from a"
              + " size-frequency law: they stand for typical ground, not for this site's own"
              + " craters.");
    }
    caveats.add(
        scenario
            .pipeline()
            .map(
                pipeline ->
                    (scenario.isRendered()
                            ? "Sensing is rendered: the detector "
                            : "Sensing is modelled on how the detector ")
                        + Text.quote(pipeline.perception().detector().id())
                        + " ran on synthetic stereo pairs, with synthetic rocks and small craters"
                        + " that no map has.")
            .orElse(
                "Sensing is ideal: exact rims, and no rocks or false edges. A real camera will do"
                    + " worse."));
    if (routes.stream()
        .anyMatch(route -> route.powerAnalysis().timeline().hoursIn(Timeline.Light.SUNLIGHT) > 0)) {
      caveats.add(
          scenario.rig().get(RigSettings.SUN_ELEVATION) > 0
              ? "Sensing assumes the rig's fixed Sun everywhere, in the dark stretches too."
              : "In sunlight the rover is assumed to sense as it does at night, by its lamp;"
                  + " daylight navigation is not simulated.");
    }
    scenario
        .ground()
        .landscape()
        .warning()
        .ifPresent(warning -> caveats.add("For light and energy, " + warning + "."));
    scenario.warnings().forEach(warning -> caveats.add("Warning: " + warning + "."));
    return caveats;
  }
}
