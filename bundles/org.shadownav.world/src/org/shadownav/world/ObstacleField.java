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

/**
 * The obstacles of one run that the DEM's slopes do not show. They are the craters and the rocks
 * that the renderer would draw. For one thread.
 */
public final class ObstacleField {
  /** Metres: the side of the square that one call of {@link LocalSurface#rocks} covers. */
  private static final double BLOCK = 2 * LocalSurface.REACH;

  /** Metres: no rock reaches further from its centre. */
  private static final double ROCK_REACH = 2;

  private final World world;
  private final Obstacle.Limits limits;
  private final Map<List<Long>, List<Obstacle>> rocks = new HashMap<>();

  public ObstacleField(World world, Obstacle.Limits limits) {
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
    for (long column = block(around.minX()); column <= block(around.maxX()); column++) {
      for (long row = block(around.minY()); row <= block(around.maxY()); row++) {
        found.addAll(rocks.computeIfAbsent(List.of(column, row), this::rocksOf));
      }
    }
    found.removeIf(obstacle -> obstacle.clearance(point) > distance);
    return found;
  }

  private static long block(double metres) {
    return (long) Math.floor(metres / BLOCK);
  }

  private List<Obstacle> rocksOf(List<Long> block) {
    MapPoint middle = new MapPoint((block.get(0) + 0.5) * BLOCK, (block.get(1) + 0.5) * BLOCK);
    List<Obstacle> found = new ArrayList<>();
    for (SurfaceFeature rock : LocalSurface.rocks(middle, world.seed())) {
      limits
          .obstacle(rock)
          .filter(
              any ->
                  block(rock.centre().x()) == block.get(0)
                      && block(rock.centre().y()) == block.get(1))
          .ifPresent(found::add);
    }
    return found;
  }
}
