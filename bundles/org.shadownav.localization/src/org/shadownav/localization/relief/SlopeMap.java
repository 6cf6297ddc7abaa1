package org.shadownav.localization.relief;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapRaster;
import org.shadownav.api.PictureMap;
import org.shadownav.localization.estimator.Vector2;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.RasterTiles;
import org.shadownav.terrain.Smoothing;

/**
 * A map as relief is matched with it: a picture's shading, or a fine DEM's two slopes, without
 * their broad variation. All drives share its tiles.
 */
public final class SlopeMap implements RasterTiles.Source {
  private static final Map<MapRaster, RasterTiles> SHARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final int TILE = 128;

  /** Metres of resolution up to which the map's cells are half of the rover's. */
  private static final double SHARP = 1;

  /**
   * Assumed: the σ of a map's blur, in its resolutions, and that of the rover's slopes, in metres.
   */
  private static final double BLUR = 0.6;

  private static final double ROVER_BLUR = 0.5;

  /** Metres (σ) beyond which variation is taken out: this, and so many resolutions. */
  private static final double BROAD = 2.5;

  private static final double BROAD_RESOLUTIONS = 1.5;

  /**
   * Assumed: ground is in shadow where it is darker than this, or than this share of its
   * surroundings, over so many resolutions.
   */
  private static final double DARK = 0.015;

  private static final double DARKER = 0.2;
  private static final double DARK_OVER = 1.5;

  /**
   * Ground is left out where shadow is this share of what lies around, since its edge is no relief.
   */
  private static final double BESIDE_SHADOW = 0.03;

  /** Less variation than this is rounding, whose products would be subnormal and slow. */
  private static final float BLANK = 1e-5f;

  final RasterTiles tiles;
  private final MapRaster raster;
  private boolean reversed;

  /** Of a {@link PictureMap} or a {@link HeightMap}. */
  public SlopeMap(MapRaster raster) {
    this.raster = raster;
    double cell = raster.resolution() <= SHARP ? ReliefMosaic.CELL / 2 : ReliefMosaic.CELL;
    tiles =
        SHARED.computeIfAbsent(
            raster,
            any -> new RasterTiles(raster.grid().topLeft(), cell, TILE, Smoothing.REACH * broad()));
  }

  boolean isDem() {
    return raster instanceof HeightMap;
  }

  /** Metres (σ) by which the rover's slopes are blurred to be like the map's. */
  double blur() {
    double own = BLUR * raster.resolution();
    return Math.sqrt(Math.max(0, own * own - ROVER_BLUR * ROVER_BLUR));
  }

  double broad() {
    return BROAD + BROAD_RESOLUTIONS * Math.min(raster.resolution(), 5);
  }

  /** From now on, takes the light to come from the other side. */
  void reverseLight() {
    reversed = !reversed;
  }

  /**
   * For each of its bands near a place, the direction in which the ground's rise gives that band;
   * none where a picture has no shading.
   */
  List<Vector2> directions(MapPoint place) {
    if (raster instanceof PictureMap picture) {
      double azimuth = Math.toRadians(picture.lightAzimuth(place));
      double sense = reversed ? 1 : -1;
      return Double.isNaN(azimuth)
          ? List.of()
          : List.of(new Vector2(sense * Math.sin(azimuth), sense * Math.cos(azimuth)));
    }
    return List.of(new Vector2(1, 0), new Vector2(0, 1));
  }

  /** The share of its cells that are known, and not blank, within so many metres of a place. */
  double known(MapPoint place, double reach) {
    Raster band = tiles.around(this, place, reach).get(0);
    int count = 0;
    for (int i = 0; i < band.size(); i++) {
      count += Math.abs(band.get(i)) > 0 ? 1 : 0;
    }
    return (double) count / band.size();
  }

  @Override
  public float[][] bands(Grid cells) {
    float[] values = raster.read(cells).toArray();
    double cell = cells.cellWidth();
    float[][] bands =
        isDem() ? Raster.slopes(values, cells.columns(), cell) : new float[][] {values};
    float[] shadows = isDem() ? new float[values.length] : shadows(values, cells);
    double own = BLUR * raster.resolution();
    double fine = Math.sqrt(Math.max(0, ROVER_BLUR * ROVER_BLUR - own * own));
    for (int band = 0; band < bands.length; band++) {
      float[] weights = new float[values.length];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = Float.isNaN(bands[band][i]) || shadows[i] > BESIDE_SHADOW ? 0 : 1;
      }
      bands[band] =
          Smoothing.bandPassed(bands[band], weights, cells.columns(), fine / cell, broad() / cell);
      for (int i = 0; i < values.length; i++) {
        bands[band][i] = Math.abs(bands[band][i]) < BLANK ? 0 : bands[band][i];
      }
    }
    return bands;
  }

  /** The share of shadow around each cell. The shadows of small craters are not counted. */
  private float[] shadows(float[] values, Grid cells) {
    double over = DARK_OVER * raster.resolution() / cells.cellWidth();
    float[] level = Smoothing.blurred(values, cells.columns(), over);
    float[] around = Smoothing.blurred(values, cells.columns(), broad() / cells.cellWidth());
    for (int i = 0; i < level.length; i++) {
      level[i] = level[i] < Math.max(DARK, DARKER * around[i]) ? 1 : 0;
    }
    return Smoothing.blurred(level, cells.columns(), 2 * over);
  }
}
