package org.shadownav.localization.robust;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapRaster;
import org.shadownav.api.PictureMap;
import org.shadownav.terrain.Raster;

/** Ground made of random waves, with its maps. It shares nothing with the simulator's. */
final class WavyGround {
  private static final int WAVES = 40;
  private final double[][] waves = new double[WAVES][];

  /** With wavelengths between two lengths, and some slope (rms). */
  WavyGround(long seed, double shortest, double longest, double slope) {
    RandomGenerator random = new SplittableRandom(seed);
    for (int i = 0; i < WAVES; i++) {
      double number = 2 * Math.PI / (shortest * Math.pow(longest / shortest, random.nextDouble()));
      double direction = random.nextDouble(2 * Math.PI);
      waves[i] =
          new double[] {
            number * Math.cos(direction),
            number * Math.sin(direction),
            random.nextDouble(7),
            2 * slope / Math.sqrt(WAVES) / number
          };
    }
  }

  double height(double x, double y) {
    double sum = 0;
    for (double[] wave : waves) {
      sum += wave[3] * FastMath.sin(wave[0] * x + wave[1] * y + wave[2]);
    }
    return sum;
  }

  /** A picture of some heights, lit from the west. */
  static DoubleBinaryOperator shading(DoubleBinaryOperator height) {
    return (x, y) -> 0.5 + height.applyAsDouble(x + 0.5, y) - height.applyAsDouble(x - 0.5, y);
  }

  private static class Sampled implements MapRaster {
    private final DoubleBinaryOperator values;
    private final double resolution;

    Sampled(DoubleBinaryOperator values, double resolution) {
      this.values = values;
      this.resolution = resolution;
    }

    @Override
    public Grid grid() {
      return new Grid(new MapPoint(-64, 64), resolution, resolution, 1000, 1000);
    }

    @Override
    public double resolution() {
      return resolution;
    }

    @Override
    public FloatImage read(Grid cells) {
      return new FloatImage(
          cells.columns(), cells.rows(), Raster.sampled(cells, cells.cellWidth(), values));
    }
  }

  /** Said to be lit from an azimuth. */
  static final class Lit extends Sampled implements PictureMap {
    private final double azimuth;

    Lit(DoubleBinaryOperator values, double azimuth) {
      super(values, 1.5);
      this.azimuth = azimuth;
    }

    @Override
    public double lightAzimuth(MapPoint point) {
      return azimuth;
    }
  }

  static final class Dem extends Sampled implements HeightMap {
    Dem(DoubleBinaryOperator values, double resolution) {
      super(values, resolution);
    }

    @Override
    public double offset() {
      return 0;
    }

    @Override
    public boolean resolvesRelief() {
      return resolution() <= 2;
    }
  }
}
