package org.shadownav.terrain;

import org.shadownav.api.MapPoint;

/** Heights sampled on a raster for a picture, with the shading and the slope of each pixel. */
public final class Relief {
  /** The light stands 40° high, at the picture's top left. */
  private static final double LIGHT_UP = Math.sin(Math.toRadians(40));

  private static final double LIGHT_ACROSS = Math.cos(Math.toRadians(40)) / Math.sqrt(2);

  private final int stride;
  private final double spacing;
  private final float[] heights;

  /** Where the middle of a pixel lies on the map plane. It is asked one pixel beyond the edges. */
  @FunctionalInterface
  public interface Raster {
    MapPoint at(int column, int row);
  }

  /** Samples a raster whose pixels are {@code spacing} metres apart on the ground. */
  public Relief(Terrain terrain, int columns, int rows, double spacing, Raster raster) {
    this.spacing = spacing;
    stride = columns + 2;
    heights = new float[stride * (rows + 2)];
    for (int i = 0; i < heights.length; i++) {
      MapPoint point = raster.at(i % stride - 1, i / stride - 1);
      heights[i] = (float) terrain.overview(point.x(), point.y(), spacing);
    }
  }

  /** Samples a rectangle of the map, with +y at the top. */
  public static Relief of(Terrain terrain, Bounds bounds, int columns, int rows) {
    double width = bounds.width() / columns;
    double height = bounds.height() / rows;
    double spacing = width / terrain.projection().scaleAt(bounds.centre());
    return new Relief(
        terrain,
        columns,
        rows,
        spacing,
        (column, row) ->
            new MapPoint(
                bounds.minX() + (column + 0.5) * width, bounds.maxY() - (row + 0.5) * height));
  }

  /** Metres above the sphere; NaN where unknown. */
  public double height(int column, int row) {
    return heights[index(column, row)];
  }

  /** Degrees from level. */
  public double slope(int column, int row) {
    double right = rise(index(column, row), 1);
    double down = rise(index(column, row), stride);
    return Math.toDegrees(Math.atan(Math.sqrt(right * right + down * down)));
  }

  /** Brightness from 0 to 1 under an artificial light; it says nothing about real shadows. */
  public double shade(int column, int row) {
    double right = rise(index(column, row), 1);
    double down = rise(index(column, row), stride);
    return Math.max(
        0, (LIGHT_UP + LIGHT_ACROSS * (right + down)) / Math.sqrt(1 + right * right + down * down));
  }

  private int index(int column, int row) {
    return (row + 1) * stride + column + 1;
  }

  private double rise(int index, int offset) {
    double ahead = heights[index + offset] - heights[index];
    double behind = heights[index] - heights[index - offset];
    if (Double.isNaN(ahead)) {
      return Double.isNaN(behind) ? 0 : behind / spacing;
    }
    return (Double.isNaN(behind) ? ahead : (ahead + behind) / 2) / spacing;
  }
}
