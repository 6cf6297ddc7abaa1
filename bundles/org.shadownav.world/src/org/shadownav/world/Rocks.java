package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.SiteGrid;

/**
 * The synthetic rocks of one seed, down to some width. They are a Poisson process that is drawn
 * from the widest down, so the few that are obstacles are had without the many that are not. For
 * one thread.
 */
final class Rocks {
  /** Metres. Smaller rocks are left to the texture. */
  static final double SMALLEST = 0.12;

  private static final double LARGEST = 3;
  private static final double TILE = 40;

  /** Rocks wider than D number this over D^2.11 for each m², as reported for Surveyor 1. */
  private static final double DENSITY = 0.00234;

  private static final double POWER = 2.11;

  private final SiteGrid grid;
  private final long seed;
  private final double perTile;
  private final Tiles<SurfaceFeature> tiles;

  Rocks(MapPoint origin, long seed, double narrowest) {
    grid = new SiteGrid(origin, TILE);
    this.seed = Seeds.stream(seed, "rocks").nextLong();
    perTile = DENSITY * TILE * TILE * Math.pow(Math.max(SMALLEST, narrowest), -POWER);
    tiles = new Tiles<>(grid, this::draw);
  }

  /** Those that may reach into the square of so many metres to each side of a point. */
  List<SurfaceFeature> around(MapPoint point, double distance) {
    Bounds square = Bounds.at(point).grow(distance + LARGEST / 2);
    List<SurfaceFeature> found = new ArrayList<>();
    tiles.within(
        square,
        rocks -> {
          for (SurfaceFeature rock : rocks) {
            if (square.contains(rock.centre().x(), rock.centre().y())) {
              found.add(rock);
            }
          }
        });
    return found;
  }

  private List<SurfaceFeature> draw(int column, int row) {
    RandomGenerator random = new SplittableRandom(SiteGrid.seedOf(column, row, seed));
    List<SurfaceFeature> rocks = new ArrayList<>();
    for (double wider = random.nextExponential();
        wider < perTile;
        wider += random.nextExponential()) {
      rocks.add(
          new SurfaceFeature.Rock(
              grid.at(column + random.nextDouble(), row + random.nextDouble()),
              Math.min(LARGEST, Math.pow(wider / (DENSITY * TILE * TILE), -1 / POWER))));
    }
    return rocks;
  }
}
