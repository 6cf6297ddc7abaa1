package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.illumination.HorizonMasks;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.SettingGroup;

/**
 * The light and the energy along one course, for any start and any stops. It is for one thread
 * until its horizons have been found.
 */
public final class TimelineModel {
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
  private final Course course;

  /** The driving, with one segment for each horizon, and with no times. */
  private final List<Segment> driving = new ArrayList<>();

  /** For each of those, the metres that it descends for each metre. */
  private final List<Double> descents = new ArrayList<>();

  private final Supplier<HorizonMasks> findHorizons;
  private Optional<HorizonMasks> horizons = Optional.empty();

  /**
   * Some time under one horizon, in metres along the route.
   *
   * @param halt the one that it is a part of; empty while driving
   */
  record Segment(
      int horizon, double from, double to, double hours, double climb, Optional<Stay> halt) {
    boolean isSheltered() {
      return halt.isPresent() && halt.get().sheltered();
    }

    private Segment between(double first, double last, DriveTimes times) {
      double share = (last - first) / (to - from);
      return new Segment(
          horizon, first, last, times.at(last) - times.at(first), share * climb, halt);
    }
  }

  /**
   * A halt that is planned.
   *
   * @param number tells it from others at the same place
   * @param stop its kind; empty at a station
   * @param watts those of a station's activity
   */
  record Stay(int number, Optional<Schedule.Stop.Kind> stop, double watts, boolean sheltered) {
    private boolean isImaging() {
      return stop.isPresent() && stop.get() != Schedule.Stop.Kind.WAIT;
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

  /** For a course on known ground. */
  public TimelineModel(
      Mission mission, RouteHorizons source, Course course, ElevationProfile profile) {
    Settings power = mission.get(SettingGroup.POWER);
    limits = PowerLimits.of(power);
    this.course = course;
    double speed = DriveTimes.speed(mission, course.route().schedule());
    double pace = DriveTimes.pace(mission, speed);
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
      double climb = new ElevationProfile(part).climb();
      driving.add(new Segment(i, from, to, 0, climb, Optional.empty()));
      descents.add(
          (climb + part.get(0).height() - part.get(part.size() - 1).height()) / (to - from));
    }
    List<MapPoint> stations =
        IntStream.range(0, course.route().stations().size())
            .mapToObj(i -> course.corners().get(course.cornerOf(i)))
            .toList();
    findHorizons = () -> source.at(points, stations);
  }

  PowerLimits limits() {
    return limits;
  }

  Course course() {
    return course;
  }

  /** Finds the horizons now, which is the slow part. */
  public TimelineModel prepared() {
    if (horizons.isEmpty()) {
      horizons = Optional.of(findHorizons.get());
    }
    return this;
  }

  /** The metres that the driving under a horizon descends for each metre. */
  double descent(int horizon) {
    return descents.get(horizon);
  }

  double startCharge() {
    return loads.startCharge();
  }

  /** A stop of some hours. One at a station has the station's place and horizon. */
  Segment stop(int number, double distance, double hours, Schedule.Stop.Kind kind) {
    double along = Math.min(course.length(), distance);
    OptionalInt station = course.stationAt(along);
    if (station.isPresent()) {
      return atStation(station.getAsInt(), hours, number, Optional.of(kind), 0);
    }
    int horizon = 0;
    while (horizon < driving.size() - 1 && driving.get(horizon).to() < along) {
      horizon++;
    }
    Stay stay = new Stay(number, Optional.of(kind), 0, along < Route.AT_WAYPOINT);
    return new Segment(horizon, along, along, hours, 0, Optional.of(stay));
  }

  private Segment atStation(
      int index, double hours, int number, Optional<Schedule.Stop.Kind> stop, double watts) {
    double along = course.distanceOfStation(index);
    boolean sheltered = along < Route.AT_WAYPOINT || course.route().stations().get(index).haven();
    return new Segment(
        driving.size() + index,
        along,
        along,
        hours,
        0,
        Optional.of(new Stay(number, stop, watts, sheltered)));
  }

  /** The stations and some stops, in order. A stop at a station follows its dwell. */
  private Deque<Segment> halts(List<Schedule.Stop> stops) {
    List<Segment> halts = new ArrayList<>();
    for (Station station : course.route().stations()) {
      halts.add(
          atStation(
              halts.size(), station.dwell(), halts.size(), Optional.empty(), station.power()));
    }
    stops.forEach(
        stop ->
            halts.add(
                stop(
                    halts.size(),
                    Math.min(stop.distance(), course.length()),
                    stop.hours(),
                    stop.kind())));
    halts.sort(Comparator.comparingDouble(Segment::from));
    return new ArrayDeque<>(halts);
  }

  /** The driving and the halts in order, in parts so short that the light hardly changes. */
  List<Segment> segments(List<Schedule.Stop> stops, DriveTimes times) {
    List<Segment> whole = new ArrayList<>();
    Deque<Segment> left = halts(stops);
    for (Segment drive : driving) {
      double from = drive.from();
      boolean isLast = drive.horizon() == driving.size() - 1;
      while (!left.isEmpty() && (left.getFirst().from() <= drive.to() || isLast)) {
        Segment halt = left.removeFirst();
        whole.add(drive.between(from, halt.from(), times));
        whole.add(halt);
        from = halt.from();
      }
      whole.add(drive.between(from, drive.to(), times));
    }
    whole.removeIf(segment -> segment.halt().isEmpty() && segment.to() - segment.from() < 1e-9);
    double most = STEPS_PER_HORIZON * Math.max(USUAL_HORIZONS, driving.size());
    double longest =
        Math.max(LONGEST_STEP, whole.stream().mapToDouble(Segment::hours).sum() / most);
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : whole) {
      int parts = (int) Math.max(1, Math.ceil(segment.hours() / longest));
      double metres = (segment.to() - segment.from()) / parts;
      for (int i = 0; i < parts; i++) {
        segments.add(
            new Segment(
                segment.horizon(),
                segment.from() + i * metres,
                segment.from() + (i + 1) * metres,
                segment.hours() / parts,
                segment.climb() / parts,
                segment.halt()));
      }
    }
    return segments;
  }

  /** The view in the middle of a segment that begins so many hours after a start. */
  HorizonMasks.Visibility view(Segment segment, Instant start, double begins) {
    return prepared()
        .horizons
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
    Map<Stay, Timeline.Halt> halts = new LinkedHashMap<>();
    double hours = 0;
    double charge = loads.startCharge();
    for (Segment segment : segments) {
      HorizonMasks.Visibility view = views.apply(segment, hours);
      charge = chargeAfter(charge, segment, view);
      Timeline.Light light = view.sun() > 0 ? Timeline.Light.SUNLIGHT : Timeline.Light.NIGHT;
      if (segment.halt().isPresent()) {
        Stay stay = segment.halt().get();
        halts.merge(
            stay,
            new Timeline.Halt(
                segment.from(),
                hours,
                segment.hours(),
                stay.stop(),
                stay.sheltered(),
                view.sun() > 0,
                view.earth(),
                charge),
            Timeline.Halt::until);
      }
      if (segment.halt().isEmpty() || segment.hours() > 0) {
        intervals.add(
            new Timeline.Interval(
                segment.from(),
                segment.to(),
                hours,
                segment.hours(),
                view.psr() ? Timeline.Light.PSR : light,
                view.earth(),
                charge));
      }
      hours += segment.hours();
    }
    return new Timeline(start, intervals, List.copyOf(halts.values()));
  }

  /** Charges are shares of the battery's capacity. */
  double chargeAfter(double charge, Segment segment, HorizonMasks.Visibility view) {
    boolean dark = view.sun() == 0;
    double watts =
        loads.supply() * (loads.solar() ? view.sun() : 1)
            - loads.base()
            - (dark ? loads.heaters() : 0);
    double lamp = dark ? loads.lamp() : 0;
    if (segment.halt().isEmpty()) {
      watts -= loads.moving() + lamp;
    } else {
      Stay stay = segment.halt().get();
      watts -= stay.isImaging() ? loads.cameras() + lamp : stay.watts();
    }
    return Math.min(
        1, charge + (watts * segment.hours() - loads.climb() * segment.climb()) / loads.battery());
  }
}
