package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * The ground around one place.
 *
 * @param dem metres of height at x and y, known everywhere
 * @param origin the point from which the texture of the soil is laid out
 */
public record LocalSurface(
    DoubleBinaryOperator dem, List<SurfaceFeature> features, MapPoint origin) {
  /** Metres ahead that the camera draws. */
  public static final double REACH = 45;

  /** Metres across the smallest crater that it draws. */
  public static final double SMALLEST_CRATER = StatisticalCraters.SMALLEST;

  /** Ground that belongs to no site. */
  public LocalSurface(DoubleBinaryOperator dem, List<SurfaceFeature> features) {
    this(dem, features, new MapPoint(0, 0));
  }

  /**
   * The world of a run around a place, with its rocks and the craters that are too small for any
   * map.
   */
  public static LocalSurface of(World world, MapPoint around) {
    List<SurfaceFeature> features =
        new ArrayList<>(world.rocks(Rocks.SMALLEST).around(around, REACH));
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
        features,
        terrain.corner());
  }

  /** The synthetic rocks around a place. They depend on the seed alone, not on that place. */
  public static List<SurfaceFeature> rocks(MapPoint around, long seed) {
    return new Rocks(new MapPoint(0, 0), seed, Rocks.SMALLEST).around(around, REACH);
  }

  /** The same on other ground, where its heights are known. */
  public LocalSurface on(DoubleBinaryOperator ground) {
    return new LocalSurface(
        (x, y) -> {
          double height = ground.applyAsDouble(x, y);
          return Double.isNaN(height) ? dem.applyAsDouble(x, y) : height;
        },
        features,
        origin);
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
