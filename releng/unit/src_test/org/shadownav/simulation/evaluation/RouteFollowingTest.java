package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.Drive;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;

class RouteFollowingTest {
  /** A rover that knows where it is, on ground with nothing in its way. */
  private static final Mission EXACT =
      TestSite.mission()
          .with(SettingGroup.EVALUATION, "filter", "odometry")
          .with(SettingGroup.EVALUATION, "errorLimit", 1000)
          .with(SettingGroup.ROVER, "maxStep", 100)
          .with(SettingGroup.ROVER, "odometryDrift", 0)
          .with(SettingGroup.ROVER, "odometryNoise", 0)
          .with(SettingGroup.ROVER, "startError", 0);

  private static final Scenario OPEN = TestSite.scenario(EXACT, (x, y) -> 0, List.of());

  private static Course course(List<MapPoint> line) {
    return course(line.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray());
  }

  private static Course course(double... xy) {
    return new Course(TestSite.route("route", xy), Projection.southPolar());
  }

  /** Legs of 3 to 40 m, of which one in three turns straight back; every other line is closed. */
  private static List<MapPoint> line(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<MapPoint> line = new ArrayList<>(List.of(new MapPoint(0, 0)));
    double angle = 0;
    for (int i = random.nextInt(1, 7); i > 0; i--) {
      angle += random.nextInt(3) == 0 ? Math.PI : random.nextDouble(2 * Math.PI);
      double length = random.nextDouble(3, 40);
      line.add(line.get(line.size() - 1).plus(length * Math.cos(angle), length * Math.sin(angle)));
    }
    if (random.nextBoolean()) {
      line.add(line.get(0));
    }
    return line;
  }

  /** With a waypoint every so many metres, off by up to some jitter, and each corner twice. */
  private static Course cut(List<MapPoint> line, double spacing, double jitter) {
    RandomGenerator random = new SplittableRandom(1);
    List<MapPoint> points = new ArrayList<>();
    for (int leg = 1; leg < line.size(); leg++) {
      MapPoint from = line.get(leg - 1);
      MapPoint to = line.get(leg);
      for (double share = 0; share < 1; share += spacing / from.distanceTo(to)) {
        points.add(
            from.plus(
                share * (to.x() - from.x()) + jitter * random.nextDouble(-1, 1),
                share * (to.y() - from.y()) + jitter * random.nextDouble(-1, 1)));
      }
      points.add(to);
    }
    return course(points);
  }

  private static List<MapPoint> path(Course course) {
    return Recording.of(OPEN, course, 1, 0, List.of()).steps().stream()
        .map(DriveStep::truth)
        .toList();
  }

  private static RunStatistics run(Scenario scenario, Course course, int number) {
    return RunStatistics.drive(scenario, course, number, 0, metres -> {});
  }

  @Property(tries = 60, seed = "1")
  void aDriveDoesNotDependOnHowFinelyItsLineIsCut(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.05, max = 6) double spacing) {
    List<MapPoint> sparse = path(course(line(seed)));
    List<MapPoint> dense = path(cut(line(seed), spacing, 0));
    assertThat(dense).hasSameSizeAs(sparse);
    IntStream.range(0, dense.size())
        .forEach(i -> assertThat(dense.get(i).distanceTo(sparse.get(i))).isLessThan(0.05));
  }

  @Property(tries = 60, seed = "2")
  void aTracedLineIsDrivenToEachOfItsCorners(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double jitter) {
    Course traced = cut(line(seed), 0.5, jitter);
    List<MapPoint> path = path(traced);
    int step = 0;
    for (MapPoint corner : line(seed)) {
      while (step < path.size() && path.get(step).distanceTo(corner) > 2 + jitter) {
        step++;
      }
      assertThat(step).as("the step at %s", corner).isLessThan(path.size());
    }
    assertThat(run(OPEN, traced, 1).loss).isEmpty();
  }

  @Property(tries = 40, seed = "5")
  void theDistanceFromARouteDoesNotDependOnItEither(@ForAll long seed) {
    Course sparse = course(line(seed));
    Course dense = cut(line(seed), 0.3, 0);
    RandomGenerator random = new SplittableRandom(seed);
    MapPoint point = new MapPoint(random.nextDouble(-40, 40), random.nextDouble(-40, 40));
    double nearest = dense.corners().stream().mapToDouble(point::distanceTo).min().orElseThrow();
    assertThat(dense.distanceFrom(point, 0, dense.length()))
        .isBetween(nearest - 0.15, nearest + 1e-9)
        .isCloseTo(sparse.distanceFrom(point, 0, sparse.length()), within(1e-4));
  }

  @Test
  void jitterOfAPixelAddsNoDistance() {
    Course traced = cut(List.of(new MapPoint(0, 0), new MapPoint(160, 120)), 0.5, 0.3);
    assertThat(traced.length()).isGreaterThan(220);
    assertThat(run(OPEN, traced, 1).metres).isCloseTo(200, within(2.0));
  }

  @Property(tries = 60, seed = "3")
  void aStartErrorThatIsLongerThanTheLegsStillEndsAtTheEnd(@ForAll long seed) {
    Scenario unsure = OPEN.with(EXACT.with(SettingGroup.ROVER, "startError", 15));
    RunStatistics run = run(unsure, cut(line(seed), 0.5, 0.6), Math.floorMod(seed, 1000) + 1);
    assertThat(run.loss).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1.5})
  void aTracedLineThroughACraterIsTakenUpBeyondIt(double jitter) {
    Scenario cratered =
        TestSite.scenario(
            EXACT.with(SettingGroup.ROVER, "maxStep", 0.4),
            (x, y) -> 0,
            List.of(new Crater(new MapPoint(0, 2), 50, OptionalDouble.of(10))));
    Course traced = cut(List.of(new MapPoint(-45, 0), new MapPoint(45, 0)), 0.5, jitter);
    RunStatistics run = run(cratered, traced, 1);
    assertThat(run.loss).isEmpty();
    assertThat(run.metres).isBetween(105.0, traced.length() + 50);
  }

  @Test
  void aDetourRoundARowOfCratersIsNoPartLeftOut() {
    List<Crater> row =
        IntStream.rangeClosed(-4, 4)
            .mapToObj(i -> new Crater(new MapPoint(0, 9 * i), 10, OptionalDouble.of(2)))
            .toList();
    Scenario barred =
        TestSite.scenario(EXACT.with(SettingGroup.ROVER, "maxStep", 1), (x, y) -> 0, row);
    RunStatistics run = run(barred, course(-40, 0, 40, 0), 1);
    assertThat(run.departure).isGreaterThan(35);
    assertThat(run.loss).isEmpty();
  }

  /** The rover is sent along another line than the one that it is judged by, and arrives. */
  @Property(tries = 40, seed = "4")
  void aRunThatLeavesOutAPartOfItsRouteNeverSucceeds(@ForAll long seed) {
    List<MapPoint> driven = line(seed);
    List<MapPoint> asked = new ArrayList<>(driven);
    asked.add(1 + Math.floorMod(seed, driven.size()), new MapPoint(300, 0));
    Drive drive = new Drive(OPEN, course(driven), 1, List.of());
    LossMonitor monitor = new LossMonitor(OPEN, course(asked), drive, 1);
    while (drive.isUnderWay()) {
      monitor.add(drive.next());
    }
    assertThat(drive.hasArrived()).isTrue();
    assertThat(monitor.loss()).map(Loss::cause).contains(WeakStretch.Cause.NOT_DRIVEN);
    assertThat(monitor.hasStrayed()).isTrue();
  }

  @Test
  void aLoopIsNotDrivenByStayingAtItsStartNorByGoingRoundItBackwards() {
    Course loop = course(0, 0, 30, 0, 30, 30, 0, 30, 0, 0);
    for (int direction = -1; direction <= 1; direction++) {
      RouteCoverage coverage = new RouteCoverage(loop, 1.5);
      for (int metre = 0; metre < 120; metre++) {
        coverage.add(loop.pointAt(Math.floorMod(direction * metre, 120)), 0, List.of());
      }
      assertThat(coverage.isComplete()).isEqualTo(direction == 1);
    }
  }
}
