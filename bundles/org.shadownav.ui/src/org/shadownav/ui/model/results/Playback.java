package org.shadownav.ui.model.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.shadownav.application.OpenSite;
import org.shadownav.application.replay.LogReplay;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/** The frame that all views show, from a run of the selected route or from a drive log. */
public final class Playback {
  /** Of each frame. */
  public static final int MOST_PARTICLES = 150;

  private static final String JOB = "Replaying";

  private final MissionDocument document;
  private final EvaluationState results;
  private final Events events;
  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;
  private Optional<OpenLog> log = Optional.empty();
  private Optional<RouteSummary> route = Optional.empty();
  private Optional<Recording> recording = Optional.empty();
  private Optional<Scenario> scenario = Optional.empty();
  private Optional<Route> awaited = Optional.empty();
  private int run;
  private double frame;
  private boolean shown;
  private boolean playing;
  private boolean following;
  private double speed = 30;
  private OptionalDouble pointer = OptionalDouble.empty();

  /** Hours from the start that were pointed at, which a frame cannot tell during a halt. */
  private OptionalDouble pointedTime = OptionalDouble.empty();

  /**
   * A log, with the mission that it was replayed by and the route that was then selected. One that
   * is followed is replayed by its review.
   */
  private record OpenLog(Path file, Mission mission, int route, boolean followed) {}

  public Playback(
      MissionDocument document,
      EvaluationState results,
      Events events,
      Jobs jobs,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.results = results;
    this.events = events;
    this.jobs = jobs;
    this.plugins = plugins;
    events.on(this::closeLog, Change.SITE, Change.RESULTS);
    events.on(() -> awaited = awaited.filter(any -> !results.isFirstResult()), Change.RESULTS);
    events.on(this::followSelection, Change.SELECTION, Change.MISSION, Change.RESULTS);
  }

  private void followSelection() {
    awaited = awaited.filter(asked -> document.route().equals(Optional.of(asked)));
    if (log.filter(open -> open.route() != document.selection().route()).isPresent()) {
      closeLog();
    }
    if (log.isPresent()) {
      OpenLog open = log.get();
      if (!open.followed()
          && !EvaluationState.haveSameSettings(open.mission(), document.mission(), plugins.get())) {
        log = Optional.of(new OpenLog(open.file(), document.mission(), open.route(), false));
        openLog(open.file(), (replayed, warnings) -> {});
      }
      return;
    }
    Optional<RouteSummary> now =
        document.route().filter(any -> !results.isPartial()).flatMap(results::of);
    if (!now.equals(route)) {
      route = now;
      pointedTime = OptionalDouble.empty();
      scenario = Optional.empty();
      recording = Optional.empty();
      frame = 0;
      shown = false;
      playing = false;
      now.ifPresent(result -> load(result.medianRun()));
      events.fire(Change.CLOCK);
    }
  }

  /**
   * Replays a log with the mission's filter, and again whenever a setting changes. Its warnings
   * follow the replay.
   */
  public void openLog(Path file, BiConsumer<Recording, List<String>> then) {
    List<String> warnings = new ArrayList<>();
    OpenLog opened = new OpenLog(file, document.mission(), document.selection().route(), false);
    OpenSite site = document.openSite(plugins.get());
    jobs.start(
        JOB,
        "The drive log could not be replayed",
        job -> LogReplay.withFilesBeside(file, site, MOST_PARTICLES, warnings::add, job),
        replayed -> {
          boolean again = log.filter(open -> open.file().equals(file)).isPresent();
          log = Optional.of(opened);
          route = Optional.empty();
          recording = Optional.of(replayed);
          seek(again ? frame : lastFrame());
          then.accept(replayed, warnings);
        });
  }

  /** Shows the last frame of a log that has been replayed already. */
  public void showLog(Path file, Recording replayed) {
    jobs.cancel(JOB);
    log = Optional.of(new OpenLog(file, document.mission(), document.selection().route(), true));
    route = Optional.empty();
    recording = Optional.of(replayed);
    seek(lastFrame());
  }

  /** Goes back to the runs of the selected route. */
  public void closeLog() {
    if (log.isPresent()) {
      log = Optional.empty();
      recording = Optional.empty();
      jobs.cancel(JOB);
      stop();
    }
  }

  /** The drive log, if one is played in place of a run. */
  public Optional<Recording> log() {
    return recording.filter(any -> log.isPresent());
  }

  /** The file of the drive log, if one is played in place of a run. */
  public Optional<Path> logFile() {
    return log.map(OpenLog::file);
  }

  /** Picks a run, counting from 1. */
  public void choose(int number) {
    shown = true;
    load(number);
  }

  private void load(int number) {
    RouteSummary result = route.orElseThrow();
    OpenSite site = document.openSite(plugins.get());
    Optional<RouteResult> held =
        results
            .evaluation()
            .flatMap(
                last ->
                    last.routes().stream()
                        .filter(other -> other.name().equals(result.name()))
                        .findFirst());

    Optional<Scenario> evaluated = results.evaluation().map(Evaluation::scenario);
    run = number;
    jobs.start(
        JOB,
        "The run could not be replayed",
        job -> {
          Scenario used = evaluated.orElseGet(() -> site.scenario(job));
          return Map.entry(
              used,
              held.map(runs -> runs.replay(number, MOST_PARTICLES))
                  .orElseGet(() -> result.replay(used, number, MOST_PARTICLES)));
        },
        driven -> {
          if (route.equals(Optional.of(result)) && run == number) {
            scenario = Optional.of(driven.getKey());
            recording = Optional.of(driven.getValue());
            frame = Math.min(frame, lastFrame());
            if (awaited.isPresent()) {
              togglePlaying();
            }
            events.fire(Change.CLOCK);
          }
        });
  }

  /** The result whose runs can be played. */
  public Optional<RouteSummary> route() {
    return route;
  }

  /** That of the simulated run that is shown. */
  public Optional<Scenario> scenario() {
    return scenario.filter(any -> log.isEmpty() && shown().isPresent());
  }

  public int run() {
    return run;
  }

  public boolean isReady() {
    return recording.isPresent();
  }

  /** Whether a run is ready, is being replayed, or awaits an evaluation that is still running. */
  public boolean canPlay() {
    return isReady()
        || document.route().flatMap(results::of).isPresent()
            && (results.isPartial() ? results.isEvaluating() : jobs.isRunning(JOB));
  }

  /** Whether the user has asked to play a run that is still on its way. */
  public boolean isWaiting() {
    return awaited.isPresent() && canPlay();
  }

  /** The run, once the user has begun to look at it. */
  public Optional<Recording> shown() {
    return recording.filter(driven -> shown);
  }

  public int frame() {
    return (int) frame;
  }

  public int lastFrame() {
    return recording.map(driven -> driven.steps().size() - 1).orElse(0);
  }

  public Optional<DriveStep> step() {
    return shown().map(driven -> driven.steps().get(frame()));
  }

  public void seek(double to) {
    pointedTime = OptionalDouble.empty();
    moveTo(to);
  }

  private void moveTo(double to) {
    frame = Math.max(0, Math.min(lastFrame(), to));
    shown = isReady();
    playing &= frame < lastFrame();
    events.fire(Change.CLOCK);
  }

  /** Pauses, and moves by so many frames. */
  public void stepBy(int frames) {
    playing = false;
    seek(frame() + frames);
  }

  /** Points at a distance along the selected route, or away; a paused rover goes there. */
  public void pointAt(OptionalDouble distance) {
    if (distance.isPresent()) {
      pointedTime = OptionalDouble.empty();
    }
    point(distance);
  }

  /** The same for a time, in hours from the selected route's start. */
  public void pointAtTime(double hours) {
    if (route.isPresent() && !playing) {
      pointedTime = OptionalDouble.of(hours);
      point(OptionalDouble.of(route.get().timeline().distanceAfter(hours)));
    }
  }

  /** Hours from the selected route's start, on the timeline of its median run. */
  public OptionalDouble hours() {
    return pointedTime.isPresent() || route.isEmpty()
        ? pointedTime
        : distance().stream().map(route.get().timeline()::hoursAt).findFirst();
  }

  private void point(OptionalDouble distance) {
    pointer = distance;
    if (distance.isPresent() && isReady() && !playing) {
      moveTo(
          recording.orElseThrow().steps().stream()
              .takeWhile(step -> step.along() < distance.getAsDouble())
              .count());
    } else {
      events.fire(Change.CLOCK);
    }
  }

  /** Metres along the selected route: of the rover if it is shown, or else of the pointer. */
  public OptionalDouble distance() {
    return step().map(step -> OptionalDouble.of(step.along())).orElse(pointer);
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Plays or pauses. A run that is on its way plays when it arrives. */
  public void togglePlaying() {
    awaited = document.route().filter(any -> !isReady() && canPlay() && awaited.isEmpty());
    playing = !playing && isReady();
    seek(playing && frame >= lastFrame() ? 0 : frame);
  }

  /** Takes the rover off the map, and closes a drive log. */
  public void stop() {
    if (log.isPresent()) {
      closeLog();
      followSelection();
    }
    awaited = Optional.empty();
    pointedTime = OptionalDouble.empty();
    pointer = OptionalDouble.empty();
    playing = false;
    shown = false;
    frame = 0;
    events.fire(Change.CLOCK);
  }

  /** Advances the playback by some real time. */
  public void advance(double seconds) {
    if (playing) {
      seek(frame + seconds * speed);
    }
  }

  /** Frames for each second of real time. */
  public double speed() {
    return speed;
  }

  public void setSpeed(double framesPerSecond) {
    speed = framesPerSecond;
  }

  public boolean isFollowing() {
    return following;
  }

  public void setFollowing(boolean follow) {
    following = follow;
    moveTo(frame);
  }
}
