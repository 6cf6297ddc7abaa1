package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/** Tells a map of a DEM's slope or roughness from a picture of its ground. */
final class SlopeLikeness {
  private static final int SAMPLES = 30;

  /** The share of its variance that steepness may leave unexplained in such a map. */
  private static final double UNEXPLAINED = 0.3;

  private SlopeLikeness() {}

  /** Refuses a picture that follows the ground's steepness far better than any shading of it. */
  static void refuse(PlacedPicture placed, Terrain terrain) {
    Bounds shared = placed.bounds().within(terrain.bounds());
    double cell = Math.max(terrain.resolution(), placed.resolution());
    List<double[]> samples = new ArrayList<>();
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
      double x = shared.minX() + shared.width() * (i % SAMPLES + 0.5) / SAMPLES;
      double y = shared.minY() + shared.height() * (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES;
      double east = (terrain.height(x + cell, y) - terrain.height(x - cell, y)) / (2 * cell);
      double north = (terrain.height(x, y + cell) - terrain.height(x, y - cell)) / (2 * cell);
      double value = placed.picture().linear(placed.toOwn(new MapPoint(x, y)), placed.resolution());
      if (!Double.isNaN(east + north + value)) {
        samples.add(new double[] {value, Math.hypot(east, north), east, north});
      }
    }
    double bySteepness = residual(samples, 1);
    if (samples.size() > 2 * SAMPLES
        && bySteepness < UNEXPLAINED * residual(samples)
        && bySteepness < 0.5 * residual(samples, 2, 3)) {
      throw new InputException(
          placed.picture().location(),
          "this is a map of slope or roughness, not a picture: its values follow the steepness of "
              + terrain.location()
              + "; give it as a layer (--layer)");
    }
  }

  /** The sum of squares that a linear fit of the values to some of the other terms leaves. */
  private static double residual(List<double[]> samples, int... terms) {
    Function<double[], double[]> row =
        sample ->
            DoubleStream.concat(DoubleStream.of(1), IntStream.of(terms).mapToDouble(i -> sample[i]))
                .toArray();
    LeastSquares fit = new LeastSquares(terms.length + 1);
    samples.forEach(sample -> fit.add(row.apply(sample), sample[0], 1));
    double[] coefficients = fit.solve();
    return samples.stream()
        .mapToDouble(
            sample -> Math.pow(sample[0] - LeastSquares.dot(row.apply(sample), coefficients), 2))
        .sum();
  }
}
