package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.localization.Status;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.RouteHorizons;
import org.shadownav.power.TimelineModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.hazards.CraterWalls;
import org.shadownav.simulation.results.Assessment;
import org.shadownav.simulation.results.Grade;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.simulation.results.WithAid;

/** What all the runs of one route say. Lengths are metres of ground, and slopes degrees. */
public final class RouteResult {
  private final Scenario scenario;
  private final Course course;
  private final ElevationProfile profile;
  private final List<RunStatistics> runs;
  private final Cases cases;
  private final List<RouteBin> bins;
  private final List<WeakStretch> weakStretches;
  private final RouteSchedule schedule;
  private final List<String> breaches = new ArrayList<>();
  private final boolean crossesKeptOut;

  /** The shares within the limit in the other cases, and with each further aid. */
  record Cases(Map<AlternativeCase, Proportion> others, List<WithAid> withAids) {}

  RouteResult(
      Scenario scenario,
      Course course,
      ElevationProfile profile,
      TimelineModel light,
      List<RunStatistics> runs,
      Cases cases) {
    this.cases = cases;
    this.scenario = scenario;
    this.course = course;
    this.profile = CraterWalls.of(scenario.mission(), scenario.ground()).onto(course, profile);
    this.runs = List.copyOf(runs);
    bins = IntStream.range(0, runs.get(0).errors.length).parallel().mapToObj(this::bin).toList();
    weakStretches =
        Stream.concat(
                new WeakStretchFinder(scenario, bins, runs).weakStretches().stream(),
                HazardStretches.of(scenario, course, profile, runs).stream())
            .sorted(Comparator.comparingDouble(WeakStretch::from))
            .toList();
    schedule = new RouteSchedule(scenario, course, light, runs);
    breaches.addAll(scenario.keptOut().breachesOf(course, profile));
    crossesKeptOut = !breaches.isEmpty();
    breaches.addAll(powerAnalysis().breaches());
  }

  public PowerAnalysis powerAnalysis() {
    return schedule.power();
  }

  public RouteSchedule schedule() {
    return schedule;
  }

  /**
   * The zones that it enters, and the requirements and limits of power that it breaks, each as the
   * rest of a sentence.
   */
  public List<String> breaches() {
    return Collections.unmodifiableList(breaches);
  }

  /** Whether one of those is of a zone, or of a layer's requirement. */
  public boolean crossesKeptOut() {
    return crossesKeptOut;
  }

  /** 0 if it can be driven, 1 if it has breaches, and 2 if it is too steep. */
  int obstacle() {
    return isTooSteep() ? 2 : Math.min(1, breaches.size());
  }

  private RouteBin bin(int index) {
    int count = runs.get(0).errors.length;
    double from = course.length() * index / count;
    double to = course.length() * (index + 1) / count;
    long steps = profile.samples().size() - 1;
    ElevationProfile part =
        new ElevationProfile(
            profile
                .samples()
                .subList(
                    (int) (steps * index / count),
                    (int) ((steps * (index + 1) + count - 1) / count) + 1));
    List<RunStatistics> kept = RunStatistics.detailed(runs);
    return new RouteBin(
        from,
        to,
        Percentiles.of(kept, run -> run.errors[index]),
        Percentiles.of(kept, run -> run.bounds[index]),
        Percentiles.of(kept, run -> run.deadReckoningErrors[index]),
        Percentiles.of(kept, run -> run.blind[index]),
        new Proportion(kept.stream().filter(run -> run.doubted.get(index)).count(), kept.size())
            .share(),
        scenario.terrain().height(course.pointAt((from + to) / 2)),
        part.maxSlope());
  }

  public String name() {
    return course.route().name();
  }

  public Course course() {
    return course;
  }

  /** The ground along it, with the walls of the catalogued craters that are too steep. */
  public ElevationProfile profile() {
    return profile;
  }

  public List<RouteBin> bins() {
    return bins;
  }

  public List<WeakStretch> weakStretches() {
    return weakStretches;
  }

  /** Seconds of driving. */
  public double duration() {
    return 3600 * course.length() / DriveTimes.speed(scenario.mission(), course.route().schedule());
  }

  public boolean isTooSteep() {
    return profile.maxSlope() > scenario.slopeLimit();
  }

  public Grade grade() {
    return expected().grade();
  }

  /** With the mission's own settings. */
  public Assessment expected() {
    return new Assessment(withinLimit(), isTooSteep());
  }

  /** Empty while the evaluation is under way. */
  public Optional<Assessment> in(AlternativeCase other) {
    return Optional.ofNullable(cases.others().get(other))
        .map(share -> new Assessment(share, isTooSteep()));
  }

  /** With each further aid that the site allows, in their order. */
  public List<WithAid> withAids() {
    return cases.withAids();
  }

  /** Where each lost run was first lost, along the route. */
  public List<Loss> losses() {
    return runs.stream()
        .flatMap(run -> run.loss.stream())
        .sorted(Comparator.comparingDouble(Loss::along))
        .toList();
  }

  /** The losses of the first runs, which are few enough to draw. */
  public List<Loss> firstLosses() {
    return RunStatistics.detailed(runs).stream().flatMap(run -> run.loss.stream()).toList();
  }

  /** Runs whose true path entered a keep-out zone, whether or not the route does. */
  public Proportion enteredZone() {
    return chance(run -> run.inZoneAt.isPresent());
  }

  /** Runs whose error never passed the limit, that kept to known ground and drove the route. */
  public Proportion withinLimit() {
    return chance(RunStatistics::staysWithinLimit);
  }

  /** Runs that left known ground, or did not drive the whole route. */
  public Proportion strayed() {
    return chance(run -> run.strayed);
  }

  /** Runs whose true path met ground over the slope limit, whether or not the route does. */
  public Proportion droveTooSteep() {
    return chance(run -> run.steepest > scenario.slopeLimit());
  }

  /** Runs that drove on to ground, a crater's wall or a rock that the rover cannot take. */
  public Proportion hazard() {
    return chance(run -> !run.hazards.isEmpty());
  }

  /** Whether more runs meet a hazard than may be lost on a route that stays localized. */
  public boolean isHazardous() {
    return Grade.of(chance(run -> run.hazards.isEmpty()).share()) != Grade.LOCALIZED;
  }

  /** Where each run first met each kind of hazard, along the route. */
  public List<Loss> hazardEncounters() {
    return runs.stream()
        .flatMap(run -> run.hazards.values().stream())
        .sorted(Comparator.comparingDouble(Loss::along))
        .toList();
  }

  /** Runs that stayed within the limit, and came to every station within its tolerance. */
  public Proportion allStations() {
    return chance(RunStatistics::isComplete);
  }

  /** Those of them that also met no hazard. */
  public Proportion succeeded() {
    return chance(run -> run.isComplete() && run.hazards.isEmpty());
  }

  /** Each station that a run missed. */
  List<Loss> misses() {
    return runs.stream().flatMap(run -> run.misses(course)).toList();
  }

  /** How many rocks and craters a run steers round, on average. */
  public double hazardsAvoided() {
    return SampleMean.of(runs, run -> run.obstaclesAvoided).value();
  }

  /** The length of each run's true path, with its detours. */
  public Percentiles distanceDriven() {
    return Percentiles.of(runs, run -> run.metres);
  }

  /** Each run's seconds from start to arrival, with its detours, pictures and halts. */
  public Percentiles timeDriven() {

    double halts = course.route().haltHours();
    return Percentiles.of(runs, run -> 3600 * (run.driveHours + halts));
  }

  /** Runs in which dead reckoning's error never passed the limit. */
  public Proportion deadReckoningWithinLimit() {
    return chance(run -> run.maxDeadReckoningError <= scenario.limit());
  }

  private Proportion chance(Predicate<RunStatistics> test) {
    return new Proportion(runs.stream().filter(test).count(), runs.size());
  }

  public Percentiles finalError() {
    return Percentiles.of(runs, run -> run.finalError);
  }

  public Percentiles maxError() {
    return Percentiles.of(runs, run -> run.maxError);
  }

  /** The error that a share of the runs never pass. */
  public double maxError(double share) {
    return Percentiles.quantile(
        runs.stream().mapToDouble(run -> run.maxError).sorted().toArray(), share);
  }

  /** The same runs, for a route that differs only in its start time, on which no run depends. */
  public RouteResult startingAs(Route other) {
    Course own = new Course(other, scenario.terrain().projection());
    ElevationProfile ground = ElevationProfile.ofKnownGround(own, scenario.terrain());
    return new RouteResult(
        scenario,
        own,
        ground,
        new TimelineModel(
                scenario.mission(),
                RouteHorizons.exact(scenario.mission(), scenario.ground().landscape()),
                own,
                ground)
            .prepared(),
        runs,
        cases);
  }

  /** The filter's last standard deviation along its longest axis. */
  public Percentiles finalUncertainty() {
    return Percentiles.of(runs, run -> run.finalUncertainty);
  }

  public Percentiles finalMahalanobis() {
    return Percentiles.of(runs, run -> run.finalMahalanobis);
  }

  public Percentiles deadReckoningFinalError() {
    return Percentiles.of(runs, run -> run.finalDeadReckoningError);
  }

  /** Each run's longest stretch with no landmark in sight. */
  public Percentiles longestBlind() {
    return Percentiles.of(runs, run -> run.longestBlind);
  }

  /** How far the runs that passed the limit had then driven since their last landmark. */
  public Optional<Percentiles> blindWhenLost() {
    List<Loss> lost =
        losses().stream()
            .filter(
                loss ->
                    loss.cause() != WeakStretch.Cause.OFF_DEM
                        && loss.cause() != WeakStretch.Cause.NOT_DRIVEN)
            .toList();
    return lost.isEmpty() ? Optional.empty() : Optional.of(Percentiles.of(lost, Loss::blind));
  }

  /** Each run's greatest true distance from the route. */
  public Percentiles departure() {
    return Percentiles.of(runs, run -> run.departure);
  }

  /** The steepest ground under each run's true path. */
  public Percentiles slopeDriven() {
    return Percentiles.of(runs, run -> run.steepest);
  }

  /** The share of all frames whose truth lay inside the filter's 95% ellipse. */
  public double coverage95() {
    return (double) runs.stream().mapToLong(run -> run.covered).sum()
        / runs.stream().mapToLong(run -> run.frames).sum();
  }

  /** The share of all frames in which the filter gave itself a status. */
  public double shareOf(Status status) {
    return (double) runs.stream().mapToLong(run -> run.statuses[status.ordinal()]).sum()
        / runs.stream().mapToLong(run -> run.frames).sum();
  }

  /** Runs whose error was ever over the limit while the filter did not say that it was lost. */
  public Proportion lostUnawares() {
    return chance(run -> run.lostUnawares);
  }

  public AlarmRuns alarms() {
    return new AlarmRuns(scenario, runs);
  }

  /** Claimed against real error, over all frames. */
  public List<Calibration.Point> calibration() {
    return Calibration.points(runs.stream().map(run -> run.calibration).toList());
  }

  /** How many different craters a run sees, on average. */
  public double landmarksSeen() {
    return SampleMean.of(runs, RunStatistics::landmarksSeen).value();
  }

  /** How many different craters of one origin a run sees, on average. */
  public double landmarksSeen(LandmarkOrigin origin) {
    return runs.stream().mapToLong(run -> run.seen[origin.ordinal()]).average().orElse(0);
  }

  /** The numbers of the runs from the best to the worst: by straying, then by greatest error. */
  public List<Integer> runsByError() {
    return runs.stream()
        .sorted(
            Comparator.<RunStatistics, Boolean>comparing(run -> run.strayed)
                .thenComparingDouble(run -> run.maxError))
        .map(run -> run.number)
        .toList();
  }

  /** Drives a run again, counting from 1, and keeps up to so many particles from each step. */
  public Recording replay(int run, int mostParticles) {
    return Recording.of(scenario, course, run, mostParticles, runs.get(run - 1).observations);
  }

  public int medianRun() {
    return runsByError().get(runs.size() / 2);
  }

  public int worstRun() {
    return runsByError().get(runs.size() - 1);
  }
}
