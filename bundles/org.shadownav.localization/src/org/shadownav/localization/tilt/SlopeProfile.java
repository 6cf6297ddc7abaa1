package org.shadownav.localization.tilt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shadownav.localization.estimator.Template;
import org.shadownav.localization.estimator.Vector2;
import org.shadownav.terrain.RasterTiles;

/**
 * The slopes along the rover's way over a stretch of its drive. Only what is new in them counts,
 * given the stretch before. The size of their residuals is unknown, so their law is Student's.
 */
final class SlopeProfile implements Template {
  /**
   * The means over a short length.
   *
   * @param aheadX the rover's forward axis, along the map's axes
   * @param slope the ground's rise along that axis
   */
  record Sample(double driven, double x, double y, double aheadX, double aheadY, double slope) {}

  /**
   * Fitted: the models after the first, by which the DEM says nothing: how much of its detail is
   * real, the variance of the residuals over the roughness that the rover feels, and the odds of
   * all.
   */
  private static final double[] REAL = {0, 0.5, 1, 1};

  private static final double[] UNEXPLAINED = {1.6, 1.6, 1.6, 0.4};
  private static final double[] ODDS = {0.3, 0.5, 1, 3, 0.3};

  /** Assumed: how many samples that variance is worth. */
  private static final double FREEDOM = 20;

  /**
   * Assumed: the chance that a stretch fits no place, as where the rover crosses a small crater.
   */
  private static final double OUTLIERS = 0.03;

  /** Assumed: the least roughness, which is that of an attitude good to 0.6°. */
  private static final double LEAST_ROUGHNESS = 1e-4;

  /** Fitted: what a density is worth that was chosen as the best of several. */
  private static final double CHOSEN = 0.7;

  private final List<Sample> samples;
  private final DemSlopes map;

  /** A row for each fresh sample, and the measured slopes as those rows give them. */
  private final double[][] whitening;

  private final double[] measured;

  /** Half of the mean square change of slope from one sample to the next. */
  private final double roughness;

  /**
   * The density of the measured slopes where the DEM says nothing, on the ground that suits them
   * best.
   */
  private final double unexplained;

  private final Sample middle;

  /** Of the last so many samples. */
  SlopeProfile(List<Sample> samples, int fresh, DemSlopes map) {
    this.samples = samples;
    this.map = map;
    middle = samples.get(samples.size() - 1 - fresh / 2);
    whitening = SlopeCovariance.RESIDUAL.whitening(samples, map.spacing(), fresh);
    measured = whitened(whitening);
    double sum = 0;
    for (int i = 1; i < samples.size(); i++) {
      sum += Math.pow(samples.get(i).slope() - samples.get(i - 1).slope(), 2);
    }
    roughness = sum / (2 * (samples.size() - 1)) + LEAST_ROUGHNESS;
    unexplained =
        CHOSEN
            * Stream.of(SlopeCovariance.GROUND, SlopeCovariance.PLAIN, SlopeCovariance.SMOOTH)
                .mapToDouble(this::densityAlone)
                .max()
                .orElseThrow();
  }

  /** That of the measured slopes with no DEM, on the scale of the residuals' density. */
  private double densityAlone(SlopeCovariance ground) {
    double[][] alone = ground.whitening(samples, map.spacing(), measured.length);
    double power = DoubleStream.of(whitened(alone)).map(slope -> slope * slope).sum();
    double density =
        DoubleStream.of(UNEXPLAINED)
            .distinct()
            .map(share -> density(power, share * roughness))
            .max()
            .orElseThrow();
    for (int i = 0, own = samples.size() - measured.length; i < measured.length; i++, own++) {
      density *= alone[i][own] / whitening[i][own];
    }
    return density;
  }

  private double[] whitened(double[][] rows) {
    double[] slopes = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < samples.size(); j++) {
        slopes[i] += rows[i][j] * samples.get(j).slope();
      }
    }
    return slopes;
  }

  static double[] odds() {
    return ODDS.clone();
  }

  /** Student's density, but for a constant factor, of residuals with some sum of squares. */
  private double density(double misfit, double variance) {
    return Math.pow(variance, -measured.length / 2.0)
        * Math.pow(1 + misfit / (FREEDOM * variance), -(FREEDOM + measured.length) / 2);
  }

  @Override
  public double driven() {
    return middle.driven();
  }

  @Override
  public Vector2 centre() {
    return new Vector2(middle.x(), middle.y());
  }

  @Override
  public boolean isOnDem() {
    return true;
  }

  @Override
  public RasterTiles lattice() {
    return map.tiles;
  }

  @Override
  public Scores score(Places places) {
    float[][] broad = new float[measured.length][places.count()];
    float[][] detail = new float[measured.length][places.count()];
    for (int j = 0; j < samples.size(); j++) {
      float[][] slopes = demSlopes(samples.get(j), places);
      for (int i = 0; i < measured.length; i++) {
        addTimes(broad[i], (float) whitening[i][j], slopes[0]);
        addTimes(detail[i], (float) whitening[i][j], slopes[1]);
      }
    }
    float[][] placed = new float[ODDS.length][places.count()];
    double[] elsewhere = new double[ODDS.length];
    Arrays.fill(placed[0], 1);
    elsewhere[0] = 1;
    for (int model = 0; model < REAL.length; model++) {
      elsewhere[model + 1] = likelihoods(model, broad, detail, placed[model + 1]);
    }
    return new Scores(placed, elsewhere);
  }

  private static void addTimes(float[] sums, float factor, float[] values) {
    for (int i = 0; i < sums.length && factor != 0; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** The DEM's broad slope along a sample and the detail of that slope, for each place. */
  private float[][] demSlopes(Sample sample, Places places) {
    double cell = map.tiles.cell();
    int columns = (places.columns() - 1) * places.stride() + 1;
    int rows = (places.rows() - 1) * places.stride() + 1;
    float[][] rises =
        map.tiles.read(
            map,
            places.column() + (int) Math.round((sample.x() - middle.x()) / cell),
            places.row() - (int) Math.round((sample.y() - middle.y()) / cell),
            columns,
            rows);
    float aheadX = (float) sample.aheadX();
    float aheadY = (float) sample.aheadY();
    float[][] slopes = new float[2][places.count()];
    for (int row = 0, place = 0; row < rows; row += places.stride()) {
      for (int at = row * columns; at < (row + 1) * columns; at += places.stride()) {
        slopes[0][place] = aheadX * rises[0][at] + aheadY * rises[1][at];
        slopes[1][place++] = aheadX * rises[2][at] + aheadY * rises[3][at];
      }
    }
    return slopes;
  }

  /** Fills in one model's likelihood ratios, and gives that of a place which was not tried. */
  private double likelihoods(int model, float[][] broad, float[][] detail, float[] ratios) {
    double mean = 0;
    int known = 0;
    for (int place = 0; place < ratios.length; place++) {
      double misfit = 0;
      for (int i = 0; i < measured.length; i++) {
        double residual = measured[i] - broad[i][place] - REAL[model] * detail[i][place];
        misfit += residual * residual;
      }
      double ratio = density(misfit, UNEXPLAINED[model] * roughness) / unexplained;
      ratios[place] = (float) (OUTLIERS + (1 - OUTLIERS) * Math.min(1e12, ratio));
      if (!Double.isNaN(ratio)) {
        mean += (ratios[place] - mean) / ++known;
      }
    }
    // A hole is taken to be like the ground around it, so that it neither draws nor repels.
    float inHole = known == 0 ? 1 : (float) mean;
    for (int place = 0; place < ratios.length; place++) {
      ratios[place] = Float.isNaN(ratios[place]) ? inHole : ratios[place];
    }
    return Math.min(1, inHole);
  }
}
