package org.shadownav.ui.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.shadownav.simulation.Recording;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Step;

/** The one clock: a frame of one run of the selected route. */
public final class Playback {
  private static final int MOST_PARTICLES = 150;

  private final Document document;
  private final Results results;
  private final Events events;
  private final Background background;
  private Optional<RouteResult> route = Optional.empty();
  private Optional<Recording> recording = Optional.empty();
  private int run;
  private double frame;
  private boolean shown;
  private boolean playing;
  private boolean following;
  private double speed = 30;
  private OptionalDouble pointer = OptionalDouble.empty();

  public Playback(Document document, Results results, Events events, Background background) {
    this.document = document;
    this.results = results;
    this.events = events;
    this.background = background;
    events.on(this::followSelection, Change.SELECTION, Change.MISSION, Change.RESULTS);
  }

  private void followSelection() {
    Optional<RouteResult> now = document.route().flatMap(results::of);
    if (!now.equals(route)) {
      route = now;
      recording = Optional.empty();
      frame = 0;
      shown = false;
      playing = false;
      now.ifPresent(result -> load(result.medianRun()));
      events.fire(Change.CLOCK);
    }
  }

  /** Picks a run, counting from 1. */
  public void choose(int number) {
    shown = true;
    load(number);
  }

  private void load(int number) {
    RouteResult result = route.orElseThrow();

    run = number;
    background.run(
        "The run could not be replayed",
        () -> result.replay(number, MOST_PARTICLES),
        driven -> {
          if (route.equals(Optional.of(result)) && run == number) {
            recording = Optional.of(driven);
            frame = Math.min(frame, lastFrame());
            events.fire(Change.CLOCK);
          }
        });
  }

  /** The result whose runs can be played. */
  public Optional<RouteResult> route() {
    return route;
  }

  public int run() {
    return run;
  }

  public boolean isReady() {
    return recording.isPresent();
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

  public Optional<Step> step() {
    return shown().map(driven -> driven.steps().get(frame()));
  }

  public void seek(double to) {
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
    pointer = distance;
    if (distance.isPresent() && isReady() && !playing) {
      seek(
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

  public void togglePlaying() {
    playing = !playing && isReady();
    seek(playing && frame >= lastFrame() ? 0 : frame);
  }

  /** Takes the rover off the map. */
  public void stop() {
    playing = false;
    shown = false;
    frame = 0;
    events.fire(Change.CLOCK);
  }

  /** Lets real time pass. */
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
    seek(frame);
  }
}
