package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Estimate;

/** Sums up weighted hypotheses as one position, one ellipse and the weight of its rivals. */
final class GaussianMixture {
  /** The furthest hypotheses, up to this weight, would swell the ellipse far past holding 95%. */
  private static final double TRIMMED = 0.01;

  /** A rival is further than this many metres from the leader, and outside its ellipse. */
  private static final double RIVAL = 3;

  private static final int ROUNDS = 4;

  private record Part(double weight, Estimate offset) {}

  private GaussianMixture() {}

  /** Takes the place that dead reckoning gives. */
  static Estimate estimate(Hypotheses hypotheses, MapPoint reckoned) {
    List<Part> parts = new ArrayList<>();
    hypotheses.all().forEach(one -> parts.add(new Part(one.weight(), one.offset())));
    Estimate leader = parts.get(0).offset();
    MapPoint centre = median(parts);
    parts.sort(Comparator.comparingDouble(part -> -meanSquare(part.offset(), centre)));
    double[] sums = new double[4];
    double rivals = 0;
    double trim = TRIMMED;
    for (Part part : parts) {
      Estimate offset = part.offset();
      double weight = Math.max(0, part.weight() - trim);
      trim -= part.weight() - weight;
      double dx = offset.mean().x() - centre.x();
      double dy = offset.mean().y() - centre.y();
      sums[0] += weight;
      sums[1] += weight * (offset.varX() + dx * dx);
      sums[2] += weight * (offset.covXY() + dx * dy);
      sums[3] += weight * (offset.varY() + dy * dy);
      rivals += areRivals(leader, offset) ? part.weight() : 0;
    }
    return new Estimate(
        reckoned.plus(centre.x(), centre.y()),
        sums[1] / sums[0],
        sums[2] / sums[0],
        sums[3] / sums[0],
        rivals);
  }

  private static boolean areRivals(Estimate leader, Estimate other) {
    return leader.error(other.mean()) > RIVAL
        && !(leader.covers(other.mean()) && other.covers(leader.mean()));
  }

  /** Near the geometric median, which stays with the majority where a mean falls between rivals. */
  private static MapPoint median(List<Part> parts) {
    MapPoint centre = parts.get(0).offset().mean();
    for (int round = 0; round < ROUNDS; round++) {
      double x = 0;
      double y = 0;
      double total = 0;
      for (Part part : parts) {
        double weight =
            part.weight() / (round == 0 ? 1 : Math.sqrt(meanSquare(part.offset(), centre) + 1e-9));
        x += weight * part.offset().mean().x();
        y += weight * part.offset().mean().y();
        total += weight;
      }
      centre = new MapPoint(x / total, y / total);
    }
    return centre;
  }

  private static double meanSquare(Estimate offset, MapPoint centre) {
    double dx = offset.mean().x() - centre.x();
    double dy = offset.mean().y() - centre.y();
    return dx * dx + dy * dy + offset.varX() + offset.varY();
  }

  /** So many places, drawn from the hypotheses for display; the same draws in every frame. */
  static List<MapPoint> sample(Hypotheses hypotheses, MapPoint reckoned, int count) {
    RandomGenerator random = new SplittableRandom(1);
    List<MapPoint> points = new ArrayList<>();
    double sum = 0;
    for (Hypothesis one : hypotheses.all()) {
      sum += one.weight();
      Estimate offset = one.offset();
      double across = Math.sqrt(offset.varX() + 1e-12);
      double shear = offset.covXY() / across;
      double up = Math.sqrt(Math.max(0, offset.varY() - shear * shear));
      while (points.size() + 0.5 < sum * count) {
        double first = random.nextGaussian();
        points.add(
            reckoned.plus(
                offset.mean().x() + across * first,
                offset.mean().y() + shear * first + up * random.nextGaussian()));
      }
    }
    return points;
  }
}
