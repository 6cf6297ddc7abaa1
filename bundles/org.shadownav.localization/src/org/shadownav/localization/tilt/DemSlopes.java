package org.shadownav.localization.tilt;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.RasterTiles;
import org.shadownav.terrain.Smoothing;

/**
 * A DEM's broad slopes towards +x and +y, and then their detail, which may be all error. All drives
 * share them.
 */
public final class DemSlopes implements RasterTiles.Source {
  private static final Map<HeightMap, RasterTiles> SHARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Metres: a finer DEM is averaged, since the rover itself spans half of this. */
  private static final double CLOSEST = 3;

  /** Cells along a tile. */
  private static final int TILE = 64;

  /** Fitted: the σ of the blur that leaves the broad slopes, in spacings. */
  private static final double BROAD = 1.2;

  final RasterTiles tiles;
  private final HeightMap dem;

  public DemSlopes(HeightMap dem) {
    this.dem = dem;
    double cell = spacing(dem) / 2;
    tiles =
        SHARED.computeIfAbsent(
            dem,
            any -> new RasterTiles(dem.grid().topLeft(), cell, TILE, Smoothing.REACH * broad(dem)));
  }

  /**
   * The metres between a DEM's useful heights. One that has been smoothed or resampled still has
   * some truth in detail that is finer than its resolution.
   */
  private static double spacing(HeightMap dem) {
    return Math.max(CLOSEST, Math.max(dem.grid().cellWidth(), dem.resolution() / 2.5));
  }

  /** The σ of the blur that leaves the broad slopes, in metres. */
  private static double broad(HeightMap dem) {
    return BROAD * spacing(dem);
  }

  double spacing() {
    return spacing(dem);
  }

  @Override
  public float[][] bands(Grid cells) {
    float[][] slopes = Raster.slopes(dem.read(cells).toArray(), cells.columns(), cells.cellWidth());
    float[][] bands = {{}, {}, slopes[0], slopes[1]};
    for (int axis = 0; axis < 2; axis++) {
      bands[axis] =
          Smoothing.blurred(slopes[axis], cells.columns(), broad(dem) / cells.cellWidth());
      for (int i = 0; i < slopes[axis].length; i++) {
        // The blur leaves a trace on level ground, whose products would be subnormal and slow.
        bands[axis][i] = Math.abs(bands[axis][i]) < 1e-7f ? 0 : bands[axis][i];
        slopes[axis][i] -= bands[axis][i];
      }
    }
    return bands;
  }
}
