package org.shadownav.localization.tracking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Fits a circle to the edges of many frames, together with the drift of dead reckoning that smears
 * them. The unknowns are the curve's shift, turn and bend, and the drift along x and y.
 */
final class ArcFit {
  static final int LEAST_EDGES = 7;

  /** Metres. A shorter arc is taken for a rock. */
  private static final double SHORTEST = 1.5;

  /** Stereo's error smears a rock along the line of sight, into an arc that is seen end on. */
  private static final double LEAST_FACING = 0.25;

  private static final int SIZE = 5;
  private static final int ROUNDS = 5;
  private static final double SETTLED = 0.03;

  /** Edges further than this many squared standard deviations from the curve have no say. */
  private static final double GATE = 14;

  /** The weighted mean misfit of normal errors under that gate. */
  private static final double USUAL_MISFIT = 0.74;

  private static final int MOST_FITTED = 60;

  /** The standard deviation of the drift about the expected one. */
  private static final double DRIFT_SIGMA = 0.06;

  /** How far a rim departs from a circle, as a share of its radius, and in metres at most. */
  private static final double UNEVEN = 0.02;

  private static final double MOST_UNEVEN = 0.25;

  /** Metres of error that the edges of an arc share, and the same as a share of their scatter. */
  private static final double SHARED = 0.02;

  private static final double SHARED_SCATTER = 0.12;

  /**
   * Metres by which an arc seems to move as the view of it changes, and more for each metre of it.
   */
  private static final double SHIFT = 0.015;

  private static final double SHIFT_PER_METRE = 0.002;

  /**
   * A detector that scatters also misjudges whole arcs by range, with this share of the variance.
   */
  private static final double SHARED_EXCESS = 0.5;

  /**
   * Times the weighted misfit, for what Tukey's weights hide; and times that again for the drift.
   */
  private static final double SCATTER = 1.6;

  private static final double DRIFT_SCATTER = 1.5;

  /** Metres of driving after which a picture's error is a new one. */
  private static final double PICTURE_MEMORY = 5;

  /** The independent pictures that the fit takes up, so that their errors leave no misfit. */
  private static final double FITTED_PICTURES = 1.2;

  /**
   * Times the variance that the pictures show, for the part that the fit and its gate hide. It was
   * tuned.
   */
  private static final double HIDDEN = 4;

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

  /** The variance of the drift that an edge's weight allows for, while the fit is still rough. */
  private double slack = DRIFT_SIGMA * DRIFT_SIGMA / 2;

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
    private double facing;
    private double bend;
    private double confidence;
    private int count;
    private final PictureMisfit pictures = new PictureMisfit();
  }

  private ArcFit(List<EdgePoint> edges, Vector2 expected, EdgeScatter scatter) {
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
  static Optional<ArcFit> of(List<EdgePoint> edges, Vector2 expectedDrift, EdgeScatter scatter) {
    ArcFit fit = new ArcFit(edges, expectedDrift, scatter);
    fit.curve = new ArcGuess(edges, fit.driven, expectedDrift).best(fit.excess, fit.slack / 4);
    for (int round = 0; round < ROUNDS; round++) {
      if (!fit.accumulate()) {
        return Optional.empty();
      }
      fit.slack = round == 0 ? fit.slack / 8 : 0;
      if (fit.step() < SETTLED && round > 0) {
        break;
      }
    }
    fit.slack = 0;
    return fit.accumulate() ? Optional.of(fit) : Optional.empty();
  }

  /** Sets up the normal equations, and says whether they can be solved. */
  private boolean accumulate() {
    Arrays.fill(normal, 0);
    Arrays.fill(right, 0);
    sums = new Sums();
    double stride = Math.max(1, (double) edges.size() / MOST_FITTED);
    for (double i = 0; i < edges.size(); i += stride) {
      test(edges.get((int) i), true);
    }
    double prior = driftPrior();
    normal[3 * SIZE + 3] += prior;
    normal[4 * SIZE + 4] += prior;
    right[3] += prior * (expected.x() - driftX);
    right[4] += prior * (expected.y() - driftY);
    inverse = Matrices.inverse(normal, SIZE);
    return sums.count >= LEAST_EDGES && inverse.length > 0;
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
    double uneven = UNEVEN / Math.max(UNEVEN / MOST_UNEVEN, Math.abs(curvature));
    // An error in range also takes an edge off the side of a small circle.
    double sagitta =
        edge.rangeVariance() * Math.min(1, edge.rangeVariance() * curvature * curvature);
    double squaredRange = edge.range() * edge.range();
    double variance =
        edge.variance(inX, inY)
            + excess * squaredRange
            + sagitta
            + uneven * uneven
            + slack * lag * lag;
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
    sums.facing += weight * Math.abs(edge.viewX() * inX + edge.viewY() * inY);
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
    double[] step = new double[SIZE];
    for (int i = 0; i < SIZE * SIZE; i++) {
      step[i / SIZE] += inverse[i] * right[i % SIZE];
    }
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

  /** Tells what the edges' misfit says of their scatter, and says whether to fit them again. */
  boolean teach(EdgeScatter scatter) {
    double expectedMisfit = USUAL_MISFIT * sums.kept * (sums.count - SIZE) / sums.count;
    return scatter.learn(
        excess + (sums.misfit - expectedMisfit) / (USUAL_MISFIT * sums.excess), sums.count - SIZE);
  }

  /** Tells how far the pictures of a finished fit disagree, if there are enough of them. */
  void teachPictures(EdgeScatter scatter) {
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
    return HIDDEN * pictureVariance * sums.excess / independentPictures();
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
    if (length() < SHORTEST || sums.facing / sums.weight < LEAST_FACING) {
      return Optional.empty();
    }
    double scatter = Math.max(0.3, SCATTER * sums.misfit / sums.kept);
    double shared = SHARED + SHARED_SCATTER * Math.sqrt(sums.kept / sums.weight);
    double[] covariance = new double[9];
    for (int i = 0; i < 9; i++) {
      covariance[i] =
          inverse[i / 3 * SIZE + i % 3]
              * (scatter + sums.weight * shared * shared + pictureShare());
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
                : Optional.of(drift(DRIFT_SCATTER * scatter + pictureShare() / 2, spread))));
  }

  /** What the edges alone say of the drift: the fit, with nearly all of its prior taken out. */
  private Gaussian2 drift(double scatter, double spread) {
    Gaussian2 fit =
        new Gaussian2(
            driftX - expected.x(),
            driftY - expected.y(),
            inverse[3 * SIZE + 3],
            inverse[3 * SIZE + 4],
            inverse[4 * SIZE + 4]);
    double prior = 0.99 * driftPrior();
    double xx = fit.yy() / fit.determinant();
    double xy = -fit.xy() / fit.determinant();
    double yy = fit.xx() / fit.determinant();
    Gaussian2 alone =
        Matrices.solve(
            xx - prior, xy, yy - prior, xx * fit.x() + xy * fit.y(), xy * fit.x() + yy * fit.y());
    double shift = (SHIFT + SHIFT_PER_METRE * length()) / spread;
    return new Gaussian2(
            expected.x() + alone.x(),
            expected.y() + alone.y(),
            scatter * alone.xx(),
            scatter * alone.xy(),
            scatter * alone.yy())
        .widened(shift * shift + SHARED_EXCESS * excess);
  }
}
