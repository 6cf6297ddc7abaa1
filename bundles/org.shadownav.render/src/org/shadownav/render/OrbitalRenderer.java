package org.shadownav.render;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * Renders the ground as a camera in orbit sees it, looking straight down, with Hapke's reflectance
 * and cast shadows.
 *
 * @param azimuth degrees clockwise from the map's +y axis to where the light comes from
 * @param elevation degrees of the light above the horizon
 * @param spread degrees of azimuth to each side over which the light is spread: 0 for the Sun, and
 *     some tens for the sunlit wall that lights a permanently shadowed region
 */
public record OrbitalRenderer(double azimuth, double elevation, double spread) {
  /** Point sources that stand for a wide one. */
  private static final int SOURCES = 5;

  /** The share of level ground's brightness that light from the surroundings leaves in a shadow. */
  private static final float AMBIENT = 0.02f;

  /** The brightness of each cell, row by row, where level ground has about 1. */
  public float[] render(LocalSurface surface, Grid grid) {
    float[] heights = new float[grid.columns() * grid.rows()];
    for (int i = 0; i < heights.length; i++) {
      MapPoint at = grid.centreOf(i % grid.columns(), i / grid.columns());
      heights[i] = (float) surface.dem().applyAsDouble(at.x(), at.y());
    }
    for (SurfaceFeature feature : surface.features()) {
      add(heights, grid, feature.centre(), feature.reach(), feature::height);
    }
    return shade(heights, grid);
  }

  /** Adds a shape, given as its height at an offset from its centre, out to so many metres. */
  static void add(
      float[] heights, Grid grid, MapPoint centre, double reach, DoubleBinaryOperator shape) {
    double cell = grid.cellWidth();
    double column = (centre.x() - grid.topLeft().x()) / cell - 0.5;
    double row = (grid.topLeft().y() - centre.y()) / cell - 0.5;
    double cells = reach / cell;
    for (int j = (int) Math.max(0, row - cells); j <= row + cells && j < grid.rows(); j++) {
      for (int i = (int) Math.max(0, column - cells);
          i <= column + cells && i < grid.columns();
          i++) {
        double dx = (i - column) * cell;
        double dy = (row - j) * cell;
        if (dx * dx + dy * dy < reach * reach) {
          heights[j * grid.columns() + i] += (float) shape.applyAsDouble(dx, dy);
        }
      }
    }
  }

  /** As {@link #render}, from the heights of square cells. Nothing outside them casts a shadow. */
  float[] shade(float[] heights, Grid grid) {
    float[] brightness = new float[heights.length];
    Arrays.fill(brightness, AMBIENT);
    int sources = spread == 0 ? 1 : SOURCES;
    for (int i = 0; i < sources; i++) {
      double aside = sources == 1 ? 0 : 2.0 * i / (sources - 1) - 1;
      // A wall has height as well as width, so its parts stand at several elevations.
      double higher = sources == 1 ? 1 : 0.6 + 0.2 * (2 * i % sources);
      light(
          brightness,
          heights,
          grid,
          Math.toRadians(azimuth + aside * spread),
          Math.toRadians(elevation * higher),
          1.0 / sources);
    }
    return brightness;
  }

  private static void light(
      float[] brightness,
      float[] heights,
      Grid grid,
      double bearing,
      double altitude,
      double share) {
    int columns = grid.columns();
    double up = Math.sin(altitude);
    double east = Math.cos(altitude) * Math.sin(bearing);
    double north = Math.cos(altitude) * Math.cos(bearing);
    double gain = share / Hapke.reflectance(up, 1, up);
    float[] shadow = shadowHeights(heights, grid, bearing, altitude);
    double penumbra = 0.5 * grid.cellWidth() * Math.tan(altitude);
    for (int row = 0; row < grid.rows(); row++) {
      int above = Math.max(0, row - 1);
      int below = Math.min(grid.rows() - 1, row + 1);
      for (int column = 0; column < columns; column++) {
        int at = row * columns + column;
        double lit = 1 - (shadow[at] - heights[at]) / penumbra;
        if (lit > 0) {
          int left = Math.max(0, column - 1);
          int right = Math.min(columns - 1, column + 1);
          double riseX =
              (heights[row * columns + right] - heights[row * columns + left])
                  / ((right - left) * grid.cellWidth());
          double riseY =
              (heights[above * columns + column] - heights[below * columns + column])
                  / ((below - above) * grid.cellWidth());
          double emergence = 1 / Math.sqrt(1 + riseX * riseX + riseY * riseY);
          double incidence = (up - east * riseX - north * riseY) * emergence;
          brightness[at] += (float) (gain * lit * Hapke.reflectance(incidence, emergence, up));
        }
      }
    }
  }

  /** The height up to which each cell is in shadow, carried line by line away from the light. */
  private static float[] shadowHeights(
      float[] heights, Grid grid, double bearing, double altitude) {
    double right = Math.sin(bearing);
    double down = -Math.cos(bearing);
    boolean byColumns = Math.abs(right) > Math.abs(down);
    double along = byColumns ? right : down;
    double drift = (byColumns ? down : right) / Math.abs(along);
    int lines = byColumns ? grid.columns() : grid.rows();
    int length = byColumns ? grid.rows() : grid.columns();
    int lineStride = byColumns ? 1 : grid.columns();
    int cellStride = byColumns ? grid.columns() : 1;
    float drop = (float) (grid.cellWidth() / Math.abs(along) * Math.tan(altitude));
    float weight = (float) Math.abs(drift);
    int towards = along > 0 ? 1 : -1;
    float[] shadow = heights.clone();
    for (int n = 1; n < lines; n++) {
      int line = along > 0 ? lines - 1 - n : n;
      int before = (line + towards) * lineStride;
      for (int i = 0; i < length; i++) {
        int beside = Math.max(0, Math.min(length - 1, i + (drift > 0 ? 1 : -1)));
        float cast =
            (1 - weight) * shadow[before + i * cellStride]
                + weight * shadow[before + beside * cellStride]
                - drop;
        int at = line * lineStride + i * cellStride;
        if (cast > shadow[at]) {
          shadow[at] = cast;
        }
      }
    }
    return shadow;
  }
}
