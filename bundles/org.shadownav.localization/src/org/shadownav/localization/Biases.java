package org.shadownav.localization;

import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;

/**
 * Each particle's belief in the odometer's bias, as a Kalman filter on that particle's own path.
 * They share one variance. Sampling the bias instead would leave a few values after each
 * resampling.
 */
final class Biases {
  /** The random walk beside the bias, in metres for each root metre. */
  private static final double WALK = 0.07;

  /** Metres of driving over which a bias is forgotten. */
  private static final double MEMORY = 1500;

  private final double settled;
  private double variance;
  private double[] xs;
  private double[] ys;

  Biases(int count, double drift) {
    settled = 0.6 * drift * drift;
    variance = settled;
    xs = new double[count];
    ys = new double[count];
  }

  /**
   * Moves each particle by the odometry, by its bias and by chance, and learns from that chance.
   */
  void move(Particles particles, Frame frame, RandomGenerator random) {
    double length = frame.odometry().length();
    MapPoint step = frame.odometry().from(new MapPoint(0, 0), frame.heading());
    double sigma = Math.sqrt(length * (variance * length + WALK * WALK));
    double gain = variance / (variance * length + WALK * WALK);
    double kept = Math.exp(-length / MEMORY);
    for (int i = 0; i < xs.length; i++) {
      double dx = sigma * random.nextGaussian();
      double dy = sigma * random.nextGaussian();
      particles.shift(i, step.x() + length * xs[i] + dx, step.y() + length * ys[i] + dy);
      xs[i] = kept * (xs[i] + gain * dx);
      ys[i] = kept * (ys[i] + gain * dy);
    }
    variance = kept * kept * variance * (1 - gain * length) + (1 - kept * kept) * settled;
  }

  /** Follows a resampling. */
  void pick(int[] chosen) {
    xs = Particles.pick(xs, chosen);
    ys = Particles.pick(ys, chosen);
  }
}
