package org.shadownav.terrain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Window;
import org.shadownav.gis.Bounds;

/** A DEM that is sampled by place. It is whole across its seam and at a pole, if it has them. */
public final class GeographicSampler {
  private final Terrain dem;
  private final Grid grid;
  private final Bounds bounds;
  private final boolean wraps;

  /** Metres of x in a full circle of longitude, if it wraps. */
  private final double period;

  private final Map<Integer, Double> poles = new ConcurrentHashMap<>();

  public GeographicSampler(Terrain dem) {
    this.dem = dem;
    grid = dem.grid();
    bounds = dem.bounds();
    MapPoint beyond = new MapPoint(bounds.maxX() + grid.cellWidth() / 2, bounds.centre().y());
    // The grid may overlap itself, as one with nodes on both edges does, or have a rounded cell
    // size.
    period = beyond.x() - dem.projection().toMap(dem.projection().toPlace(beyond)).x();
    wraps =
        !dem.projection().isConformal()
            && period > Math.max(bounds.width() / 2, bounds.width() - 4 * grid.cellWidth());
  }

  /** Whether it goes all the way round the Moon's axis, from its left edge to its right. */
  boolean wraps() {
    return wraps;
  }

  /** Metres above the sphere; NaN where that is unknown. */
  public double height(Place place) {
    return height(place, 0);
  }

  /** The same for samples that are so many metres apart. */
  double height(Place place, double spacing) {
    MapPoint point = dem.projection().toMap(place);
    if (!wraps) {
      return dem.overview(point.x(), point.y(), spacing);
    }
    double y = Math.max(bounds.minY(), Math.min(bounds.maxY(), point.y()));
    if (Math.abs(y - point.y()) > grid.cellHeight() / 10) {
      return Double.NaN;
    }
    double height = around(point.x(), y, spacing);
    int row = place.latitude() > 0 ? 0 : grid.rows() - 1;
    double ring = 90 - Math.abs(dem.projection().toPlace(grid.centreOf(0, row)).latitude());
    double fromPole = 90 - Math.abs(place.latitude());
    if (fromPole >= ring || Math.toRadians(ring) * Place.MOON_RADIUS > grid.cellHeight()) {
      return height;
    }
    double pole = poles.computeIfAbsent(row, this::mean);
    return pole + (height - pole) * fromPole / ring;
  }

  private double around(double x, double y, double spacing) {
    double left = bounds.minX() + grid.cellWidth() / 2;
    double right = bounds.maxX() - grid.cellWidth() / 2;
    if (x >= left && x <= right) {
      return dem.overview(x, y, spacing);
    }
    double gap = period - (right - left);
    double share = x > right ? (x - right) / gap : 1 - (left - x) / gap;
    return (1 - share) * dem.overview(right, y, spacing) + share * dem.overview(left, y, spacing);
  }

  private double mean(int row) {
    float[] heights = dem.read(new Window(0, row, grid.columns(), 1, 1));
    return IntStream.range(0, heights.length)
        .mapToDouble(i -> heights[i])
        .average()
        .orElse(Double.NaN);
  }
}
