package org.shadownav.localization.craters;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shadownav.localization.estimator.Gaussian2;
import org.shadownav.localization.estimator.Vector2;

/**
 * Fits a circle to the edges of many frames, together with the drift of dead reckoning that smears
 * them. The unknowns are the curve's shift, turn and bend, and the drift along x and y.
 */
final class ArcFit {
  static final int LEAST_EDGES = 7;

  /** Assumed: an arc shorter than so many metres is a rock. */
  private static final double SHORTEST = 1.5;

  private static final int SIZE = 5;
  private static final int ROUNDS = 5;
  private static final double SETTLED = 0.06;

  /** Edges further than this many squared standard deviations from the curve have no say. */
  private static final double GATE = 14;

  /** The weighted mean misfit of normal errors under that gate. */
  private static final double USUAL_MISFIT = 0.74;

  /** Assumed: edges are never more exact than this misfit says. */
  private static final double LEAST_MISFIT = 0.17;

  /**
   * The most edges that a rough fit and the first step of any fit take, and that a fine one does.
   */
  private static final int ROUGH = 45;

  private static final int FINE = 90;

  /** Assumed: the standard deviation of the drift about the expected one. */
  private static final double DRIFT_SIGMA = 0.06;

  /** Assumed: metres of driving after which a picture's error is a new one. */
  private static final double PICTURE_MEMORY = 5;

  /**
   * Assumed: the independent pictures that the fit takes up, so that their errors leave no misfit.
   */
  private static final double FITTED_PICTURES = 1.2;

  private final double fitFactor;
  private final List<EdgePoint> edges;
  private final Vector2 expected;

  /** See {@link EdgeScatter#variance}. */
  private final double excess;

  /** See {@link EdgeScatter#pictureVariance}. */
  private final double pictureVariance;

  private final double[] normal = new double[SIZE * SIZE];
  private final double[] right = new double[SIZE];
  private final double[] row = new double[SIZE];
  private double[] inverse = new double[0];
  private LocalCircle curve = new LocalCircle(0, 0, 1, 0, 0);
  private double driftX;
  private double driftY;
  private double driven;

  private Sums sums = new Sums();

  /** The weighted sums that describe an arc. */
  private static final class Sums {
    private double weight;
    private double x;
    private double y;
    private double lag;
    private double lagSquared;
    private double kept;
    private double misfit;
    private double excess;
    private double view;
    private double bend;
    private double confidence;
    private double missed;
    private int count;
    private final PictureMisfit pictures = new PictureMisfit();
  }

  private ArcFit(List<EdgePoint> edges, Vector2 expected, EdgeScatter scatter) {
    fitFactor = scatter.fitFactor();
    excess = scatter.variance();
    pictureVariance = scatter.pictureVariance();
    this.edges = edges;
    this.expected = expected;
    driftX = expected.x();
    driftY = expected.y();
    double weight = 0;
    for (EdgePoint edge : edges) {
      weight += 1 / edge.rangeVariance();
      driven += edge.driven() / edge.rangeVariance();
    }
    driven /= weight;
  }

  /** The arc that most of some edges lie on, by Gauss-Newton steps with Tukey's weights. */
  static Optional<ArcFit> of(
      List<EdgePoint> edges, Vector2 expectedDrift, EdgeScatter scatter, boolean fine) {
    ArcFit fit = new ArcFit(edges, expectedDrift, scatter);
    fit.curve = new ArcGuess(edges, fit.driven, expectedDrift).best(fit.excess);
    for (int round = 0; round < ROUNDS; round++) {
      if (!fit.accumulate(fine && round > 0 ? FINE : ROUGH)) {
        return Optional.empty();
      }
      if (fit.step() < SETTLED && round > 0) {
        break;
      }
    }
    return Optional.of(fit);
  }

  /** Sets up the normal equations, and says whether they can be solved. */
  private boolean accumulate(int most) {
    Arrays.fill(normal, 0);
    Arrays.fill(right, 0);
    sums = new Sums();
    double stride = Math.max(1, (double) edges.size() / most);
    for (double i = 0; i < edges.size(); i += stride) {
      sums.missed += test(edges.get((int) i), true) ? 0 : stride;
    }
    double prior = driftPrior();
    normal[3 * SIZE + 3] += prior;
    normal[4 * SIZE + 4] += prior;
    right[3] += prior * (expected.x() - driftX);
    right[4] += prior * (expected.y() - driftY);
    inverse = Matrices.inverse(normal, SIZE);
    return sums.count >= LEAST_EDGES && inverse.length > 0;
  }

  /** About how many of its edges do not lie on the arc. */
  double missed() {
    return sums.missed;
  }

  /** Whether an edge lies on the arc. */
  boolean holds(EdgePoint edge) {
    return test(edge, false);
  }

  private boolean test(EdgePoint edge, boolean add) {
    double lag = edge.driven() - driven;
    double x = edge.x() + lag * driftX;
    double y = edge.y() + lag * driftY;
    double miss = curve.miss(x, y);
    double curvature = curve.curvature();
    double scale = 1 / Math.max(0.3, 1 + curvature * miss);
    double inX = scale * (curve.normalX() - curvature * (x - curve.x()));
    double inY = scale * (curve.normalY() - curvature * (y - curve.y()));
    double squaredRange = edge.range() * edge.range();
    double variance = edge.variance(inX, inY) + excess * squaredRange;
    double misfit = miss * miss / variance;
    if (!(misfit < GATE) || !add) {
      return misfit < GATE;
    }
    double kept = (1 - misfit / GATE) * (1 - misfit / GATE);
    double weight = kept / variance;
    double along = curve.along(x, y);
    double across = curve.across(x, y);
    row[0] = scale * (1 - curvature * across);
    row[1] = scale * along;
    row[2] = scale * (along * along + across * across - miss * miss) / 2;
    row[3] = -inX * lag;
    row[4] = -inY * lag;
    for (int i = 0; i < SIZE; i++) {
      double weighted = weight * row[i];
      right[i] -= weighted * miss;
      for (int j = 0; j <= i; j++) {
        normal[i * SIZE + j] += weighted * row[j];
      }
    }
    sums.weight += weight;
    sums.x += weight * x;
    sums.y += weight * y;
    sums.lag += weight * lag;
    sums.lagSquared += weight * lag * lag;
    sums.kept += kept;
    sums.misfit += kept * misfit;
    sums.excess += weight * squaredRange;
    sums.view += weight * (edge.viewX() * curve.normalX() + edge.viewY() * curve.normalY());
    sums.bend += weight * row[2];
    sums.confidence += edge.confidence();
    sums.count++;
    sums.pictures.add(edge, weight, along, miss);
    return true;
  }

  /**
   * Takes a step, describes the arc from its middle in place and time, and gives the step's size.
   */
  private double step() {
    double[] step = Matrices.times(inverse, right);
    driftX += step[3];
    driftY += step[4];
    double lag = sums.lag / sums.weight;
    driven += lag;
    curve =
        curve
            .changed(step[0], step[1], step[2])
            .from(sums.x / sums.weight, sums.y / sums.weight)
            .moved(-lag * driftX, -lag * driftY);
    return Math.abs(step[0])
        + Math.abs(step[1])
        + Math.abs(step[2])
        + 5 * (Math.abs(step[3]) + Math.abs(step[4]));
  }

  private double length() {
    return Math.sqrt(24 * Math.abs(sums.bend) / sums.weight);
  }

  /** Tells how far the edges scatter, and how far the pictures disagree if there are enough. */
  void teach(EdgeScatter scatter) {
    double expectedMisfit = USUAL_MISFIT * sums.kept * (sums.count - SIZE) / sums.count;
    scatter.learn(
        excess + (sums.misfit - expectedMisfit) / (USUAL_MISFIT * sums.excess), sums.count - SIZE);
    double left = 1 - FITTED_PICTURES / independentPictures();
    if (left > 0.2) {
      // A shift and a turn are two of the three ways in which an arc can err.
      sums.pictures
          .beyondChance(sums.misfit / sums.count)
          .ifPresent(misfit -> scatter.learnPictures(1.5 * misfit / sums.excess / left, left));
    }
  }

  private double independentPictures() {
    return Math.min(
        sums.pictures.pictures(),
        1 + Math.sqrt(12 * sums.lagSquared / sums.weight) / PICTURE_MEMORY);
  }

  /** The variance that whole pictures add to the fit, as a multiple of that from its edges. */
  private double pictureShare() {
    return pictureVariance * sums.excess / independentPictures();
  }

  /**
   * The weight of the expected drift. It rises where the edges tell less than their number says.
   */
  private double driftPrior() {
    return (1 + pictureShare()) / (DRIFT_SIGMA * DRIFT_SIGMA);
  }

  /** Whether enough of the arc is seen to know the rest of its circle. */
  boolean fixesCircle() {
    return length() * Math.abs(curve.curvature()) > 1 && length() > SHORTEST;
  }

  /** What the fit has found; empty if it is no likely rim. */
  Optional<Sighting> sighting() {
    if (length() < SHORTEST) {
      return Optional.empty();
    }
    double scatter = fitFactor * Math.max(LEAST_MISFIT, sums.misfit / sums.kept);
    double[] covariance = new double[9];
    for (int i = 0; i < 9; i++) {
      covariance[i] = inverse[i / 3 * SIZE + i % 3] * (scatter + pictureShare());
    }
    // A rim is mostly seen from outside its crater, so only a clear bend says otherwise.
    boolean clear = Math.abs(curve.curvature()) > 2.5 * Math.sqrt(covariance[8]);
    boolean reversed = clear ? curve.curvature() < 0 : sums.view < 0;
    for (int i = 1; reversed && i < covariance.length; i += 2) {
      covariance[i] = -covariance[i];
    }
    double spread = Math.sqrt(sums.lagSquared / sums.weight);
    return Optional.of(
        new Sighting(
            driven,
            spread,
            Optional.of(
                new FittedArc(
                    reversed ? curve.reversed() : curve,
                    covariance,
                    length(),
                    sums.confidence / sums.count)),
            spread < Sighting.LEAST_SPREAD
                ? Optional.empty()
                : Optional.of(drift(scatter + pictureShare() / 2))));
  }

  /** What the edges alone say of the drift: the fit, with nearly all of its prior taken out. */
  private Gaussian2 drift(double scatter) {
    Gaussian2 fit =
        new Gaussian2(
            driftX - expected.x(),
            driftY - expected.y(),
            inverse[3 * SIZE + 3],
            inverse[3 * SIZE + 4],
            inverse[4 * SIZE + 4]);
    double prior = 0.99 * driftPrior();
    Gaussian2 alone = fit.inverse().widened(-prior).inverse();
    return new Gaussian2(
        expected.x() + alone.x(),
        expected.y() + alone.y(),
        scatter * alone.xx(),
        scatter * alone.xy(),
        scatter * alone.yy());
  }
}
