package org.shadownav.benchmarks.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.localization.DriveLog;

/**
 * Invents drive logs with their maps and truth, for measuring filters. It uses none of the
 * simulator's terrain or sensors, and each seed has its own crater density, noise and clutter.
 */
public final class SyntheticLog {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);

  private SyntheticLog() {}

  /** What makes a drive hard. */
  public enum Kind {
    /** A perfect map, and an odometer with noise alone. */
    CLEAN(300, 0.5),
    /** A biased odometer, rocks, far rims, small craters, and a map with errors and omissions. */
    CLUTTERED(1000, 0.25),
    /** Cluttered, with no mapped crater from 250 to 650 m. */
    GAP(1000, 0.75),
    /** Cluttered, from a start that is known to 25 m. */
    LOST(600, 0.5),
    /** Cluttered, for 10 km. */
    LONG(10_000, 0.5),
    /** Cluttered, for 4.4 km, with one mapped crater every 300 m and no other of that size. */
    SPARSE(4420, 0.5),
    /** Cluttered, with an empty map. */
    UNMAPPED(1000, 0.5),
    /** Cluttered, with patches of up to 25% of slip. */
    SLOPES(1000, 0.25),
    /** Cluttered, with a heading that is off by about 2°. */
    COMPASS(1000, 0.25),
    /** Cluttered, with a map that jumps by some 6 m about every 300 m. */
    SEAMS(1000, 0.25),
    /** Cluttered, where about 70% of the craters show no edge. */
    WORN(1000, 0.25),
    /** Cluttered, from a start that is known to 200 m. */
    FAR(1000, 0.5),
    /** Milder slip, heading error, seams and wear together, with false craters and uneven rims. */
    FIELD(2000, 0.25),
    /**
     * Like the field, with a picture every 10 m, a map of craters from 10 m with rough sizes,
     * hills, gaps in the odometry and false arcs. Its frames have tilt and confidences.
     */
    ROVER(2000, 0.25),
    /** Like the field, with a picture every 5 m and a map of craters from 10 m. */
    COARSE(1500, 0.25),
    /** Cluttered, and stuck three times, while the wheels count 5 to 40 m. */
    STUCK(600, 0.1);

    private final int metres;
    private final double scoredFrom;

    Kind(int metres, double scoredFrom) {
      this.metres = metres;
      this.scoredFrom = scoredFrom;
    }

    /** The share of a log after which its errors are scored. */
    public double scoredFrom() {
      return scoredFrom;
    }

    /** How much of another kind's trouble this one has, from 0 to 1. */
    double dose(Kind trouble) {
      if (this == FIELD || this == ROVER || this == COARSE) {
        return 0.6;
      }
      return this == trouble ? 1 : 0;
    }
  }

  /** Makes a drive. */
  public static MappedLog of(Kind kind, long seed) {
    RandomGenerator random = Seeds.stream(seed, kind.name());
    List<MapPoint> ground = new ArrayList<>();
    List<Double> headings = new ArrayList<>();
    MapPoint at = ORIGIN;
    double bearing = random.nextDouble(360);
    double heading = bearing;
    double turn = 0;
    for (int i = 0; i < kind.metres; i++) {
      if (kind != Kind.STUCK
          || i % 200 < 100
          || i % 200 >= 105 + Math.floorMod(seed + i / 200 * 13, 36)) {
        turn = 0.95 * turn + 0.35 * random.nextGaussian() - 0.0006 * (heading - bearing);
        heading += turn;
        at = new Offset(1, 0).from(at, heading);
      }
      ground.add(at);
      headings.add(heading);
    }
    return of(kind, new RealDrive(ground, headings, List.of()), bearing, random);
  }

  /** A real drive's path and odometry, among synthetic craters of some kind. */
  public static MappedLog along(RealDrive drive, Kind kind, long seed) {
    RandomGenerator random = Seeds.stream(seed, "real drive");
    return of(kind, drive, drive.headings().get(0), random);
  }

  /** A drive with no odometry gets a synthetic one. */
  private static MappedLog of(Kind kind, RealDrive drive, double bearing, RandomGenerator random) {
    List<MapPoint> ground = drive.path();
    List<Double> headings = drive.headings();
    MapDistortion distortion = new MapDistortion(kind, bearing, random);
    SyntheticScene scene = new SyntheticScene(kind, ground, headings, distortion, random);
    SyntheticOdometer odometer = new SyntheticOdometer(kind, random);
    SyntheticCamera camera = new SyntheticCamera(kind, scene, random);
    int spacing = kind == Kind.ROVER ? 10 : kind == Kind.COARSE ? 5 : 1;
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < ground.size(); i++) {
      SyntheticOdometer.Reading reading =
          drive.odometry().isEmpty()
              ? odometer.next(headings.get(i))
              : new SyntheticOdometer.Reading(
                  drive.odometry().get(i), headings.get(i), Optional.empty(), 0);
      boolean pictured = i % spacing == 0;
      SyntheticCamera.Picture picture =
          pictured
              ? camera.look(ground.get(i), headings.get(i))
              : new SyntheticCamera.Picture(List.of(), List.of());
      frames.add(
          new Frame(
              reading.step(),
              reading.heading(),
              picture.edges(),
              kind == Kind.ROVER ? picture.confidences() : List.of(),
              pictured,
              reading.tilt(),
              reading.error()));
    }
    double sigma =
        switch (kind) {
          case LOST -> 25;
          case FAR -> 200;
          default -> 3;
        };
    Prior prior =
        new Prior(
            scattered(distortion.apply(ORIGIN), sigma, random), sigma, SyntheticOdometer.DRIFT);
    return new MappedLog(
        new DriveLog(prior, frames), scene.map(), ground.stream().map(distortion::apply).toList());
  }

  static MapPoint scattered(MapPoint point, double sigma, RandomGenerator random) {
    return point.plus(sigma * random.nextGaussian(), sigma * random.nextGaussian());
  }
}
