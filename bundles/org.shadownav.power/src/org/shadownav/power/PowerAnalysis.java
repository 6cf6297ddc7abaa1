package org.shadownav.power;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Settings;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

/** A route's timeline, and its outcome for other start times across a month. */
public final class PowerAnalysis {
  /** Where the search for a start begins, for a route that has none. */
  public static final Instant FIRST_START = Instant.parse("2030-01-01T00:00:00Z");

  public static final int HOURS_APART = 6;
  private static final int STARTS = 30 * 24 / HOURS_APART;

  private final Settings power;
  private final TimelineModel model;
  private final List<TimelineModel.Segment> segments;
  private final List<Start> starts;
  private final Timeline timeline;

  /** A start time, and its outcome. */
  public record Start(Instant time, List<String> breaches, double darkShare, double lowestCharge) {
    public boolean isFeasible() {
      return breaches.isEmpty();
    }
  }

  /** For a course on known ground. */
  public PowerAnalysis(
      Mission mission, HorizonTerrain terrain, Course course, ElevationProfile profile) {
    Schedule schedule = course.route().schedule();
    power = mission.get(SettingGroup.POWER);
    model = new TimelineModel(mission, terrain, course, profile);
    segments = model.segments(schedule.stops());
    Instant first = schedule.start().orElse(FIRST_START);
    starts = startsFrom(first).stream().map(this::start).toList();
    timeline =
        model.from(
            schedule
                .start()
                .or(() -> starts.stream().filter(Start::isFeasible).map(Start::time).findFirst())
                .orElse(first),
            segments);
  }

  /** The start times that are tried. */
  public static List<Instant> startsFrom(Instant first) {
    return IntStream.range(0, STARTS)
        .mapToObj(i -> first.plus(Duration.ofHours((long) i * HOURS_APART)))
        .toList();
  }

  /** Metres in an hour, for a rover that drives at a speed and halts for each picture. */
  public static double pace(Mission mission, double speed) {
    Settings rover = mission.get(SettingGroup.ROVER);
    return 1
        / (1 / speed
            + rover.get(RoverSettings.PICTURE_TIME)
                / 3600
                / rover.get(RoverSettings.FRAME_SPACING));
  }

  private Start start(Instant time) {
    Timeline tried = model.from(time, segments);
    return new Start(
        time,
        tried.breaches(power),
        1 - tried.hoursIn(Timeline.Light.SUNLIGHT) / tried.hours(),
        tried.lowestCharge());
  }

  /** From the route's own start, or else from the first that is feasible. */
  public Timeline timeline() {
    return timeline;
  }

  /** Every six hours for 30 days. */
  public List<Start> starts() {
    return starts;
  }

  /** How many of those are feasible. */
  public long feasibleStarts() {
    return starts.stream().filter(Start::isFeasible).count();
  }

  /** How the timeline breaks the rover's limits. */
  public List<String> breaches() {
    return timeline.breaches(power);
  }

  /** Metres in an hour. */
  public double speed() {
    return model.speed();
  }

  /** Metres in an hour while driving, on a schedule. */
  public static double speed(Mission mission, Schedule schedule) {
    return 1000 * schedule.speed().orElse(mission.get(SettingGroup.ROVER).get(RoverSettings.SPEED));
  }
}
