package org.shadownav.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.Obstacle;

/**
 * The obstacles of one run that the DEM's slopes do not show. They are the craters and the rocks
 * that the renderer would draw. For one thread.
 */
public final class ObstacleField {
  /** Tiles of rocks that are kept, to bound memory on a long route. */
  private static final int MOST_TILES = 2000;

  /** Metres: no rock reaches further from its centre. */
  private static final double ROCK_REACH = 2;

  private final World world;
  private final ObstacleLimits limits;
  private final Map<Tile, List<Obstacle>> rocks = new HashMap<>();

  private record Tile(long column, long row) {}

  public ObstacleField(World world, ObstacleLimits limits) {
    this.world = world;
    this.limits = limits;
  }

  /**
   * Those whose edges may come within a distance of a point of the ground.
   *
   * @param walled tests whether the catalogue's entry for a crater is one that the DEM does not
   *     show
   */
  public List<Obstacle> near(MapPoint point, double distance, Predicate<Crater> walled) {
    List<Obstacle> found = new ArrayList<>();
    for (Landmark crater : world.cratersNear(point, distance, StatisticalCraters.SMALLEST)) {
      crater
          .shape()
          .flatMap(limits::obstacle)
          .filter(
              any ->
                  crater.origin() == LandmarkOrigin.STATISTICAL
                      || crater.origin() != LandmarkOrigin.EXTRACTED && walled.test(crater.truth()))
          .ifPresent(found::add);
    }
    Bounds around = Bounds.at(point).grow(distance + ROCK_REACH);
    if (rocks.size() > MOST_TILES) {
      rocks.clear();
    }
    for (long column = LocalSurface.tile(around.minX());
        column <= LocalSurface.tile(around.maxX());
        column++) {
      for (long row = LocalSurface.tile(around.minY());
          row <= LocalSurface.tile(around.maxY());
          row++) {
        found.addAll(rocks.computeIfAbsent(new Tile(column, row), this::rocksOf));
      }
    }
    found.removeIf(obstacle -> obstacle.clearance(point) > distance);
    return found;
  }

  /** A rock is never higher than it is wide. */
  private List<Obstacle> rocksOf(Tile tile) {
    List<Obstacle> found = new ArrayList<>();
    for (SurfaceFeature rock :
        LocalSurface.rocks(tile.column(), tile.row(), world.seed(), limits.step())) {
      limits.obstacle(rock).ifPresent(found::add);
    }
    return found;
  }
}
