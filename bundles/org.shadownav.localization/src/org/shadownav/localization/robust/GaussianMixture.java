package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.Estimate;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.tracking.Gaussian2;
import org.shadownav.localization.tracking.PathPoint;
import org.shadownav.localization.tracking.Vector2;

/**
 * Sums up weighted hypotheses as one position, one ellipse, a protection level and the weight of
 * its rivals, and carries that summary on for a few metres.
 */
final class GaussianMixture {
  /** The furthest hypotheses, up to this weight, have no say in the ellipse's shape. */
  private static final double TRIMMED = 0.03;

  /** The weight left outside the 95% ellipse. It is over 5% because the hypotheses are cautious. */
  private static final double OUTSIDE = 0.065;

  /** The weight that the protection level leaves outside. */
  private static final double RISK = 0.005;

  /** A rival is further than this many metres from the leader, and outside its ellipse. */
  private static final double RIVAL = 3;

  private static final double CHI_SQUARED_95 = Estimate.SIGMAS_95 * Estimate.SIGMAS_95;
  private static final Gaussian2 METRES = new Gaussian2(0, 0, 1, 0, 1);

  /**
   * Hypotheses within about so many metres of the last estimate have so many more votes on the
   * next.
   */
  private static final double HOLD_METRES = 7;

  private static final double HOLD = 3;

  private static final int ROUNDS = 4;
  private static final int BISECTIONS = 9;

  private record Part(double weight, Gaussian2 offset) {}

  private final List<Part> parts = new ArrayList<>();
  private final PathPoint at;
  private final Gaussian2 summary;
  private final double protectionLevel;
  private double rivals;

  /** The leader and all that are not its rivals, as one. */
  private final Hypothesis main;

  /** Sums them up, given the correction to dead reckoning that was last shown. */
  GaussianMixture(Hypotheses hypotheses, Vector2 last) {
    at = hypotheses.at();
    main = hypotheses.all().get(0).copy();
    Gaussian2 leader = main.offset();
    for (Hypothesis one : hypotheses.all()) {
      if (areRivals(leader, one.offset())) {
        rivals += one.weight();
      } else if (!parts.isEmpty() && one.weight() > TRIMMED) {
        main.absorb(one);
      }
      parts.add(new Part(one.weight(), one.offset()));
    }
    Gaussian2 shape = moments(median(last));
    double scale = quantile(shape, shape, OUTSIDE) / CHI_SQUARED_95;
    summary =
        new Gaussian2(
            shape.x(), shape.y(), scale * shape.xx(), scale * shape.xy(), scale * shape.yy());
    protectionLevel = Math.sqrt(quantile(shape, METRES, RISK));
  }

  /** The estimate at the hypotheses' point of the path, or a little further on. */
  Estimate estimate(PathPoint rover) {
    Leg leg = new Leg(at, rover);
    Gaussian2 before = main.offset();
    Gaussian2 after = main.expected(leg).widened(leg.noise(main.model()));
    double growX = Math.max(0, after.xx() - before.xx());
    double growY = Math.max(0, after.yy() - before.yy());
    double most = Math.sqrt(growX * growY);
    return new Estimate(
        new MapPoint(
            rover.x() + summary.x() + after.x() - before.x(),
            rover.y() + summary.y() + after.y() - before.y()),
        summary.xx() + growX,
        summary.xy() + Math.max(-most, Math.min(most, after.xy() - before.xy())),
        summary.yy() + growY,
        rivals,
        Math.sqrt(protectionLevel * protectionLevel + CHI_SQUARED_95 * Math.max(growX, growY)));
  }

  /** The correction to dead reckoning at the hypotheses' point of the path. */
  Vector2 correction() {
    return new Vector2(summary.x(), summary.y());
  }

  /** The drift that still objects are expected to show at a point, in metres for each metre. */
  Vector2 drift(PathPoint from, PathPoint to) {
    if (to.driven() <= from.driven()) {
      return new Vector2(0, 0);
    }
    Gaussian2 drift = main.expected(new Leg(from, to, at).asDrift());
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
   * Near the geometric median, which stays with the majority where a mean falls between rivals. The
   * rover steers by it, so it leaves the last place for a distant one only when that has clearly
   * more weight.
   */
  private Vector2 median(Vector2 last) {
    double[] votes = new double[parts.size()];
    int best = 0;
    for (int i = 0; i < votes.length; i++) {
      double dx = parts.get(i).offset().x() - last.x();
      double dy = parts.get(i).offset().y() - last.y();
      votes[i] =
          parts.get(i).weight()
              * (1 + HOLD * Math.exp(-(dx * dx + dy * dy) / (2 * HOLD_METRES * HOLD_METRES)));
      best = votes[i] > votes[best] ? i : best;
    }
    Vector2 centre = new Vector2(parts.get(best).offset().x(), parts.get(best).offset().y());
    for (int round = 0; round < ROUNDS; round++) {
      double x = 0;
      double y = 0;
      double total = 0;
      for (int i = 0; i < votes.length; i++) {
        Part part = parts.get(i);
        double weight =
            votes[i] / Math.sqrt(part.offset().meanSquare(centre.x(), centre.y()) + 1e-9);
        x += weight * part.offset().x();
        y += weight * part.offset().y();
        total += weight;
      }
      centre = new Vector2(x / total, y / total);
    }
    return centre;
  }

  /** The trimmed second moments about a point. */
  private Gaussian2 moments(Vector2 centre) {
    parts.sort(
        Comparator.comparingDouble(part -> -part.offset().meanSquare(centre.x(), centre.y())));
    double[] sums = new double[4];
    double trim = TRIMMED;
    for (Part part : parts) {
      Gaussian2 offset = part.offset();
      double weight = Math.max(0, part.weight() - trim);
      trim -= part.weight() - weight;
      double dx = offset.x() - centre.x();
      double dy = offset.y() - centre.y();
      sums[0] += weight;
      sums[1] += weight * (offset.xx() + dx * dx);
      sums[2] += weight * (offset.xy() + dx * dy);
      sums[3] += weight * (offset.yy() + dy * dy);
    }
    return new Gaussian2(
        centre.x(), centre.y(), sums[1] / sums[0], sums[2] / sums[0], sums[3] / sums[0]);
  }

  /**
   * The squared distance from a centre, in units of a covariance, that leaves some weight outside.
   * The cube root of each part's squared distance is taken as normal, after Wilson and Hilferty.
   */
  private double quantile(Gaussian2 centre, Gaussian2 unit, double outside) {
    double[] means = new double[parts.size()];
    double[] sigmas = new double[parts.size()];
    double first = Math.sqrt(unit.xx());
    double shear = unit.xy() / unit.xx();
    double second = Math.sqrt(unit.determinant() / unit.xx());
    double low = 0;
    double high = 0;
    double beyond = 0;
    for (int i = 0; i < means.length; i++) {
      Gaussian2 part = parts.get(i).offset();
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
      beyond += parts.get(i).weight();
      high = beyond > outside / 2 ? Math.max(high, means[i] + 3 * sigmas[i]) : high;
    }
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      double weight = 0;
      for (int i = 0; i < means.length; i++) {
        weight += parts.get(i).weight() * tail((middle - means[i]) / sigmas[i]);
      }
      low = weight > outside ? middle : low;
      high = weight > outside ? high : middle;
    }
    return high * high * high;
  }

  /** The upper tail of the standard normal distribution, to within 0.0002. */
  private static double tail(double sigmas) {
    if (Math.abs(sigmas) > 4) {
      return sigmas > 0 ? 0 : 1;
    }
    return 1 / (1 + Math.exp(sigmas * (1.5976 + 0.070566 * sigmas * sigmas)));
  }

  /** So many places around an estimate's mean, for display; the same draws in every frame. */
  List<MapPoint> sample(MapPoint mean, int count) {
    RandomGenerator random = new SplittableRandom(1);
    List<MapPoint> points = new ArrayList<>();
    double sum = 0;
    for (Part part : parts) {
      sum += part.weight();
      Gaussian2 offset = part.offset();
      double across = Math.sqrt(offset.xx());
      double shear = offset.xy() / across;
      double up = Math.sqrt(Math.max(0, offset.yy() - shear * shear));
      while (points.size() + 0.5 < sum * count) {
        double first = random.nextGaussian();
        points.add(
            mean.plus(
                offset.x() - summary.x() + across * first,
                offset.y() - summary.y() + shear * first + up * random.nextGaussian()));
      }
    }
    return points;
  }
}
