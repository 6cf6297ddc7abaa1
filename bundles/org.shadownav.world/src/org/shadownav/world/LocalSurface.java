package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * The ground around one place.
 *
 * @param dem metres of height at x and y, known everywhere
 */
public record LocalSurface(DoubleBinaryOperator dem, List<SurfaceFeature> features) {
  /** Metres ahead that the camera draws. */
  public static final double REACH = 45;

  /** Metres across the smallest crater that it draws. */
  public static final double SMALLEST_CRATER = StatisticalCraters.SMALLEST;

  private static final double TILE = 20;

  /** Metres. Smaller rocks are left to the texture. */
  private static final double SMALLEST_ROCK = 0.12;

  private static final double LARGEST_ROCK = 3;

  /** Rocks wider than D number this over D^2.11 for each m², as reported for Surveyor 1. */
  private static final double ROCK_DENSITY = 0.00234;

  private static final double ROCK_POWER = 2.11;

  /**
   * The world of a run around a place, with its rocks and the craters that are too small for any
   * map.
   */
  public static LocalSurface of(World world, MapPoint around) {
    List<SurfaceFeature> features = new ArrayList<>(rocks(around, world.seed()));
    world.cratersNear(around, 2 * REACH, StatisticalCraters.SMALLEST).stream()
        .filter(
            landmark ->
                !world.isInDem(landmark)
                    && landmark.truth().distanceToRim(around)
                        < REACH + 2 * landmark.truth().diameter())
        .forEach(landmark -> landmark.shape().ifPresent(features::add));
    Terrain terrain = world.terrain();
    MapPoint offset = world.frame().toDem(new MapPoint(0, 0));
    double here = Double.isNaN(terrain.height(around)) ? 0 : terrain.height(around);
    Bounds bounds = terrain.bounds();
    return new LocalSurface(
        (x, y) -> {
          double height =
              terrain.height(
                  Math.max(bounds.minX(), Math.min(bounds.maxX(), x + offset.x())),
                  Math.max(bounds.minY(), Math.min(bounds.maxY(), y + offset.y())));
          return Double.isNaN(height) ? here : height;
        },
        features);
  }

  /** The synthetic rocks around a place. They depend on the seed alone, not on that place. */
  public static List<SurfaceFeature> rocks(MapPoint around, long seed) {
    return scatter(around, (column, row) -> rocks(column, row, seed, 0));
  }

  /** The rocks of one {@link #TILE} that are so many metres across or more. */
  static List<SurfaceFeature> rocks(long column, long row, long seed, double narrowest) {
    double rarest = Math.pow(narrowest / SMALLEST_ROCK, -ROCK_POWER);
    List<SurfaceFeature> rocks = new ArrayList<>();
    scatter(
        column,
        row,
        Seeds.of(seed, 2),
        ROCK_DENSITY * Math.pow(SMALLEST_ROCK, -ROCK_POWER),
        (centre, random) -> {
          double larger = 1 - random.nextDouble();
          if (larger <= rarest) {
            rocks.add(
                new SurfaceFeature.Rock(
                    centre,
                    Math.min(LARGEST_ROCK, SMALLEST_ROCK * Math.pow(larger, -1 / ROCK_POWER))));
          }
        });
    return rocks;
  }

  /** Gathers the features of the tiles around a place. */
  private static <T> List<T> scatter(MapPoint around, BiFunction<Long, Long, List<T>> ofTile) {
    List<T> found = new ArrayList<>();
    for (long column = tile(around.x() - REACH); column * TILE < around.x() + REACH; column++) {
      for (long row = tile(around.y() - REACH); row * TILE < around.y() + REACH; row++) {
        found.addAll(ofTile.apply(column, row));
      }
    }
    return found;
  }

  static long tile(double metres) {
    return (long) Math.floor(metres / TILE);
  }

  /** Draws the places of a Poisson process in one tile. */
  private static void scatter(
      long column,
      long row,
      long seed,
      double perSquareMetre,
      BiConsumer<MapPoint, RandomGenerator> placed) {
    RandomGenerator random = new SplittableRandom(Seeds.of(Seeds.of(seed, column), row));
    for (double sum = random.nextExponential();
        sum < perSquareMetre * TILE * TILE;
        sum += random.nextExponential()) {
      placed.accept(
          new MapPoint((column + random.nextDouble()) * TILE, (row + random.nextDouble()) * TILE),
          random);
    }
  }

  /** The height of the ground, without its rocks. */
  public double soil(MapPoint point) {
    double height = dem.applyAsDouble(point.x(), point.y());
    for (SurfaceFeature feature : features) {
      if (feature instanceof SurfaceFeature.Pit
          && point.distanceTo(feature.centre()) < feature.reach()) {
        height +=
            feature.height(point.x() - feature.centre().x(), point.y() - feature.centre().y());
      }
    }
    return height;
  }
}
