package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.Obstacle;

/**
 * The obstacles of one run that the DEM's slopes do not show. They are the craters and the rocks
 * that the renderer would draw. For one thread.
 */
public final class ObstacleField {
  private final World world;
  private final ObstacleLimits limits;
  private final double shallowest;
  private final Rocks rocks;

  public ObstacleField(World world, ObstacleLimits limits) {
    this.world = world;
    this.limits = limits;
    shallowest = limits.shallowestCrater();
    rocks = world.rocks(limits.step() / SurfaceFeature.Rock.HEIGHT);
  }

  /**
   * Those whose edges may come within a distance of a point of the ground.
   *
   * @param walled tests whether the catalogue's entry for a crater is one that the DEM does not
   *     show
   */
  public List<Obstacle> near(MapPoint point, double distance, Predicate<Crater> walled) {
    List<Obstacle> found = new ArrayList<>();
    for (Landmark crater :
        world.cratersNear(point, distance, StatisticalCraters.SMALLEST, shallowest)) {
      crater
          .shape()
          .flatMap(limits::obstacle)
          .filter(
              any ->
                  crater.origin() == LandmarkOrigin.STATISTICAL
                      || crater.origin() != LandmarkOrigin.EXTRACTED && walled.test(crater.truth()))
          .ifPresent(found::add);
    }
    for (SurfaceFeature rock : rocks.around(point, distance)) {
      limits.obstacle(rock).ifPresent(found::add);
    }
    found.removeIf(obstacle -> obstacle.clearance(point) > distance);
    return found;
  }
}
