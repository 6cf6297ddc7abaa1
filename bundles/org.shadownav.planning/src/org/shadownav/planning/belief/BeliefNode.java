package org.shadownav.planning.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.settings.RoverErrors;

/**
 * The cost of a path so far, and the uncertainty that is expected at its end.
 *
 * @param covariance of the position (x, y) and of the odometer's bias (x, y), row by row
 * @param ahead the unit vector along which the rover last drove; the bias turns with it
 * @param seen the craters of the last fixes, the latest first
 */
public record BeliefNode(double cost, double[] covariance, MapPoint ahead, List<Crater> seen) {
  private static final int SIZE = 4;

  /** Assumed: metres after which a measured bias says little of the present one. */
  private static final double BIAS_CORRELATION_LENGTH = 3000;

  /** Assumed: the variance of a fix on a typical crater, beside that of the map, in m². */
  private static final double TYPICAL_FIX = 1;

  /** Assumed: a second fix on a crater has this many times the variance, and is so much rarer. */
  private static final double REPEATED_VARIANCE = 4;

  private static final double REPEATED_RARITY = 3;

  /** Assumed: the 95% bound, in metres, at which half of the expected fixes are missed. */
  private static final double ASTRAY = 30;

  /** How many of the last craters are told from new ones. */
  private static final int REMEMBERED = 4;

  /** Assumed: the extra cost of a metre inside a crater's bowl. */
  private static final double BOWL_COST = 6;

  /** Assumed: the metres of driving lost that are as bad as missing a station. */
  private static final double MISSED_STATION = 30;

  /** Assumed: the share of the runs that stands for the tail of the drift. */
  private static final double BAD_RUNS = 0.1;

  /**
   * What a search knows of the rover, and how it trades length for confidence.
   *
   * @param bias the variance of the odometer's bias on each axis, over all runs
   * @param usual the drift of the median run, over the root mean square of all
   * @param bad the same for a bad run
   * @param noise the variance that each metre adds on any ground
   * @param demOffset metres between the map and the DEM (σ)
   * @param limit the error limit, less a margin for what this model leaves out
   * @param riskWeight the metres of detour that are worth one metre of driving lost
   * @param surcharge the extra cost of a metre at a place
   */
  public record CostModel(
      double bias,
      double usual,
      double bad,
      double noise,
      double mapError,
      double demOffset,
      double limit,
      double riskWeight,
      ToDoubleFunction<MapPoint> surcharge) {
    /** For the errors that are believed. */
    public static CostModel of(
        ErrorModel believed,
        double limit,
        double riskWeight,
        ToDoubleFunction<MapPoint> surcharge) {
      RoverErrors rover = believed.rover();
      return new CostModel(
          rover.biasVariance(),
          1 / rover.rmsDriftFactor(),
          rover.driftTail() / rover.rmsDriftFactor(),
          believed.variancePerMetre(),
          believed.map().placeError(),
          believed.map().demOffset(),
          limit,
          riskWeight,
          surcharge);
    }
  }

  public static BeliefNode start(double sigma, CostModel costs) {
    double[] covariance = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      covariance[i * SIZE + i] = i < 2 ? sigma * sigma : costs.bias();
    }
    return new BeliefNode(0, covariance, new MapPoint(0, 1), List.of());
  }

  public BeliefNode along(List<PathSegment> segments, CostModel costs) {
    double[] next = covariance.clone();
    double sum = cost;
    List<Crater> recent = seen;
    MapPoint last = ahead;
    for (PathSegment segment : segments) {
      if (segment.length() > 0) {
        turn(next, last, segment.ahead());
        last = segment.ahead();
      }
      propagate(next, segment, costs);
      double bound = bound(next, 0);
      double share = bound / costs.limit();
      double risk =
          (1 - BAD_RUNS) * risk(share * costs.usual()) + BAD_RUNS * risk(share * costs.bad());
      sum +=
          segment.length()
              * (1
                  + costs.riskWeight() * risk
                  + hazard(segment, bound, costs)
                  + costs.surcharge().applyAsDouble(segment.middle()));
      sum += BOWL_COST * segment.inside();
      for (PathSegment.Fix fix : segment.fixes()) {
        // A crater seen again repeats its map error, and its detection is correlated.
        boolean again = recent.contains(fix.crater());
        double times = again ? REPEATED_VARIANCE : 1;
        // A rover that is far off passes further from the crater than it means to.
        double chance =
            fix.chance() / (again ? REPEATED_RARITY : 1) / (1 + bound * bound / (ASTRAY * ASTRAY));
        correct(next, chance, times * fix.xx(), times * fix.xy(), times * fix.yy());
        recent = again ? recent : remember(fix.crater(), recent);
      }
      if (segment.statistical() > 0) {
        double variance = TYPICAL_FIX + costs.mapError() * costs.mapError();
        correct(next, segment.statistical(), variance, 0, variance);
      }
      if (segment.information() > 0) {
        double variance = 1 / segment.information() + costs.mapError() * costs.mapError();
        correct(next, 1, variance, 0, variance);
      }
      propagate(next, segment, costs);
    }
    return new BeliefNode(sum, next, last, recent);
  }

  private static List<Crater> remember(Crater crater, List<Crater> recent) {
    List<Crater> latest = new ArrayList<>(REMEMBERED);
    latest.add(crater);
    latest.addAll(recent.subList(0, Math.min(recent.size(), REMEMBERED - 1)));
    return latest;
  }

  /**
   * The chance that a Gaussian error is over the limit, and more beyond it, by its bound's share.
   */
  private static double risk(double share) {
    return share < 0.4 ? 0 : Math.exp(-3 / (share * share)) * (1 + share);
  }

  private static double hazard(PathSegment segment, double bound, CostModel costs) {
    double variance = bound * bound / (Estimate.SIGMAS_95 * Estimate.SIGMAS_95);
    double sum = 0;
    for (float metres : segment.ground()) {
      sum +=
          Clearance.ofGround(metres, variance, costs.demOffset() * costs.demOffset())
              / segment.ground().length;
    }
    for (float metres : segment.walls()) {
      sum += Clearance.ofWall(metres, variance) / segment.walls().length;
    }
    return sum;
  }

  /** Turns the bias from one direction of travel to another. */
  private static void turn(double[] own, MapPoint from, MapPoint to) {
    double cos = from.x() * to.x() + from.y() * to.y();
    double sin = from.x() * to.y() - from.y() * to.x();
    for (int i = 0; i < SIZE; i++) {
      rotate(own, 2 * SIZE + i, 3 * SIZE + i, cos, sin);
    }
    for (int i = 0; i < SIZE; i++) {
      rotate(own, i * SIZE + 2, i * SIZE + 3, cos, sin);
    }
  }

  private static void rotate(double[] own, int x, int y, double cos, double sin) {
    double before = own[x];
    own[x] = cos * before - sin * own[y];
    own[y] = sin * before + cos * own[y];
  }

  /** Over half of a segment. */
  private static void propagate(double[] own, PathSegment segment, CostModel costs) {
    double metres = segment.length() / 2;
    double kept = 1 - metres / BIAS_CORRELATION_LENGTH;
    for (int i = 0; i < 2 * SIZE; i++) {
      own[i] += metres * own[i + 2 * SIZE];
      own[i + 2 * SIZE] *= kept;
    }
    for (int row = 0; row < SIZE; row++) {
      for (int at = row * SIZE; at < row * SIZE + 2; at++) {
        own[at] += metres * own[at + 2];
        own[at + 2] *= kept;
      }
      own[row * SIZE + row] +=
          row < 2 ? metres * (costs.noise() + segment.slip()) : (1 - kept * kept) * costs.bias();
    }
  }

  /** A Kalman update, scaled by the probability that it happens (Sinopoli et al. 2004). */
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

  /** The cost of arriving so uncertain at a station with a tolerance, which may be infinite. */
  double costOfMissing(double tolerance, CostModel costs) {
    double share = boundAfter(0) / tolerance;
    return MISSED_STATION
        * costs.riskWeight()
        * ((1 - BAD_RUNS) * risk(share * costs.usual()) + BAD_RUNS * risk(share * costs.bad()));
  }

  /** The longest radius of the 95% ellipse, after some more metres with no fix. */
  double boundAfter(double metres) {
    return bound(covariance, metres);
  }

  private static double bound(double[] own, double metres) {
    double xx = own[0] + metres * (2 * own[2] + metres * own[10]);
    double xy = own[1] + metres * (own[3] + own[6] + metres * own[11]);
    double yy = own[5] + metres * (2 * own[7] + metres * own[15]);
    return Estimate.SIGMAS_95
        * Math.sqrt((xx + yy) / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy) + 1e-9);
  }
}
