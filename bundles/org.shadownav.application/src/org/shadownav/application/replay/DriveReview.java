package org.shadownav.application.replay;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.report.ReviewJson;
import org.shadownav.report.review.ReviewPage;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.operations.DriveProgress;
import org.shadownav.simulation.operations.Review;

/**
 * Holds a drive log, which may still be growing, against the route of a mission that it follows
 * best.
 *
 * @param runs of the remaining route; without a number, as many as are quick
 * @param particles the most to keep from each frame, for display
 */
public record DriveReview(Path file, Optional<Integer> runs, int particles) {
  /** The name of the page. */
  public static final String PAGE = "review.html";

  /** Metres. A drive whose median estimate is further from its route hardly follows it. */
  private static final double ASTRAY = 30;

  /** A count of seconds from a drive's own start gives a date before this. */
  private static final Instant EARLIEST = Instant.parse("1971-01-01T00:00:00Z");

  private static final Duration EARLY = Duration.ofDays(30);

  /**
   * A review, with what the user should hear of how it was made.
   *
   * @param warnings doubts about the log, each as a sentence without its full stop
   */
  public record Result(Review review, List<String> notes, List<String> warnings) {}

  /**
   * A log as far as it is written, and its replay.
   *
   * @param times one for each frame, or none
   */
  private record Replayed(Recording drive, List<Instant> times) {}

  /** It takes the plan's forecast from an earlier review if that is of the same plan. */
  public Result run(OpenSite site, Optional<Review> earlier, TaskMonitor monitor) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Replayed replayed = replay(site, notes::add, warnings::add, monitor);
    Mission mission = site.mission();
    mission.routes().forEach(route -> Evaluator.requireDrivable(route, site.terrain()));
    DriveProgress progress =
        mission.routes().stream()
            .map(
                route ->
                    new DriveProgress(
                        new Course(route, site.terrain().projection()),
                        replayed.drive().steps(),
                        replayed.times()))
            .min(Comparator.comparingDouble(one -> one.medianDeparture() + one.maxDeparture() / 10))
            .orElseThrow(() -> new InputException("there is no route to hold the drive against"));
    Route route = progress.course().route();
    if (mission.routes().size() > 1) {
      notes.add(
          "Of the "
              + mission.routes().size()
              + " routes, the drive follows “"
              + route.name()
              + "” best.");
    }
    if (progress.medianDeparture() > ASTRAY) {
      warnings.add(
          "the drive is typically "
              + Text.distance(progress.medianDeparture())
              + " from the route; check that they belong together");
    }
    timesApart(route, replayed.times()).ifPresent(warnings::add);
    if (route.schedule().start().isEmpty() && progress.now().isPresent()) {
      notes.add("The route has no start time, so lateness counts from the log's own start.");
      route =
          route.scheduled(
              route.schedule().withStart(progress.start(Review.paceOf(mission, route))));
    }
    Mission planned = mission.withRoutes(List.of(route));
    Evaluation plan =
        earlier
            .map(Review::plan)
            .filter(
                old ->
                    old.scenario().mission().equals(planned)
                        && old.scenario().terrain() == site.terrain())
            .orElseGet(
                () -> {
                  Scenario scenario = site.with(planned).scenario(monitor);
                  return monitor.run(
                      "Forecasting the plan",
                      bar -> Review.forecast(scenario, monitor.threads(), bar));
                });
    Review review =
        monitor.run(
            "Driving the rest",
            bar -> Review.of(replayed.drive(), progress, plan, runs, monitor.threads(), bar));
    return new Result(review, notes, warnings);
  }

  /**
   * A warning if a log's times cannot be dates of its route, whose light would be taken at them.
   */
  private static Optional<String> timesApart(Route route, List<Instant> times) {
    return times.stream()
        .filter(
            time ->
                time.isBefore(EARLIEST)
                    || route
                        .schedule()
                        .start()
                        .filter(start -> time.isBefore(start.minus(EARLY)))
                        .isPresent())
        .findFirst()
        .map(
            time ->
                "the log has the time "
                    + Times.text(time)
                    + ", long before the route can have started; expected dates in UTC, since the"
                    + " light and the lateness follow from them");
  }

  /** The last estimate of the log, as the start of a new route. */
  public Resumption last(OpenSite site, Consumer<String> notes, TaskMonitor monitor) {
    Replayed replayed = replay(site, notes, notes, monitor);
    return new Resumption(
        replayed.drive().steps(), replayed.times().stream().reduce((first, second) -> second));
  }

  private Replayed replay(
      OpenSite site, Consumer<String> notes, Consumer<String> warnings, TaskMonitor monitor) {
    DriveLog log = DriveLog.readSoFar(file);
    Optional<Path> craters =
        LogReplay.beside(file, "craters.csv")
            .filter(any -> site.mission().site().craters().isEmpty());
    craters.ifPresent(map -> notes.accept("The rover's map is " + map + ", beside the log."));
    LogReplay replay = new LogReplay(file, log, Optional.empty(), particles);
    Recording drive = replay.onSite(site, craters, notes, monitor);
    replay.doubts().forEach(warnings);
    if (!log.hasTimes() && log.extras().stream().anyMatch(own -> own.time().isPresent())) {
      warnings.accept("some frames have no time, so no times are used");
    }
    return new Replayed(
        drive,
        log.hasTimes()
            ? log.extras().stream().map(own -> own.time().orElseThrow()).toList()
            : List.of());
  }

  /** Writes the page and the summary into a folder, and gives the summary. */
  public JsonObject write(OpenSite site, Result result, Path folder) {
    JsonObject summary = ReviewJson.of(result.review()).put("warnings", result.warnings());
    try (OutputFiles files =
        new OutputFiles(Stream.concat(site.inputs().stream(), Stream.of(file)).toList())) {
      files.add(
          folder.resolve(PAGE),
          ReviewPage.text(result.review(), result.notes(), result.warnings()));
      files.add(folder.resolve("review.json"), JsonObject.document(summary));
      files.commit();
    }
    return summary;
  }
}
