package org.shadownav.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.api.Crater;

/**
 * The cost of a way so far, and the uncertainty that is expected at its end.
 *
 * @param covariance of the position (x, y) and of the odometer's bias (x, y), row by row
 * @param seen the craters of the last fixes, the latest first
 */
record BeliefNode(double cost, double[] covariance, List<Crater> seen) {
  private static final int SIZE = 4;

  /** The radius of a 95% ellipse, in standard deviations. */
  private static final double BOUND = 2.448;

  /** Metres over which the filter takes the bias to change. */
  private static final double MEMORY = 3000;

  /** The variance of a fix on a typical crater, beside that of the map, in m². */
  private static final double TYPICAL_FIX = 1;

  private static final int REMEMBERED = 4;

  /** What a metre inside a crater's bowl, or right beside a hazard, costs on top of itself. */
  private static final double BOWL = 6;

  private static final double HAZARD = 6;

  /**
   * What a search knows of the rover, and how it trades length for confidence.
   *
   * @param bias the variance of the odometer's bias on each axis
   * @param walk that of its noise, for each metre
   * @param limit the error limit, less a margin for what this model leaves out
   * @param price the metres of detour that are worth one metre of driving lost
   */
  record CostModel(double bias, double walk, double mapError, double limit, double price) {}

  static BeliefNode start(double sigma, CostModel terms) {
    double[] covariance = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      covariance[i * SIZE + i] = i < 2 ? sigma * sigma : terms.bias();
    }
    return new BeliefNode(0, covariance, List.of());
  }

  BeliefNode along(List<PathSegment> passes, CostModel terms) {
    double[] next = covariance.clone();
    double sum = cost;
    List<Crater> recent = seen;
    for (PathSegment pass : passes) {
      drive(next, pass.length() / 2, terms);
      double bound = bound(next, 0);
      // The chance that a Gaussian error of this bound is over the limit, and more beyond it.
      double share = bound / terms.limit();
      double risk = Math.exp(-3 / (share * share)) * (1 + share);
      sum += pass.length() * (1 + terms.price() * risk + hazard(pass, bound));
      sum += BOWL * pass.inside();
      for (PathSegment.Fix fix : pass.fixes()) {
        // A crater seen again repeats its map error, and the luck of finding it.
        boolean again = recent.contains(fix.crater());
        double times = again ? 4 : 1;
        // A rover that is far off passes further from the crater than it means to.
        double chance = fix.chance() / (again ? 3 : 1) / (1 + bound * bound / 900);
        correct(next, chance, times * fix.xx(), times * fix.xy(), times * fix.yy());
        recent = again ? recent : remember(fix.crater(), recent);
      }
      if (pass.statistical() > 0) {
        double noise = TYPICAL_FIX + terms.mapError() * terms.mapError();
        correct(next, pass.statistical(), noise, 0, noise);
      }
      drive(next, pass.length() / 2, terms);
    }
    return new BeliefNode(sum, next, recent);
  }

  private static List<Crater> remember(Crater crater, List<Crater> recent) {
    List<Crater> latest = new ArrayList<>(REMEMBERED);
    latest.add(crater);
    latest.addAll(recent.subList(0, Math.min(recent.size(), REMEMBERED - 1)));
    return latest;
  }

  private static double hazard(PathSegment pass, double bound) {
    double sum = 0;
    for (float clearance : pass.clearances()) {
      sum +=
          Math.max(0, 1 - clearance / Math.min(ObservationPredictor.FAR, 2 * bound))
              / pass.clearances().length;
    }
    return HAZARD * sum;
  }

  private static void drive(double[] own, double metres, CostModel terms) {
    double kept = 1 - metres / MEMORY;
    for (int i = 0; i < 2 * SIZE; i++) {
      own[i] += metres * own[i + 2 * SIZE];
      own[i + 2 * SIZE] *= kept;
    }
    for (int row = 0; row < SIZE; row++) {
      for (int at = row * SIZE; at < row * SIZE + 2; at++) {
        own[at] += metres * own[at + 2];
        own[at + 2] *= kept;
      }
      own[row * SIZE + row] += row < 2 ? metres * terms.walk() : (1 - kept * kept) * terms.bias();
    }
  }

  /** A Kalman update that happens only by some chance gains that share (Sinopoli et al. 2004). */
  private static void correct(double[] own, double chance, double xx, double xy, double yy) {
    double[] rows = Arrays.copyOf(own, 2 * SIZE);
    double across = own[0] + xx;
    double both = own[1] + xy;
    double up = own[SIZE + 1] + yy;
    double scale = chance / (across * up - both * both);
    for (int i = 0; i < SIZE; i++) {
      double gainX = scale * (rows[i] * up - rows[SIZE + i] * both);
      double gainY = scale * (rows[SIZE + i] * across - rows[i] * both);
      for (int j = 0; j < SIZE; j++) {
        own[i * SIZE + j] -= gainX * rows[j] + gainY * rows[SIZE + j];
      }
    }
  }

  /** The longest radius of the 95% ellipse, after some more metres with no fix. */
  double boundAfter(double metres) {
    return bound(covariance, metres);
  }

  private static double bound(double[] own, double metres) {
    double xx = own[0] + metres * (2 * own[2] + metres * own[10]);
    double xy = own[1] + metres * (own[3] + own[6] + metres * own[11]);
    double yy = own[5] + metres * (2 * own[7] + metres * own[15]);
    return BOUND * Math.sqrt((xx + yy) / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy) + 1e-9);
  }
}
