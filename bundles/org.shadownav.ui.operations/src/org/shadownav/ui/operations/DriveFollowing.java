package org.shadownav.ui.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RoutePlanning;
import org.shadownav.application.TaskMonitor;
import org.shadownav.application.replay.DriveReview;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.planning.Objective;
import org.shadownav.simulation.operations.Review;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;

/** A drive log that is reviewed again whenever it grows, or the mission changes. */
public final class DriveFollowing {
  private static final String JOB = "Reviewing the drive";

  private final PlannerModel planner;
  private Optional<Path> file = Optional.empty();
  private Optional<State> tried = Optional.empty();
  private Optional<DriveReview.Result> result = Optional.empty();
  private String failure = "";

  /** What a review depends on. */
  private record State(long bytes, long modified, Mission mission) {}

  /** A review, or why there is none. */
  private record Outcome(Optional<DriveReview.Result> result, String failure) {}

  public DriveFollowing(PlannerModel planner) {
    this.planner = planner;
    planner.events().on(this::stop, Change.SITE);
  }

  public void follow(Path log) {
    stop();
    file = Optional.of(log);
    poll();
    planner.events().fire(Change.REVIEW);
  }

  public void stop() {
    planner.jobs().cancel(JOB);
    file = Optional.empty();
    tried = Optional.empty();
    result = Optional.empty();
    failure = "";
    planner.events().fire(Change.REVIEW);
  }

  /** Starts a review if anything has changed since the last, and that one has ended. */
  public void poll() {
    Optional<State> now =
        file.map(
            log ->
                new State(
                    log.toFile().length(),
                    log.toFile().lastModified(),
                    planner.document().mission()));
    if (now.equals(tried) || planner.jobs().isRunning(JOB)) {
      return;
    }
    tried = now;
    Path log = file.orElseThrow();
    OpenSite site = planner.document().openSite(planner.plugins());
    Optional<Review> earlier = review();
    planner
        .jobs()
        .start(
            JOB,
            "The drive could not be reviewed",
            job -> review(log, site, earlier, job),
            outcome -> show(log, outcome));
  }

  /** A log that is not readable yet may be so a second later, so that opens no dialog. */
  private static Outcome review(
      Path log, OpenSite site, Optional<Review> earlier, TaskMonitor monitor) {
    try {
      return new Outcome(
          Optional.of(
              new DriveReview(log, Optional.empty(), Playback.MOST_PARTICLES)
                  .run(site, earlier, monitor)),
          "");
    } catch (InputException e) {
      return new Outcome(Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  private void show(Path log, Outcome outcome) {
    failure = outcome.failure();
    outcome
        .result()
        .map(DriveReview.Result::review)
        .ifPresent(
            review -> {
              if (result.isEmpty()) {
                planner.map().flyTo(review.progress().course().corners());
              }
              result = outcome.result();
              planner.playback().showLog(log, review.drive());
            });
    planner.events().fire(Change.REVIEW);
  }

  public Optional<Path> file() {
    return file;
  }

  /** The latest that succeeded. */
  public Optional<Review> review() {
    return result.map(DriveReview.Result::review);
  }

  /** Why the last attempt failed, and any doubts about the log. */
  public List<String> warnings() {
    return Stream.concat(
            Stream.of(failure).filter(text -> !text.isEmpty()),
            result.stream().flatMap(own -> own.warnings().stream()))
        .toList();
  }

  public boolean canReplan() {
    return review().flatMap(Review::rest).isPresent();
  }

  /**
   * Makes the mission that of the rest: a new route from the last estimate, with its uncertainty
   * and charge.
   */
  public void replan() {
    Mission resumed = review().orElseThrow().resumed();
    OpenSite site = planner.document().openSite(planner.plugins()).with(resumed);
    planner
        .jobs()
        .start(
            "Searching for routes",
            "No route could be suggested",
            job ->
                RoutePlanning.throughStationsOf(
                        resumed.routes().get(0), Objective.LOCALIZED, 1, false)
                    .search(site, job),
            found -> {
              planner.document().edit("Replan from Here", resumed.withRoutes(found));
              planner.document().select(Selection.ofRoute(0));
              planner.say(
                  "The mission is now the rest of the drive. Undo brings back the old plan.");
            });
  }
}
