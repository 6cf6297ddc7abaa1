package org.shadownav.power;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.illumination.HorizonMasks;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

/** A route's timeline, and its outcome for other start times across a month. */
public final class PowerAnalysis {
  /** Where the search for a start begins, for a route that has none. */
  public static final Instant FIRST_START = Instant.parse("2030-01-01T00:00:00Z");

  public static final int HOURS_APART = 6;
  private static final int STARTS = 30 * 24 / HOURS_APART;

  /** The horizon is found every so many metres, or at so many points of a longer route. */
  private static final double SPACING = 20;

  private static final int MOST_HORIZONS = 400;

  /** Hours in which the Sun moves by half of its radius. */
  private static final double LONGEST_STEP = 0.25;

  private static final int MOST_STEPS = 3000;

  /** The Moon's, in m/s². */
  private static final double GRAVITY = 1.62;

  private final Settings power;
  private final double speed;

  /**
   * Metres in an hour with the halts for pictures, and the share of that time that is spent
   * driving.
   */
  private final double pace;

  private final double drivingShare;

  private final HorizonMasks horizons;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Start> starts;
  private final Timeline timeline;

  /** A start time, and its outcome. */
  public record Start(Instant time, List<String> breaches, double darkShare, double lowestCharge) {
    public boolean isFeasible() {
      return breaches.isEmpty();
    }
  }

  private record Segment(int horizon, double from, double to, double hours, double climb) {}

  /** For a course on known ground. */
  public PowerAnalysis(
      Mission mission, HorizonTerrain terrain, Course course, ElevationProfile profile) {
    Schedule schedule = course.route().schedule();
    power = mission.get(SettingGroup.POWER);
    speed =
        1000 * schedule.speed().orElse(mission.get(SettingGroup.ROVER).get(RoverSettings.SPEED));
    pace = pace(mission, speed);
    drivingShare = pace / speed;
    List<ElevationProfile.Sample> samples = profile.samples();
    int last = samples.size() - 1;
    int count = (int) Math.min(Math.min(MOST_HORIZONS, last), Math.ceil(course.length() / SPACING));
    double step =
        Math.max(
            LONGEST_STEP,
            (course.length() / pace
                    + schedule.stops().stream().mapToDouble(Schedule.Stop::hours).sum())
                / MOST_STEPS);
    List<MapPoint> points = new ArrayList<>();
    Deque<Schedule.Stop> stops = new ArrayDeque<>(schedule.stops());
    for (int i = 0; i < count; i++) {
      List<ElevationProfile.Sample> part =
          samples.subList(
              (int) ((long) last * i / count), (int) ((long) last * (i + 1) / count) + 1);
      points.add(part.get(part.size() / 2).point());
      double from = part.get(0).distance();
      double to = part.get(part.size() - 1).distance();
      double grade = new ElevationProfile(part).climb() / (to - from);
      while (!stops.isEmpty() && (stops.getFirst().distance() <= to || i == count - 1)) {
        double at = Math.min(to, stops.getFirst().distance());
        add(new Segment(i, from, at, (at - from) / pace, grade * (at - from)), step);
        add(new Segment(i, at, at, stops.removeFirst().hours(), 0), step);
        from = at;
      }
      add(new Segment(i, from, to, (to - from) / pace, grade * (to - from)), step);
    }
    horizons =
        new HorizonMasks(terrain, points, mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT));
    Instant first = schedule.start().orElse(FIRST_START);
    starts =
        IntStream.range(0, STARTS)
            .mapToObj(i -> start(first.plus(Duration.ofHours((long) i * HOURS_APART))))
            .toList();
    timeline =
        from(
            schedule
                .start()
                .or(() -> starts.stream().filter(Start::isFeasible).map(Start::time).findFirst())
                .orElse(first));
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

  /** Adds a segment, divided into parts of at most {@code longest} hours. */
  private void add(Segment segment, double longest) {
    int parts = (int) Math.ceil(segment.hours() / longest);
    double metres = (segment.to() - segment.from()) / parts;
    for (int i = 0; i < parts; i++) {
      segments.add(
          new Segment(
              segment.horizon(),
              segment.from() + i * metres,
              segment.from() + (i + 1) * metres,
              segment.hours() / parts,
              segment.climb() / parts));
    }
  }

  private Start start(Instant time) {
    Timeline tried = from(time);
    return new Start(
        time,
        tried.breaches(power),
        1 - tried.hoursIn(Timeline.Light.SUNLIGHT) / tried.hours(),
        tried.lowestCharge());
  }

  private Timeline from(Instant start) {
    List<Timeline.Interval> intervals = new ArrayList<>();
    double hours = 0;
    double charge = power.get(PowerSettings.START_CHARGE);
    for (Segment segment : segments) {
      HorizonMasks.Visibility visibility =
          horizons.at(
              segment.horizon(),
              start.plusSeconds(Math.round(3600 * (hours + segment.hours() / 2))));
      charge =
          Math.min(1, charge + netEnergy(segment, visibility) / power.get(PowerSettings.BATTERY));
      Timeline.Light light = visibility.sun() > 0 ? Timeline.Light.SUNLIGHT : Timeline.Light.NIGHT;
      intervals.add(
          new Timeline.Interval(
              segment.from(),
              segment.to(),
              hours,
              segment.hours(),
              visibility.psr() ? Timeline.Light.PSR : light,
              visibility.earth(),
              charge));
      hours += segment.hours();
    }
    return new Timeline(start, intervals);
  }

  /** The watt-hours that the battery gains over a segment; negative if it loses. */
  private double netEnergy(Segment segment, HorizonMasks.Visibility visibility) {
    boolean dark = visibility.sun() == 0;
    double watts =
        power.get(PowerSettings.SUPPLY)
                * (power.get(PowerSettings.SOURCE).equals("solar") ? visibility.sun() : 1)
            - power.get(PowerSettings.BASE)
            - (dark ? power.get(PowerSettings.HEATERS) : 0);
    if (segment.to() > segment.from()) {
      watts -=
          drivingShare * power.get(PowerSettings.DRIVE)
              + (1 - drivingShare) * power.get(PowerSettings.CAMERAS)
              + (dark ? power.get(PowerSettings.LAMP) : 0);
    }
    double joules = power.get(PowerSettings.MASS) * GRAVITY * segment.climb();
    return watts * segment.hours() - joules / power.get(PowerSettings.EFFICIENCY) / 3600;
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
    return speed;
  }
}
