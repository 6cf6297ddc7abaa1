package org.shadownav.planning.grid;

import org.shadownav.api.MapPoint;
import org.shadownav.terrain.Terrain;

/**
 * The steepest gradient around each cell's centre, on a DEM whose slopes are measured over more
 * than a cell. It is never less than what an evaluation finds between the centres.
 */
final class ResampledSlopes {
  /** Degrees by which the ground between two centres is hardly ever steeper than both. */
  private static final double BETWEEN_CENTRES = 2;

  private final Terrain terrain;
  private final double cells;

  /** The gradient above which the ground between the centres is examined too. */
  private final double nearLimit;

  ResampledSlopes(Terrain terrain, double slopeLimit) {
    this.terrain = terrain;
    cells = terrain.content().metres() / terrain.resolution();
    nearLimit = Math.tan(Math.toRadians(slopeLimit - BETWEEN_CENTRES));
  }

  static boolean applyTo(Terrain terrain) {
    return terrain.content().metres() > terrain.resolution();
  }

  double gradient(MapPoint centre) {
    double width = terrain.grid().cellWidth();
    double height = terrain.grid().cellHeight();
    double x = rise(centre, cells * width, 0);
    double y = rise(centre, 0, cells * height);
    double steepest = terrain.projection().scaleAt(centre) * Math.sqrt(x * x + y * y);
    // The gradient bends where an end of its baseline passes a centre.
    double bend = Math.abs(cells - Math.rint(cells));
    for (int i = 0; i < 9 && bend > 1e-6 && steepest > nearLimit; i++) {
      double there =
          terrain
              .relief(centre.plus((i % 3 - 1) * bend * width, (i / 3 - 1) * bend * height))
              .gradient();
      steepest = there > steepest ? there : steepest;
    }
    return steepest;
  }

  /** Near unknown ground a slope may be measured to one side only, so the steeper side is taken. */
  private double rise(MapPoint centre, double dx, double dy) {
    double here = terrain.height(centre);
    double ahead = terrain.height(centre.x() + dx, centre.y() + dy) - here;
    double behind = here - terrain.height(centre.x() - dx, centre.y() - dy);
    if (Double.isNaN(ahead + behind)) {
      return (Double.isNaN(ahead) ? behind : ahead) / (dx + dy);
    }
    double oneSided = Math.max(Math.abs(ahead), Math.abs(behind)) / (dx + dy);
    return oneSided > nearLimit / 2
            && (isBesideUnknown(centre.plus(dx, dy)) || isBesideUnknown(centre.plus(-dx, -dy)))
        ? oneSided
        : (ahead + behind) / 2 / (dx + dy);
  }

  private boolean isBesideUnknown(MapPoint point) {
    double cell = terrain.resolution();
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      sum += terrain.height(point.x() + (i % 2 * 2 - 1) * cell, point.y() + ((i & 2) - 1) * cell);
    }
    return Double.isNaN(sum);
  }
}
