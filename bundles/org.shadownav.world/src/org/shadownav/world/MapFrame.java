package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.MapErrors;
import org.shadownav.terrain.SiteGrid;

/**
 * How the orbital map of one run is distorted. Routes are drawn on the map, so position errors are
 * measured there: a rover that is displaced just as the craters around it are is where it should
 * be.
 */
public final class MapFrame {
  /** A map that is true to the ground and to the DEM. */
  static final MapFrame EXACT = new MapFrame(0, 0, 1, 0, new MapPoint(0, 0), 0);

  private static final int WAVES = 4;

  /** Metres: the range of the wavelengths of the error that neighbours share. */
  private static final double SHORTEST_WAVE = 300;

  private static final double LONGEST_WAVE = 1200;

  /** The corner of the site, from which the seams and the waves are laid out. */
  private final MapPoint site;

  private final long seed;
  private final double seamError;
  private final double seamSpacing;
  private final MapPoint demOffset;

  /** The unit vector along the pictures' edges, and where their grid begins, in pictures. */
  private final MapPoint axis;

  private final MapPoint origin;

  private final List<Wave> waves = new ArrayList<>();

  private record Wave(MapPoint number, double phase, MapPoint amplitude) {}

  private MapFrame(
      double sharedError,
      double seamError,
      double seamSpacing,
      double offset,
      MapPoint site,
      long seed) {
    this.site = site;
    RandomGenerator random = Seeds.stream(seed, "map frame");
    this.seed = random.nextLong();
    this.seamError = seamError;
    this.seamSpacing = seamSpacing;
    demOffset = scattered(offset, random);
    axis = direction(1, random);
    origin = new MapPoint(random.nextDouble(), random.nextDouble());
    for (int i = 0; i < WAVES && sharedError > 0; i++) {
      waves.add(
          new Wave(
              direction(2 * Math.PI / random.nextDouble(SHORTEST_WAVE, LONGEST_WAVE), random),
              random.nextDouble(2 * Math.PI),
              scattered(sharedError * Math.sqrt(2.0 / WAVES), random)));
    }
  }

  static MapFrame draw(MapErrors errors, MapPoint site, long seed) {
    return new MapFrame(
        errors.sharedError(),
        errors.seamError(),
        errors.seamSpacing(),
        errors.demOffset(),
        site,
        seed);
  }

  private static MapPoint direction(double length, RandomGenerator random) {
    double angle = random.nextDouble(2 * Math.PI);
    return new MapPoint(length * Math.cos(angle), length * Math.sin(angle));
  }

  static MapPoint scattered(double sigma, RandomGenerator random) {
    return new MapPoint(sigma * random.nextGaussian(), sigma * random.nextGaussian());
  }

  /** Where the map shows a point of the ground. */
  public MapPoint toMap(MapPoint ground) {
    MapPoint shift = pictureShift(ground);
    double x = ground.x() + shift.x();
    double y = ground.y() + shift.y();
    for (Wave wave : waves) {
      double share =
          Math.sin(
              wave.number().x() * (ground.x() - site.x())
                  + wave.number().y() * (ground.y() - site.y())
                  + wave.phase());
      x += share * wave.amplitude().x();
      y += share * wave.amplitude().y();
    }
    return new MapPoint(x, y);
  }

  /** The reverse, to a few centimetres except at a seam. */
  public MapPoint toGround(MapPoint mapped) {
    MapPoint again = toMap(mapped);
    return mapped.plus(mapped.x() - again.x(), mapped.y() - again.y());
  }

  /** The error of the picture that shows a point. It jumps at the seams. */
  public MapPoint pictureShift(MapPoint ground) {
    double x = ground.x() - site.x();
    double y = ground.y() - site.y();
    int column = (int) Math.floor((x * axis.x() + y * axis.y()) / seamSpacing + origin.x());
    int row = (int) Math.floor((y * axis.x() - x * axis.y()) / seamSpacing + origin.y());
    return scattered(seamError, new SplittableRandom(SiteGrid.seedOf(column, row, seed)));
  }

  /** Where the DEM has a point of the ground. */
  public MapPoint toDem(MapPoint ground) {
    return ground.plus(demOffset.x(), demOffset.y());
  }

  MapPoint fromDem(MapPoint point) {
    return point.plus(-demOffset.x(), -demOffset.y());
  }

  /** Metres that the map and the ground are hardly ever apart by. */
  double greatestError() {
    return 5 * seamError
        + waves.stream()
            .mapToDouble(wave -> Math.hypot(wave.amplitude().x(), wave.amplitude().y()))
            .sum();
  }
}
