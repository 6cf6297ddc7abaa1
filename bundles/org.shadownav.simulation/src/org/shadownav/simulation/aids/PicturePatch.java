package org.shadownav.simulation.aids;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.PictureMap;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Smoothing;

/**
 * What a part of a picture says of the true ground. Shading varies three times as much along the
 * light as across it, while albedo and noise vary alike in all directions. That gives the share of
 * the contrast which is relief, and only that share is taken for slopes.
 */
final class PicturePatch {
  /** Assumed: the greatest slope (rms) that a picture shows. */
  static final double MOST_SHOWN = 0.02;

  /** Assumed: the change of brightness, as a share, for each unit of slope: a Sun 25° high. */
  private static final double CONTRAST = 1.7;

  /** Assumed: metres (σ), beside its resolution, over which the level of brightness is taken. */
  private static final double BROAD = 2.5;

  /**
   * Assumed: the brightness under which it is in shadow, and the greatest contrast that is shading.
   */
  private static final float DARK = 0.05f;

  private static final float STARK = 0.4f;

  /** Resolutions (σ) by which it is blurred first, since the finest detail is mostly noise. */
  private static final double BLUR = 1.3;

  /** The share of relief that chance gives, times the root of the independent pixels. */
  private static final double BY_CHANCE = 5;

  /** Metres (σ), beside the picture's resolution, over which slopes are summed into heights. */
  private static final double SUMMED_OVER = 6;

  private final Grid cells;
  private final float[] shading;

  /** The unit vector towards the light, in columns and rows. */
  private final double across;

  private final double down;

  /** The ground's fall towards the light for each unit of shading. */
  private final double gain;

  /** The slope (rms) that it shows. */
  final double shown;

  PicturePatch(PictureMap picture, Grid cells) {
    this.cells = cells;
    Bounds bounds = Bounds.of(cells);
    shading = picture.read(cells).toArray();
    float[] level =
        Smoothing.blurred(
            shading, cells.columns(), (BROAD + 1.5 * picture.resolution()) / cells.cellWidth());
    for (int i = 0; i < shading.length; i++) {
      float contrast = shading[i] / level[i] - 1;
      shading[i] = level[i] > DARK ? Math.max(-STARK, Math.min(STARK, contrast)) : Float.NaN;
    }
    double[] known =
        IntStream.range(0, shading.length)
            .mapToDouble(i -> shading[i])
            .filter(Double::isFinite)
            .toArray();
    double rms = Math.sqrt(DoubleStream.of(known).map(value -> value * value).average().orElse(0));
    double azimuth = rms > 0 ? Math.toRadians(picture.lightAzimuth(bounds.centre())) : Double.NaN;
    across = Math.sin(azimuth);
    down = -Math.cos(azimuth);
    double pixels =
        known.length * Math.pow(Math.min(1, cells.cellWidth() / picture.resolution()), 2);
    double share = Math.min(1, reliefShare(picture) - BY_CHANCE / Math.sqrt(pixels));
    double slope = share > 0 ? share * rms / CONTRAST : 0;
    shown = slope > 0 ? Math.min(MOST_SHOWN * Math.sqrt(share), slope) : 0;
    gain = shown > 0 ? shown / rms : 0;
  }

  /** NaN where nothing is known. */
  private double reliefShare(PictureMap picture) {
    float[][] rises =
        Raster.slopes(
            Smoothing.blurred(
                shading, cells.columns(), BLUR * picture.resolution() / cells.cellWidth()),
            cells.columns(),
            1);
    double along = 0;
    double aside = 0;
    for (int i = 0; i < shading.length; i++) {
      if (!Float.isNaN(rises[0][i] + rises[1][i])) {
        along += Math.pow(across * rises[0][i] - down * rises[1][i], 2);
        aside += Math.pow(down * rises[0][i] + across * rises[1][i], 2);
      }
    }
    return 2 * (along - aside) / (along + aside);
  }

  /** The correlation of a picture with the true slopes towards its light, by the slope it shows. */
  static double correlation(double shown) {
    return shown / Math.hypot(shown, unshown(shown));
  }

  /**
   * Fitted on LOLA's relief at 1:50: the slope that a map misses, since rough ground is so at all
   * scales.
   */
  static double unshown(double shown) {
    return 0.009 + 0.5 * shown;
  }

  /** Metres around a place that have a part in its height. */
  static double reach(PictureMap picture) {
    return Smoothing.REACH * (SUMMED_OVER + picture.resolution());
  }

  /** The heights that give its slopes: those towards the light, less those away from it, fading. */
  float[] heights(PictureMap picture) {
    float[] heights = new float[shading.length];
    double step = cells.cellWidth();
    double fading = SUMMED_OVER + picture.resolution();
    for (double apart = 0.5; gain > 0 && apart * step < 2.5 * fading; apart++) {
      double weight = gain * step / 2 * Math.exp(-Math.pow(apart * step / fading, 2) / 2);
      addShifted(heights, weight, apart * across, apart * down);
      addShifted(heights, -weight, -apart * across, -apart * down);
    }
    return heights;
  }

  /** Adds the shading from so many columns and rows on, by bilinear weights. */
  private void addShifted(float[] sums, double weight, double columns, double rows) {
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) Math.floor(columns) + (corner & 1);
      int row = (int) Math.floor(rows) + (corner >> 1);
      float share =
          (float) (weight * (1 - Math.abs(columns - column)) * (1 - Math.abs(rows - row)));
      int shift = row * cells.columns() + column;
      for (int i = Math.max(0, -shift); i < Math.min(sums.length, sums.length - shift); i++) {
        sums[i] += Float.isNaN(shading[i + shift]) ? 0 : share * shading[i + shift];
      }
    }
  }
}
