package org.shadownav.localization.relief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.ReliefMatch;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.Template;
import org.shadownav.localization.estimator.Vector2;
import org.shadownav.terrain.RasterTiles;
import org.shadownav.terrain.Smoothing;

/**
 * Some fresh ground, filtered as its map is. At each place its correlation r with the map gives the
 * likelihood ratio (1 - ρ²)^(n/2) / (1 - ρr)^n, from Fisher's law of a sample correlation. Here ρ
 * is the correlation to expect at the right place, which is low on featureless ground, and n is the
 * number of independent samples, which is low where one feature is all there is.
 */
final class ReliefPatch implements Template {
  /**
   * The models: the slope (rms) that the map's noise and albedo are worth, and their assumed odds.
   * The first map shows nothing, and the last is lit from the side opposite to that given.
   */
  private static final double[] NOISES = {
    Double.POSITIVE_INFINITY, 0.06, 0.03, 0.016, 0.007, -0.016
  };

  private static final double[] ODDS = {1, 1, 2, 3, 2, 0.3};

  static final int REVERSED = NOISES.length - 1;

  /** Assumed: the greatest correlation to expect. */
  private static final double BEST = 0.85;

  /** Assumed: the chance that a patch fits no place, as at a seam or where stereo fails. */
  private static final double OUTLIERS = 0.1;

  /**
   * Fitted: the independent samples, over those that a Gaussian field of the same smoothness has.
   */
  private static final double SAMPLES = 1.3;

  /** Cells with less fresh trust are left out, to save time. */
  private static final float LEAST_FRESH = 0.15f;

  private final ReliefMosaic.Block block;
  private final double driven;
  private final SlopeMap map;
  private final double lightAzimuth;

  /** The cells that count, with their weights, and their slopes in each band of the map. */
  private final int[] cells;

  private final float[] weights;
  private final float[][] slopes;
  private final double variance;

  /** The cells that count, reduced where a few hold most of the variance. */
  private final double area;

  /** The mean square differences of neighbours along each axis, over the variance. */
  private final double[] roughness;

  private double samples;
  private Places tried = new Places(0, 0, 0, 0, 1);
  private float[] correlations = {};

  ReliefPatch(ReliefMosaic.Block block, double driven, SlopeMap map, MapPoint place) {
    this.block = block;
    this.driven = driven;
    this.map = map;
    float[] fresh = block.fresh();
    // Neighbours share their points, so every second cell, as on a chessboard, says as much as all.
    cells =
        IntStream.range(0, fresh.length)
            .filter(
                i -> fresh[i] > LEAST_FRESH && (i / block.columns() + i % block.columns()) % 2 == 0)
            .toArray();
    weights = new float[cells.length];
    double total = 0;
    for (int i = 0; i < cells.length; i++) {
      weights[i] = 2 * fresh[cells[i]];
      total += weights[i];
    }
    List<Vector2> directions = map.directions(place);
    lightAzimuth =
        map.isDem()
            ? Double.NaN
            : Math.toDegrees(Math.atan2(-directions.get(0).x(), -directions.get(0).y()));
    slopes = new float[directions.size()][];
    double[] moments = new double[4];
    for (int band = 0; band < slopes.length; band++) {
      slopes[band] = counted(filtered(directions.get(band)), total, moments);
    }
    variance = moments[0] / (total * slopes.length + 1e-9);
    roughness = new double[] {moments[2] / (moments[0] + 1e-30), moments[3] / (moments[0] + 1e-30)};
    double evenness = Math.min(1, Math.sqrt(3 * variance * moments[0] / (moments[1] + 1e-30)));
    area = evenness * total * slopes.length;
  }

  static double[] odds() {
    return ODDS.clone();
  }

  private float[] filtered(Vector2 direction) {
    float[] rises = new float[block.trust().length];
    for (int i = 0; i < rises.length; i++) {
      rises[i] = (float) (direction.x() * block.riseX()[i] + direction.y() * block.riseY()[i]);
    }
    return Smoothing.bandPassed(
        rises,
        block.trust(),
        block.columns(),
        map.blur() / ReliefMosaic.CELL,
        map.broad() / ReliefMosaic.CELL);
  }

  /**
   * The cells of a band that count, less their mean. It adds the weighted sums of their squares, of
   * their fourth powers, and of their squared differences along each axis.
   */
  private float[] counted(float[] band, double total, double[] moments) {
    double mean = 0;
    for (int i = 0; i < cells.length; i++) {
      mean += weights[i] * band[cells[i]] / total;
    }
    float[] values = new float[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int at = cells[i];
      values[i] = (float) (band[at] - mean);
      double square = values[i] * values[i];
      moments[0] += weights[i] * square;
      moments[1] += weights[i] * square * square;
      moments[2] += weights[i] * squareOfDifference(band, at, 1);
      moments[3] += weights[i] * squareOfDifference(band, at, block.columns());
    }
    return values;
  }

  private static double squareOfDifference(float[] band, int at, int stride) {
    double difference = band[Float.isNaN(band[at + stride]) ? at - stride : at + stride] - band[at];
    return Double.isNaN(difference) ? 0 : difference * difference;
  }

  @Override
  public double driven() {
    return driven;
  }

  @Override
  public Vector2 centre() {
    return block.middle();
  }

  @Override
  public boolean isOnDem() {
    return map.isDem();
  }

  @Override
  public RasterTiles lattice() {
    return map.tiles;
  }

  @Override
  public Scores score(Places places) {
    int ratio = (int) Math.round(ReliefMosaic.CELL / map.tiles.cell());
    int width = ratio * block.columns() + places.stride() * places.columns();
    float[][] bands =
        map.tiles.read(
            map,
            places.column() - ratio * (block.columns() / 2),
            places.row() - ratio * (block.rows() / 2),
            width,
            ratio * block.rows() + places.stride() * places.rows());
    int[] offsets = new int[cells.length];
    Arrays.setAll(
        offsets, i -> ratio * (cells[i] / block.columns() * width + cells[i] % block.columns()));

    int[] firsts = new int[places.count()];
    Arrays.setAll(
        firsts, i -> places.stride() * (i / places.columns() * width + i % places.columns()));
    Correlator correlator = new Correlator(offsets, weights, firsts.length);
    for (int band = 0; band < bands.length; band++) {
      correlator.add(slopes[band], bands[band], firsts);
    }
    if (tried.count() == 0) {
      tried = places;
      samples = samples(bands[0], ratio, ratio * width);
      correlations = correlator.correlations;
    }
    float[][] placed = new float[NOISES.length][];
    Arrays.setAll(placed, model -> likelihoods(NOISES[model], correlator));
    double[] elsewhere = new double[NOISES.length];
    Arrays.fill(elsewhere, 1);
    return new Scores(placed, elsewhere);
  }

  /** By Bartlett's formula, for Gaussian autocorrelations as rough as its own and as the map's. */
  private double samples(float[] band, int across, int down) {
    double square = 1e-30;
    double alongX = 0;
    double alongY = 0;
    for (int i = 0; i < band.length - down; i += 2 * across + 1) {
      if (!Float.isNaN(band[i] + band[i + across] + band[i + down])) {
        square += band[i] * band[i];
        alongX += (band[i + across] - band[i]) * (band[i + across] - band[i]);
        alongY += (band[i + down] - band[i]) * (band[i + down] - band[i]);
      }
    }
    return SAMPLES
        * area
        * Math.min(
            1,
            Math.sqrt((roughness[0] + alongX / square) * (roughness[1] + alongY / square))
                / (2 * Math.PI));
  }

  private float[] likelihoods(double noise, Correlator match) {
    double expected = Math.signum(noise) * BEST * variance / (variance + noise * noise);
    double root = Math.sqrt(1 - expected * expected);
    float[] ratios = new float[match.covered.length];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] =
          expected == 0 || Float.isNaN(match.correlations[i])
              ? 1
              : (float)
                  (OUTLIERS
                      + (1 - OUTLIERS)
                          * Math.min(
                              1e12,
                              Math.pow(
                                  root / (1 - expected * match.correlations[i]),
                                  samples * match.covered[i])));
    }
    return ratios;
  }

  /** Its correlations in the first window, by where they would put a point of the path. */
  Optional<ReliefMatch> match(PathPoint rover) {
    if (tried.count() == 0) {
      return Optional.empty();
    }
    double step = tried.stride() * map.tiles.cell();
    MapPoint corner =
        map.tiles
            .grid(tried.column(), tried.row(), 1, 1)
            .centreOf(0, 0)
            .plus(rover.x() - centre().x() - step / 2, rover.y() - centre().y() + step / 2);
    return Optional.of(
        new ReliefMatch(
            new Grid(corner, step, step, tried.columns(), tried.rows()),
            new FloatImage(tried.columns(), tried.rows(), correlations),
            lightAzimuth));
  }
}
