package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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
import org.shadownav.mission.settings.SettingGroup;

/** The light and the energy along one course, for any start and any stops. For one thread. */
final class TimelineModel {
  /** Hours in which the Sun moves by half of its radius. */
  static final double LONGEST_STEP = 0.25;

  /**
   * The horizon is found every so many metres. A longer route has a fixed number of horizons, until
   * they would be further apart than the widest spacing.
   */
  private static final double SPACING = 20;

  private static final int USUAL_HORIZONS = 400;
  private static final double WIDEST_SPACING = 1000;

  /** The steps of time are longer where there would be more than so many for each horizon. */
  private static final double STEPS_PER_HORIZON = 7.5;

  /** The Moon's, in m/s². */
  private static final double GRAVITY = 1.62;

  private final PowerLimits limits;
  private final Loads loads;
  private final double speed;

  /** Metres in an hour, with the halts for pictures. */
  private final double pace;

  /** The driving, with one segment for each horizon. */
  private final List<Segment> driving = new ArrayList<>();

  private final Supplier<HorizonMasks> findHorizons;
  private Optional<HorizonMasks> horizons = Optional.empty();

  /**
   * Some time under one horizon, in metres along the route.
   *
   * @param imaging whether it is a survey or a stop for a fix
   */
  record Segment(int horizon, double from, double to, double hours, double climb, boolean imaging) {
    boolean isDriving() {
      return to > from;
    }

    private Segment between(double first, double last) {
      double share = (last - first) / (to - from);
      return new Segment(horizon, first, last, share * hours, share * climb, false);
    }
  }

  /** In watts, but for the battery in watt-hours and the climb in watt-hours for each metre. */
  private record Loads(
      boolean solar,
      double supply,
      double base,
      double heaters,
      double lamp,
      double cameras,
      double moving,
      double climb,
      double battery,
      double startCharge) {}

  TimelineModel(Mission mission, HorizonTerrain terrain, Course course, ElevationProfile profile) {
    Settings power = mission.get(SettingGroup.POWER);
    limits = PowerLimits.of(power);
    speed = PowerAnalysis.speed(mission, course.route().schedule());
    pace = PowerAnalysis.pace(mission, speed);
    loads =
        new Loads(
            power.get(PowerSettings.SOURCE).equals("solar"),
            power.get(PowerSettings.SUPPLY),
            power.get(PowerSettings.BASE),
            power.get(PowerSettings.HEATERS),
            power.get(PowerSettings.LAMP),
            power.get(PowerSettings.CAMERAS),
            pace / speed * power.get(PowerSettings.DRIVE)
                + (1 - pace / speed) * power.get(PowerSettings.CAMERAS),
            power.get(PowerSettings.MASS) * GRAVITY / power.get(PowerSettings.EFFICIENCY) / 3600,
            power.get(PowerSettings.BATTERY),
            power.get(PowerSettings.START_CHARGE));
    List<ElevationProfile.Sample> samples = profile.samples();
    int last = samples.size() - 1;
    double wanted = Math.max(USUAL_HORIZONS, Math.ceil(course.length() / WIDEST_SPACING));
    int count = (int) Math.min(Math.min(wanted, last), Math.ceil(course.length() / SPACING));
    List<MapPoint> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<ElevationProfile.Sample> part =
          samples.subList(
              (int) ((long) last * i / count), (int) ((long) last * (i + 1) / count) + 1);
      points.add(part.get(part.size() / 2).point());
      double from = part.get(0).distance();
      double to = part.get(part.size() - 1).distance();
      driving.add(
          new Segment(i, from, to, (to - from) / pace, new ElevationProfile(part).climb(), false));
    }
    findHorizons =
        () ->
            new HorizonMasks(
                terrain, points, mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT));
  }

  PowerLimits limits() {
    return limits;
  }

  /** Metres in an hour, while driving. */
  double speed() {
    return speed;
  }

  double startCharge() {
    return loads.startCharge();
  }

  /** The driving and some stops in order, in parts so short that the light hardly changes. */
  List<Segment> segments(List<Schedule.Stop> stops) {
    List<Segment> whole = new ArrayList<>();
    Deque<Schedule.Stop> left = new ArrayDeque<>(stops);
    for (Segment drive : driving) {
      double from = drive.from();
      boolean isLast = drive.horizon() == driving.size() - 1;
      while (!left.isEmpty() && (left.getFirst().distance() <= drive.to() || isLast)) {
        Schedule.Stop stop = left.removeFirst();
        double at = Math.min(drive.to(), stop.distance());
        whole.add(drive.between(from, at));
        whole.add(
            new Segment(
                drive.horizon(), at, at, stop.hours(), 0, stop.kind() != Schedule.Stop.Kind.WAIT));
        from = at;
      }
      whole.add(drive.between(from, drive.to()));
    }
    double most = STEPS_PER_HORIZON * Math.max(USUAL_HORIZONS, driving.size());
    double longest =
        Math.max(LONGEST_STEP, whole.stream().mapToDouble(Segment::hours).sum() / most);
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : whole) {
      int parts = (int) Math.ceil(segment.hours() / longest);
      double metres = (segment.to() - segment.from()) / parts;
      for (int i = 0; i < parts; i++) {
        segments.add(
            new Segment(
                segment.horizon(),
                segment.from() + i * metres,
                segment.from() + (i + 1) * metres,
                segment.hours() / parts,
                segment.climb() / parts,
                segment.imaging()));
      }
    }
    return segments;
  }

  /** The view in the middle of a segment that begins so many hours after a start. */
  HorizonMasks.Visibility view(Segment segment, Instant start, double begins) {
    if (horizons.isEmpty()) {
      horizons = Optional.of(findHorizons.get());
    }
    return horizons
        .orElseThrow()
        .at(
            segment.horizon(),
            start.plusSeconds(Math.round(3600 * (begins + segment.hours() / 2))));
  }

  Timeline from(Instant start, List<Segment> segments) {
    return timeline(start, segments, (segment, begins) -> view(segment, start, begins));
  }

  /** Whether the limits hold with neither the Sun nor the Earth, and so at any time. */
  boolean holdsInAnyLight(List<Segment> segments) {
    HorizonMasks.Visibility none = new HorizonMasks.Visibility(0, false, false);
    return limits.excess(timeline(Instant.EPOCH, segments, (segment, begins) -> none)) == 0;
  }

  private Timeline timeline(
      Instant start,
      List<Segment> segments,
      BiFunction<Segment, Double, HorizonMasks.Visibility> views) {
    List<Timeline.Interval> intervals = new ArrayList<>();
    double hours = 0;
    double charge = loads.startCharge();
    for (Segment segment : segments) {
      HorizonMasks.Visibility view = views.apply(segment, hours);
      charge = chargeAfter(charge, segment, view);
      Timeline.Light light = view.sun() > 0 ? Timeline.Light.SUNLIGHT : Timeline.Light.NIGHT;
      intervals.add(
          new Timeline.Interval(
              segment.from(),
              segment.to(),
              hours,
              segment.hours(),
              view.psr() ? Timeline.Light.PSR : light,
              view.earth(),
              charge));
      hours += segment.hours();
    }
    return new Timeline(start, intervals);
  }

  /** Charges are shares of the battery's capacity. */
  double chargeAfter(double charge, Segment segment, HorizonMasks.Visibility view) {
    boolean dark = view.sun() == 0;
    double watts =
        loads.supply() * (loads.solar() ? view.sun() : 1)
            - loads.base()
            - (dark ? loads.heaters() : 0);
    if (segment.isDriving() || segment.imaging()) {
      watts -= (segment.imaging() ? loads.cameras() : loads.moving()) + (dark ? loads.lamp() : 0);
    }
    return Math.min(
        1, charge + (watts * segment.hours() - loads.climb() * segment.climb()) / loads.battery());
  }
}
