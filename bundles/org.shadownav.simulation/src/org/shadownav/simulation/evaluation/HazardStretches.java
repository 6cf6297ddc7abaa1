package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.hazards.CraterWalls;

/**
 * The stretches of a route with ground, craters, rocks or zones that the rover must not drive on.
 */
final class HazardStretches {
  /** Places make one stretch when they are nearer than so many metres. */
  private static final double JOIN = 40;

  /** A hazard beside the route gets a stretch of its own when this share of the runs meets it. */
  private static final double FREQUENT = 0.05;

  /** Metres to each side of a single place that its stretch covers. */
  private static final double AROUND = 2.5;

  private final Scenario scenario;
  private final Course course;
  private final List<RunStatistics> runs;

  private HazardStretches(Scenario scenario, Course course, List<RunStatistics> runs) {
    this.scenario = scenario;
    this.course = course;
    this.runs = runs;
  }

  /** Takes the profile of the DEM alone, without the walls of catalogued craters. */
  static List<WeakStretch> of(
      Scenario scenario, Course course, ElevationProfile ground, List<RunStatistics> runs) {
    HazardStretches finder = new HazardStretches(scenario, course, runs);
    List<WeakStretch> onRoute = new ArrayList<>(finder.steepGround(ground));
    onRoute.addAll(finder.walls());
    List<WeakStretch> found = new ArrayList<>(onRoute);
    for (WeakStretch.Cause cause :
        List.of(WeakStretch.Cause.SLOPE, WeakStretch.Cause.CRATER_WALL, WeakStretch.Cause.ROCK)) {
      finder.met(run -> run.metAt(cause), cause).stream()
          .filter(
              met ->
                  onRoute.stream()
                      .noneMatch(
                          own ->
                              own.cause() == cause
                                  && own.from() < met.to() + JOIN
                                  && met.from() < own.to() + JOIN))
          .forEach(found::add);
    }
    found.addAll(finder.met(run -> run.inZoneAt, WeakStretch.Cause.ZONE));
    return found;
  }

  /** Sorts things by their distance along the route, and groups those that are near each other. */
  private <T> List<List<T>> groups(Stream<T> things, ToDoubleFunction<T> along) {
    // On a coarse DEM, neighbouring samples of one slope are far apart.
    double join = Math.max(JOIN, scenario.terrain().resolution() / 2);
    List<List<T>> groups = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (T thing : things.sorted(Comparator.comparingDouble(along)).toList()) {
      if (along.applyAsDouble(thing) - last > join) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(thing);
      last = along.applyAsDouble(thing);
    }
    return groups;
  }

  private List<WeakStretch> steepGround(ElevationProfile ground) {
    return groups(
            ground.samples().stream().filter(sample -> sample.slope() > scenario.slopeLimit()),
            ElevationProfile.Sample::distance)
        .stream()
        .map(
            steep ->
                stretch(
                    steep.get(0).distance(),
                    steep.get(steep.size() - 1).distance(),
                    WeakStretch.Cause.SLOPE,
                    Text.format(
                        "The ground reaches %.1f°; the rover's limit is %s°.",
                        new ElevationProfile(steep).maxSlope(), Text.plain(scenario.slopeLimit()))))
        .toList();
  }

  private List<WeakStretch> walls() {
    List<WeakStretch> found = new ArrayList<>();
    for (List<CraterWalls.Crossing> group :
        groups(
            CraterWalls.of(scenario.mission(), scenario.ground()).crossings(course).stream(),
            CraterWalls.Crossing::from)) {
      CraterWalls.Crossing worst =
          Collections.max(group, Comparator.comparingDouble(CraterWalls.Crossing::slope));
      found.add(
          stretch(
              group.get(0).from(),
              group.stream().mapToDouble(CraterWalls.Crossing::to).max().orElseThrow(),
              WeakStretch.Cause.CRATER_WALL,
              Text.format(
                  "The route enters a known crater %s wide, whose wall is put at %.1f°%s; the"
                      + " rover's limit is %s°.",
                  Text.distance(worst.crater().diameter()),
                  worst.slope(),
                  worst.crater().depth().isPresent() ? "" : " at the assumed depth",
                  Text.plain(scenario.slopeLimit()))));
    }
    return found;
  }

  /**
   * Where the true paths of the runs first meet something. Places that few runs meet are left out,
   * unless they add up: one stretch then spans them all.
   */
  private List<WeakStretch> met(
      Function<RunStatistics, OptionalDouble> firstAt, WeakStretch.Cause cause) {
    List<WeakStretch> found = new ArrayList<>();
    List<Double> scattered = new ArrayList<>();
    for (List<Double> group :
        groups(
            runs.stream().flatMapToDouble(run -> firstAt.apply(run).stream()).boxed(),
            along -> along)) {
      if (group.size() >= FREQUENT * runs.size()) {
        found.add(met(group, cause, "here"));
      } else {
        scattered.addAll(group);
      }
    }
    if (scattered.size() >= FREQUENT * runs.size()) {
      found.add(met(scattered, cause, "at scattered places"));
    }
    return found;
  }

  private WeakStretch met(List<Double> places, WeakStretch.Cause cause, String where) {
    String why =
        switch (cause) {
          case ROCK -> "Rocks are synthetic, and lie elsewhere in each run.";
          case CRATER_WALL -> "The rover did not see the crater in time, or found no way round it.";
          default ->
              "The rover's true path differs from the route by its own error, by its detours and by"
                  + " the map's offset from the DEM.";
        };
    return stretch(
        places.get(0),
        places.get(places.size() - 1),
        cause,
        Text.format(
            "%d of %s %s %s. %s",
            places.size(),
            Text.count(runs.size(), "run"),
            cause == WeakStretch.Cause.ZONE && !scenario.keptOut().required().isEmpty()
                ? "entered ground that they must keep out of"
                : cause.happening(),
            where,
            why),
        Optional.of(new Proportion(places.size(), runs.size())));
  }

  private WeakStretch stretch(double from, double to, WeakStretch.Cause cause, String reason) {
    return stretch(from, to, cause, reason, Optional.empty());
  }

  private WeakStretch stretch(
      double from,
      double to,
      WeakStretch.Cause cause,
      String reason,
      Optional<Proportion> troubled) {
    return new WeakStretch(
        Math.max(0, from - AROUND),
        Math.min(course.length(), to + AROUND),
        cause,
        reason,
        0,
        troubled);
  }
}
