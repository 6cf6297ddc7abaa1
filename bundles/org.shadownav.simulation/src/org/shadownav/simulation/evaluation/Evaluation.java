package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.route.RouteGroups;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidMaps;

/**
 * The results of a scenario's routes, in the mission's order, and the verdict on them.
 *
 * @param margins those of each route, or none if they have not been searched for
 */
public record Evaluation(
    Scenario scenario, List<RouteResult> routes, List<RouteMargins> margins, Ranking ranking) {
  /** The verdict speaks of at most so many groups of routes. */
  private static final int MOST_GROUPS_TOLD = 3;

  /** Metres of resolution beyond which a DEM says little of slopes at the scale of a rover. */
  private static final double COARSE_DEM = 50;

  /** Ranks the routes. */
  public Evaluation(Scenario scenario, List<RouteResult> routes, List<RouteMargins> margins) {
    this(scenario, routes, margins, new Ranking(routes));
  }

  /** Best first, within each group of routes that do the same job. */
  public List<RouteResult> ranked() {
    return ranking.all();
  }

  /** Whether it is an estimate on the way, from the first runs and with no other case. */
  public boolean isPartial() {
    return routes.stream().anyMatch(route -> route.in(AlternativeCase.PESSIMISTIC).isEmpty());
  }

  /** The margins of a route, if they have been searched for. */
  public Optional<RouteMargins> marginsOf(RouteResult route) {
    return margins.stream().skip(routes.indexOf(route)).findFirst();
  }

  /** The answer in one sentence, with the conditions that matter most. */
  public String headline() {
    List<List<RouteResult>> groups = ranking.groups();
    String sentence = new Verdict(this, groups.get(0)).headline();
    String conditions =
        Stream.of(
                statisticalShare() > 0.5 ? "on typical ground with synthetic craters" : "",
                groups.size() > 1 ? "in group A of " + groups.size() : "")
            .filter(condition -> !condition.isEmpty())
            .collect(Collectors.joining(", and "));
    return conditions.isEmpty()
        ? sentence
        : conditions.substring(0, 1).toUpperCase(Locale.ROOT)
            + conditions.substring(1)
            + ", "
            + sentence.substring(0, 1).toLowerCase(Locale.ROOT)
            + sentence.substring(1);
  }

  /** The sentences that follow the headline. */
  public List<String> qualifications() {
    List<List<RouteResult>> groups = ranking.groups();
    List<String> sentences = new ArrayList<>();
    if (statisticalShare() > 0.5) {
      sentences.add(
          "This is a verdict on typical ground, not on this site: "
              + Text.percent(statisticalShare())
              + " of the fixes come from synthetic craters.");
    }
    if (groups.size() > 1) {
      sentences.add(
          "The routes fall into "
              + groups.size()
              + " groups by their ends and stations, and are ranked only within each.");
    }
    for (int i = 0; i < Math.min(MOST_GROUPS_TOLD, groups.size()); i++) {
      Verdict verdict = new Verdict(this, groups.get(i));
      if (i > 0) {
        sentences.add("Group " + RouteGroups.letter(i) + ": " + verdict.headline());
      }
      verdict.qualifications().forEach(sentences::add);
    }
    return sentences;
  }

  /** The headline with its qualifications. */
  public String verdict() {
    return (headline() + " " + String.join(" ", qualifications())).strip();
  }

  /** The gist of {@link #caveats}, in one short line. */
  public String briefCaveat() {
    String landmarks =
        scenario.mapsStatistical()
            ? Text.percent(statisticalShare()) + " of landmarks are synthetic"
            : "no statistical landmarks";
    return Text.count(scenario.runs(), "run")
        + " each; "
        + (scenario.usesCratersAlone() ? "" : AidMaps.words(scenario.aids()) + "; ")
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
  public double statisticalShare() {
    double statistical =
        routes.stream().mapToDouble(route -> route.landmarksSeen(LandmarkOrigin.STATISTICAL)).sum();
    return statistical == 0
        ? 0
        : statistical / routes.stream().mapToDouble(RouteResult::landmarksSeen).sum();
  }

  private List<String> terrainCaveats() {
    List<String> caveats = new ArrayList<>();
    if (scenario.terrain().isSynthetic()) {
      caveats.add(
          "The terrain is synthetic"
              + (scenario.mission().site().craters().isEmpty()
                  ? ", and so are its craters."
                  : "."));
    }
    double resolved = scenario.terrain().content().metres();
    if (resolved > COARSE_DEM) {
      caveats.add(
          "The DEM resolves only "
              + Text.distance(resolved)
              + ", so the slopes that the rover meets may be far steeper than those given.");
    }
    return caveats;
  }

  private List<String> aidCaveats() {
    Set<AidKind> tried = EnumSet.copyOf(scenario.aids());
    routes.forEach(route -> route.withAids().forEach(aided -> tried.add(aided.aid())));
    List<String> caveats = new ArrayList<>();
    if (!scenario.usesCratersAlone()) {
      caveats.add("The rover corrects its odometry by " + AidMaps.words(scenario.aids()) + ".");
    }
    if (tried.contains(AidKind.TILT)) {
      caveats.add(
          "Tilt is forecast on synthetic ground that differs at random from the DEM"
              + (scenario.terrain().isSynthetic()
                  ? ""
                  : ", whose slopes are taken to err by "
                      + Text.plain(scenario.landmarks().get(LandmarkSettings.DEM_ERROR))
                      + "°")
              + ".");
    }
    if (tried.contains(AidKind.RELIEF)) {
      caveats.add(
          "Relief is forecast on synthetic ground that follows the site's maps only in part, and"
              + " has not been checked on a real drive.");
    }
    return caveats;
  }

  /** What the verdict rests on, a sentence for each thing. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>(terrainCaveats());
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
    caveats.addAll(aidCaveats());
    if (!scenario.believedErrors().equals(scenario.trueErrors())) {
      caveats.add(
          "The rover is told other errors than the true ones, by the settings \"believed\".");
    }
    if (scenario.isRendered() && !scenario.modelledIfShipped().isRendered()) {
      caveats.add(
          "The pessimistic case, and the other cases beside the expected one, use modelled"
              + " sensing.");
    }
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
        .ifPresent(
            warning ->
                caveats.add(
                    "For light and energy, "
                        + warning
                        + "."
                        + (statisticalShare() > 0
                            ? " Permanent shadow may be missed too; such ground then gets the finer"
                                + " crater map of lit ground."
                            : "")));
    scenario.warnings().forEach(warning -> caveats.add("Warning: " + warning + "."));
    return caveats;
  }
}
