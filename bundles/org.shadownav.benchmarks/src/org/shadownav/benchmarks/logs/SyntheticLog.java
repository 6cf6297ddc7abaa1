package org.shadownav.benchmarks.logs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Frame;
import org.shadownav.localization.Offset;
import org.shadownav.localization.Prior;

/**
 * An invented drive log with its map and truth, for tuning and testing filters. It uses none of the
 * simulator's terrain or sensors, and each seed has its own crater density, noise and clutter.
 */
public record SyntheticLog(DriveLog log, List<Crater> map, List<MapPoint> truth) {
  private static final double DRIFT = 0.02;
  private static final MapPoint ORIGIN = new MapPoint(0, 0);

  /** Metres: the square in which things are drawn, and the smallest and largest mapped crater. */
  private static final double TILE = 50;

  private static final double SMALLEST = 4;
  private static final double LARGEST = 30;

  /** Metres between the points of a rim, and the greatest range of one. */
  private static final double SPACING = 0.4;

  private static final double FARTHEST = 21;

  /** What makes a drive hard. */
  public enum Kind {
    /** A perfect map, and an odometer with noise alone. */
    CLEAN(300),
    /** A biased odometer, rocks, far rims, small craters, and a map with errors and omissions. */
    CLUTTERED(1000),
    /** Cluttered, with no mapped crater from 250 to 650 m. */
    GAP(1000),
    /** Cluttered, from a start that is known to 25 m. */
    LOST(600),
    /** Cluttered, for 10 km. */
    LONG(10_000),
    /** Cluttered, for 4.4 km, with one mapped crater every 300 m and no other of that size. */
    SPARSE(4420),
    /** Cluttered, with an empty map. */
    UNMAPPED(1000);

    private final int metres;

    Kind(int metres) {
      this.metres = metres;
    }
  }

  private record GroundObject(Crater crater, boolean showsFarRim, double clearness) {}

  /** Makes a drive. */
  public static SyntheticLog of(Kind kind, long seed) {
    RandomGenerator random = Seeds.stream(seed, kind.name());
    List<MapPoint> truth = new ArrayList<>();
    List<Double> headings = new ArrayList<>();
    MapPoint at = ORIGIN;
    double bearing = random.nextDouble(360);
    double heading = bearing;
    double turn = 0;
    for (int i = 0; i < kind.metres; i++) {
      turn = 0.95 * turn + 0.35 * random.nextGaussian() - 0.0006 * (heading - bearing);
      heading += turn;
      at = new Offset(1, 0).from(at, heading);
      truth.add(at);
      headings.add(heading);
    }
    List<Crater> map = new ArrayList<>();
    Map<Crater, GroundObject> objects = objects(kind, truth, headings, map, random);
    CraterCatalogue world = new CraterCatalogue(new ArrayList<>(objects.keySet()));
    List<Offset> odometry = odometry(kind, headings, random);
    double noise = random.nextDouble(0.015, 0.03);
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < kind.metres; i++) {
      List<Offset> edges = new ArrayList<>();
      for (Crater crater : world.near(truth.get(i), FARTHEST)) {
        edges.addAll(
            edges(
                Objects.requireNonNull(objects.get(crater)),
                truth.get(i),
                headings.get(i),
                noise,
                random));
      }
      frames.add(new Frame(odometry.get(i), headings.get(i) + 0.06 * random.nextGaussian(), edges));
    }
    double sigma = kind == Kind.LOST ? 25 : 3;
    Prior prior = new Prior(scattered(ORIGIN, sigma, random), sigma, DRIFT);
    return new SyntheticLog(new DriveLog(prior, frames), map, truth);
  }

  /**
   * The bias keeps its direction on the map, or wanders there, or turns with the rover and jumps.
   */
  private static List<Offset> odometry(Kind kind, List<Double> headings, RandomGenerator random) {
    int type = kind == Kind.SPARSE ? 0 : random.nextInt(4);
    double memory = random.nextDouble(200, 500);
    double sigma = kind == Kind.CLEAN ? 0 : DRIFT * random.nextDouble(0.65, 0.9);
    MapPoint bias =
        type == 0
            ? new Offset(kind == Kind.CLEAN ? 0 : DRIFT, 0).from(ORIGIN, random.nextDouble(360))
            : scattered(ORIGIN, sigma, random);
    List<Offset> odometry = new ArrayList<>();
    for (double heading : headings) {
      if (type == 1) {
        bias =
            scattered(
                bias.plus(-bias.x() / memory, -bias.y() / memory),
                sigma * Math.sqrt(2 / memory),
                random);
      } else if (type > 1 && random.nextDouble(memory) < 1) {
        bias = scattered(ORIGIN, sigma, random);
      }
      MapPoint noisy = scattered(bias, DRIFT, random);
      Offset error = Offset.of(noisy.x(), noisy.y(), type > 1 ? 0 : heading);
      odometry.add(new Offset(1 + error.forward(), error.left()));
    }
    return odometry;
  }

  private static MapPoint scattered(MapPoint point, double sigma, RandomGenerator random) {
    return point.plus(sigma * random.nextGaussian(), sigma * random.nextGaussian());
  }

  /** Strews craters and rocks, and puts some of the craters on the map. */
  private static Map<Crater, GroundObject> objects(
      Kind kind,
      List<MapPoint> truth,
      List<Double> headings,
      List<Crater> map,
      RandomGenerator random) {
    boolean clean = kind == Kind.CLEAN;
    double smallest = clean ? SMALLEST : 2;
    double density = random.nextDouble(0.014, 0.024) / (smallest * smallest);
    double rocks = clean ? 0 : random.nextDouble(0.001, 0.003);
    Map<Crater, GroundObject> objects = new LinkedHashMap<>();
    for (MapPoint corner : tiles(truth)) {
      for (double sum = random.nextExponential();
          sum < (density + rocks) * TILE * TILE;
          sum += random.nextExponential()) {
        boolean rock = random.nextDouble(density + rocks) < rocks;
        double diameter =
            rock
                ? random.nextDouble(0.3, 1.2)
                : Math.min(LARGEST, smallest / Math.sqrt(1 - random.nextDouble()));
        Crater crater =
            new Crater(corner.plus(random.nextDouble(TILE), random.nextDouble(TILE)), diameter);
        if (kind != Kind.SPARSE || diameter < 7.5) {
          objects.put(
              crater,
              new GroundObject(
                  crater, !clean && random.nextDouble() < 0.25, random.nextDouble(0.6, 1)));
        }
        if (diameter >= SMALLEST && isMapped(kind, crater, truth, random)) {
          map.add(clean ? crater : misplaced(crater, random));
        }
      }
    }
    for (int i = 200; kind == Kind.SPARSE && i < truth.size(); i += 300) {
      double diameter = random.nextDouble(7.5, 20);
      double side = (random.nextBoolean() ? 1 : -1) * (diameter / 2 + random.nextDouble(2, 7));
      Crater crater = new Crater(new Offset(0, side).from(truth.get(i), headings.get(i)), diameter);
      objects.put(
          crater, new GroundObject(crater, random.nextDouble() < 0.25, random.nextDouble(0.6, 1)));
      map.add(misplaced(crater, random));
    }
    return objects;
  }

  private static boolean isMapped(
      Kind kind, Crater crater, List<MapPoint> truth, RandomGenerator random) {
    return switch (kind) {
      case CLEAN -> true;
      case SPARSE, UNMAPPED -> false;
      default ->
          random.nextDouble() < 0.8
              && (kind != Kind.GAP
                  || truth.subList(250, 650).stream()
                      .allMatch(point -> crater.distanceToRim(point) > FARTHEST));
    };
  }

  private static Crater misplaced(Crater crater, RandomGenerator random) {
    return new Crater(
        scattered(crater.centre(), 0.5, random),
        Math.max(1, crater.diameter() + (0.35 + 0.04 * crater.diameter()) * random.nextGaussian()));
  }

  /** The corners of the squares within about 150 m of the drive. */
  private static Set<MapPoint> tiles(List<MapPoint> truth) {
    Set<MapPoint> corners = new LinkedHashSet<>();
    for (int i = 0; i < truth.size(); i += 10) {
      for (int near = 0; near < 49; near++) {
        int column = near % 7 - 3;
        int row = near / 7 - 3;
        corners.add(
            new MapPoint(
                TILE * (Math.floor(truth.get(i).x() / TILE) + column),
                TILE * (Math.floor(truth.get(i).y() / TILE) + row)));
      }
    }
    return corners;
  }

  /** The points of a rim in a view of 90°, fewer and noisier with range. */
  private static List<Offset> edges(
      GroundObject object, MapPoint rover, double heading, double noise, RandomGenerator random) {
    MapPoint centre = object.crater().centre();
    double radius = object.crater().diameter() / 2;
    Offset towards = Offset.of(centre.x() - rover.x(), centre.y() - rover.y(), heading);
    List<Offset> edges = new ArrayList<>();
    double chance = object.clearness() * Math.min(1, (FARTHEST - towards.length() + radius) / 10);
    int count = (int) Math.max(8, 2 * Math.PI * radius / SPACING);
    for (int i = random.nextDouble() < chance ? 0 : count; i < count; i++) {
      double outForward = Math.cos(2 * Math.PI * i / count);
      double outLeft = Math.sin(2 * Math.PI * i / count);
      Offset point =
          new Offset(towards.forward() + radius * outForward, towards.left() + radius * outLeft);
      boolean near = outForward * towards.forward() + outLeft * towards.left() < 0;
      double range = point.length();
      if ((near || object.showsFarRim())
          && range > 2.5
          && range < FARTHEST
          && point.forward() > Math.abs(point.left())
          && random.nextDouble() < 0.85) {
        double stretch = 1 + noise * random.nextGaussian();
        edges.add(
            new Offset(
                point.forward() * stretch + 0.06 * random.nextGaussian(),
                point.left() * stretch + 0.06 * random.nextGaussian()));
      }
    }
    return edges;
  }
}
