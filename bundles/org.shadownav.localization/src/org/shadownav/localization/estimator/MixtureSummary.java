package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.Estimate;
import org.shadownav.api.Integrity;
import org.shadownav.api.MapPoint;

/**
 * Sums up weighted hypotheses as one position, one ellipse, a protection level and the weight of
 * its rivals, and carries that summary on for a few metres.
 */
final class MixtureSummary {
  /** The weights that the ellipse and the protection level leave outside, by their definitions. */
  private static final double OUTSIDE = 0.05;

  private static final double RISK = 0.005;

  /** A rival is further than this many metres from the leader, and outside its ellipse. */
  private static final double RIVAL = 3;

  private static final double CHI_SQUARED_95 = Estimate.SIGMAS_95 * Estimate.SIGMAS_95;
  private static final Gaussian2 METRES = new Gaussian2(0, 0, 1, 0, 1);

  /** Assumed: metres by which the estimate may move before hysteresis acts. */
  private static final double NEAR = 4;

  /** Lighter hypotheses have no say in how the estimate is carried on. */
  private static final double MINOR = 0.03;

  /** The steps of the searches for the median and for a quantile. */
  private static final int ROUNDS = 4;

  private static final int BISECTIONS = 9;

  private final ProcessModel process;
  private final double[] weights;
  private final Gaussian2[] parts;
  private final PathPoint at;
  private final Gaussian2 summary;
  private final double protectionLevel;
  private final double support;
  private double rivals;

  /** The leader and all that are not its rivals, as one. */
  private final Hypothesis main;

  /** Sums them up, given the correction that the previous summary expected here. */
  MixtureSummary(Hypotheses hypotheses, ProcessModel process, Vector2 last) {
    this.process = process;
    List<Hypothesis> all = hypotheses.all();
    at = hypotheses.at();
    support = hypotheses.support();
    main = all.get(0).copy();
    weights = new double[all.size()];
    parts = new Gaussian2[all.size()];
    for (int i = 0; i < parts.length; i++) {
      weights[i] = all.get(i).weight();
      parts[i] = all.get(i).correction();
      if (areRivals(parts[0], parts[i])) {
        rivals += weights[i];
      } else if (i > 0 && weights[i] > MINOR) {
        main.absorb(all.get(i));
      }
    }
    Gaussian2 shape = median(last);
    double scale = quantile(shape, shape, OUTSIDE) / CHI_SQUARED_95;
    summary =
        new Gaussian2(
            shape.x(), shape.y(), scale * shape.xx(), scale * shape.xy(), scale * shape.yy());
    protectionLevel = Math.sqrt(quantile(shape, METRES, RISK));
  }

  /** The estimate at the hypotheses' point of the path, or a little further on. */
  Estimate estimate(PathPoint rover, MapPoint origin) {
    OdometryInterval interval = new OdometryInterval(at, rover);
    Gaussian2 before = main.correction();
    Gaussian2 after = main.expected(interval.end()).widened(process.noise(interval));
    double growX = Math.max(0, after.xx() - before.xx());
    double growY = Math.max(0, after.yy() - before.yy());
    double most = Math.sqrt(growX * growY);
    return new Estimate(
        origin.plus(
            rover.x() + summary.x() + after.x() - before.x(),
            rover.y() + summary.y() + after.y() - before.y()),
        summary.xx() + growX,
        summary.xy() + Math.max(-most, Math.min(most, after.xy() - before.xy())),
        summary.yy() + growY,
        rivals,
        Math.sqrt(protectionLevel * protectionLevel + CHI_SQUARED_95 * Math.max(growX, growY)));
  }

  /** For an estimate that it has given at a point. */
  Integrity integrity(Estimate estimate, PathPoint rover, double limit, boolean stuck) {
    double growX = estimate.varX() - summary.xx();
    double growXY = estimate.covXY() - summary.xy();
    double growY = estimate.varY() - summary.yy();

    double risk = 0;
    for (int i = 0; i < parts.length; i++) {
      double x = parts[i].x() - summary.x();
      double y = parts[i].y() - summary.y();
      double xx = parts[i].xx() + growX;
      double xy = parts[i].xy() + growXY;
      double yy = parts[i].yy() + growY;
      risk += weights[i] * new Gaussian2(x, y, xx, xy, yy).beyond(limit);
    }
    return new Integrity(
        Math.min(1, risk), Math.max(0, rover.driven() - main.fixedAt()), support, stuck);
  }

  /** The correction to dead reckoning that it expects at a point. */
  Vector2 correction(PathPoint rover) {
    MapPoint mean = estimate(rover, new MapPoint(0, 0)).mean();
    return new Vector2(mean.x() - rover.x(), mean.y() - rover.y());
  }

  /** The drift that still objects are expected to show, in metres for each metre. */
  Vector2 drift(OdometryInterval interval) {
    if (interval.metres() <= 0) {
      return Vector2.ZERO;
    }
    Gaussian2 drift = main.expected(interval.drift());
    return new Vector2(drift.x(), drift.y());
  }

  static boolean areRivals(Gaussian2 leader, Gaussian2 other) {
    double dx = other.x() - leader.x();
    double dy = other.y() - leader.y();
    return dx * dx + dy * dy > RIVAL * RIVAL
        && Math.max(leader.misfit(other.x(), other.y()), other.misfit(leader.x(), leader.y()))
            > CHI_SQUARED_95;
  }

  /**
   * Near the geometric median, by Weiszfeld's iteration. It stays with the majority where a mean
   * falls between rivals. The rover steers by it, so it jumps only to a rival with far more weight.
   * Its covariance, in which distant parts count for less, is only a shape.
   */
  private Gaussian2 median(Vector2 last) {
    double[] votes = new double[parts.length];
    int best = 0;
    for (int i = 0; i < votes.length; i++) {
      double dx = parts[i].x() - last.x();
      double dy = parts[i].y() - last.y();
      votes[i] =
          weights[i]
              * (1 + process.hysteresis * Math.exp(-(dx * dx + dy * dy) / (2 * NEAR * NEAR)));
      best = votes[i] > votes[best] ? i : best;
    }
    Gaussian2 centre = parts[best];
    for (int round = 0; round < ROUNDS; round++) {
      Gaussian2 next = centre;
      double total = 0;
      for (int i = 0; i < parts.length; i++) {
        double weight = votes[i] / Math.sqrt(parts[i].meanSquare(centre.x(), centre.y()));
        total += weight;
        next = next.mixed(parts[i], weight / total);
      }
      centre = next;
    }
    return centre;
  }

  /**
   * The squared distance from a centre, in units of a covariance, that leaves some weight outside.
   * The cube root of each part's squared distance is taken as normal, after Wilson and Hilferty.
   */
  private double quantile(Gaussian2 centre, Gaussian2 unit, double outside) {
    double[] means = new double[parts.length];
    double[] sigmas = new double[parts.length];
    double first = Math.sqrt(unit.xx());
    double shear = unit.xy() / unit.xx();
    double second = Math.sqrt(unit.determinant() / unit.xx());
    double low = 0;
    double high = 0;
    double beyond = 0;
    for (int i = parts.length - 1; i >= 0; i--) {
      Gaussian2 part = parts[i];
      double dx = (part.x() - centre.x()) / first;
      double dy = (part.y() - centre.y() - shear * (part.x() - centre.x())) / second;
      double xx = part.xx() / unit.xx();
      double xy = (part.xy() - shear * part.xx()) / (first * second);
      double yy =
          (part.yy() - 2 * shear * part.xy() + shear * shear * part.xx()) / (second * second);
      double mean = dx * dx + dy * dy + xx + yy;
      double variance =
          2 * (xx * xx + 2 * xy * xy + yy * yy)
              + 4 * (xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy);
      double relative = variance / (9 * mean * mean);
      double root = Math.cbrt(mean);
      means[i] = root * (1 - relative);
      sigmas[i] = root * Math.sqrt(relative);
      beyond += weights[i];
      high = beyond > outside / 2 ? Math.max(high, means[i] + 3 * sigmas[i]) : high;
    }
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      double weight = 0;
      for (int i = 0; i < parts.length && weight <= outside; i++) {
        weight += weights[i] * Gaussian2.tail((middle - means[i]) / sigmas[i]);
      }
      low = weight > outside ? middle : low;
      high = weight > outside ? high : middle;
    }
    return high * high * high;
  }

  /** So many places around an estimate's mean, for display; the same draws in every frame. */
  List<MapPoint> sample(MapPoint mean, int count) {
    RandomGenerator random = new SplittableRandom(1);
    List<MapPoint> points = new ArrayList<>();
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += weights[i];
      Gaussian2 part = parts[i];
      double across = Math.sqrt(part.xx());
      double shear = part.xy() / across;
      double up = Math.sqrt(Math.max(0, part.yy() - shear * shear));
      while (points.size() + 0.5 < sum * count) {
        double first = random.nextGaussian();
        points.add(
            mean.plus(
                part.x() - summary.x() + across * first,
                part.y() - summary.y() + shear * first + up * random.nextGaussian()));
      }
    }
    return points;
  }
}
