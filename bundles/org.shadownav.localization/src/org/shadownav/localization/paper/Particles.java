package org.shadownav.localization.paper;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;

/** Weighted guesses at the rover's position. Weights are kept as logarithms. */
final class Particles {
  private static final MapPoint ZERO = new MapPoint(0, 0);

  private double[] xs;
  private double[] ys;
  private final double[] logWeights;

  /** The same weights, with a sum of 1. */
  private final double[] weights;

  Particles(Prior prior, int count, RandomGenerator random) {
    xs = new double[count];
    ys = new double[count];
    logWeights = new double[count];
    weights = new double[count];
    Arrays.setAll(xs, i -> prior.position().x() + prior.sigma() * random.nextGaussian());
    Arrays.setAll(ys, i -> prior.position().y() + prior.sigma() * random.nextGaussian());
    Arrays.fill(weights, 1.0 / count);
  }

  int count() {
    return xs.length;
  }

  /** Moves each by the odometry, and by a random walk of {@code noise} metres per root metre. */
  void move(Offset odometry, double heading, double noise, RandomGenerator random) {
    MapPoint step = odometry.from(ZERO, heading);
    double sigma = noise * Math.sqrt(odometry.length());
    for (int i = 0; i < xs.length; i++) {
      xs[i] += step.x() + sigma * random.nextGaussian();
      ys[i] += step.y() + sigma * random.nextGaussian();
    }
  }

  /** Adds to each log weight how much better than the worst that particle scored. */
  void weigh(double[] logScores) {
    double worst = Arrays.stream(logScores).min().orElse(0);
    Arrays.setAll(logWeights, i -> logWeights[i] + logScores[i] - worst);
    double most = Arrays.stream(logWeights).max().orElse(0);
    Arrays.setAll(weights, i -> Math.exp(logWeights[i] - most));
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
  }

  /** The effective sample size. */
  double effectiveCount() {
    double squares = 0;
    for (double weight : weights) {
      squares += weight * weight;
    }
    return 1 / squares;
  }

  /** Replaces the particles with a draw from them, of equal weights. */
  void resample(Resampler resampler, RandomGenerator random) {
    int[] chosen = resampler.resample(weights.clone(), random);
    xs = pick(xs, chosen);
    ys = pick(ys, chosen);
    Arrays.fill(logWeights, 0);
    Arrays.fill(weights, 1.0 / weights.length);
  }

  private static double[] pick(double[] values, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(i -> values[i]).toArray();
  }

  /** The weighted mean and covariance. */
  Estimate estimate() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < xs.length; i++) {
      x += weights[i] * xs[i];
      y += weights[i] * ys[i];
    }
    double varX = 0;
    double covXY = 0;
    double varY = 0;
    for (int i = 0; i < xs.length; i++) {
      varX += weights[i] * (xs[i] - x) * (xs[i] - x);
      covXY += weights[i] * (xs[i] - x) * (ys[i] - y);
      varY += weights[i] * (ys[i] - y) * (ys[i] - y);
    }
    return new Estimate(new MapPoint(x, y), varX, covXY, varY);
  }

  /** How far the farthest is from a point. */
  double radiusAbout(MapPoint centre) {
    double most = 0;
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - centre.x();
      double dy = ys[i] - centre.y();
      most = Math.max(most, dx * dx + dy * dy);
    }
    return Math.sqrt(most);
  }

  /** Lowers each distance to that from a rim to the point {@code dx, dy} from its particle. */
  void lowerToRim(double[] distances, Crater crater, double dx, double dy) {
    double x = crater.centre().x() - dx;
    double y = crater.centre().y() - dy;
    double radius = crater.diameter() / 2;
    for (int i = 0; i < xs.length; i++) {
      double fromCentre = Math.sqrt((xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y));
      distances[i] = Math.min(distances[i], Math.abs(fromCentre - radius));
    }
  }

  /** Up to so many, evenly spaced through the set. */
  List<MapPoint> sample(int most) {
    int taken = Math.min(most, xs.length);
    return IntStream.range(0, taken)
        .map(i -> (int) ((long) i * xs.length / taken))
        .mapToObj(i -> new MapPoint(xs[i], ys[i]))
        .toList();
  }
}
