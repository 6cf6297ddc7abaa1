package org.shadownav.localization.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One arc, fitted to the edges of many frames: all that the rover has seen of one crater.
 *
 * @param curve described from the middle of the arc, with its normal towards the crater
 * @param covariance of the curve's shift, turn and bend, row by row
 * @param length metres of arc
 * @param facing from 0, if the rover looked along the arc, to 1, if it looked across it
 * @param driven metres that the rover had driven when it saw it, on average
 */
record RimTrack(
    LocalCircle curve, double[] covariance, double length, double facing, double driven) {
  private static final int ROUNDS = 5;
  private static final double SETTLED = 0.02;

  /** Edges further than this many squared standard deviations from the curve have no say. */
  static final double GATE = 12;

  /** Metres of error that the edges of an arc share, and the same as a share of their scatter. */
  private static final double SHARED = 0.02;

  private static final double SHARED_SCATTER = 0.12;

  /** Refines a guess by Gauss-Newton steps, with Tukey's weights. Empty if the edges fix no arc. */
  static Optional<RimTrack> fit(LocalCircle guess, List<EdgePoint> edges) {
    LocalCircle curve = guess;
    Sums sums = new Sums(curve, edges);
    for (int round = 0; round < ROUNDS && sums.isSolvable(); round++) {
      double[] step = sums.step();
      curve =
          curve.changed(step[0], step[1], step[2]).from(sums.x / sums.weight, sums.y / sums.weight);
      sums = new Sums(curve, edges);
      if (Math.abs(step[0]) + Math.abs(step[1]) + Math.abs(step[2]) < SETTLED) {
        break;
      }
    }
    if (!sums.isSolvable()) {
      return Optional.empty();
    }
    double shared = SHARED + SHARED_SCATTER * sums.sigma / sums.weight;
    double scale = Math.max(0.3, 1.5 * sums.misfit / sums.weight) + sums.weight * shared * shared;
    double[] covariance = Arrays.stream(sums.inverse).map(value -> value * scale).toArray();
    // A rim is mostly seen from outside its crater, so only a clear bend says otherwise.
    boolean clear = Math.abs(curve.curvature()) > 2.5 * Math.sqrt(covariance[8]);
    if (clear ? curve.curvature() < 0 : sums.view < 0) {
      curve = curve.reversed();
      for (int i = 1; i < covariance.length; i += 2) {
        covariance[i] = -covariance[i];
      }
    }
    return Optional.of(
        new RimTrack(
            curve,
            covariance,
            Math.sqrt(24 * Math.abs(sums.spread) / sums.weight),
            sums.facing / sums.weight,
            sums.driven / sums.weight));
  }

  /** The normal equations, and the weighted sums that describe an arc. */
  private static final class Sums {
    private final double[] normal = new double[9];
    private final double[] right = new double[3];
    private final double[] inverse = new double[9];
    private double determinant;
    private double weight;
    private double x;
    private double y;
    private double sigma;
    private double misfit;
    private double view;
    private double facing;
    private double driven;
    private double spread;
    private int count;

    Sums(LocalCircle curve, List<EdgePoint> edges) {
      for (EdgePoint edge : edges) {
        double miss = curve.miss(edge.x(), edge.y());
        double kept = 1 - miss * miss / (edge.sigma() * edge.sigma() * GATE);
        if (kept > 0) {
          add(curve, edge, miss, edge.weight() * kept * kept);
        }
      }
      for (int i = 0; i < 9; i++) {
        int row = i / 3;
        int column = i % 3;
        inverse[i] =
            at(row + 1, column + 1) * at(row + 2, column + 2)
                - at(row + 1, column + 2) * at(row + 2, column + 1);
      }
      determinant = normal[0] * inverse[0] + normal[1] * inverse[1] + normal[2] * inverse[2];
      for (int i = 0; i < 9; i++) {
        inverse[i] /= determinant;
      }
    }

    private double at(int row, int column) {
      return normal[3 * Math.min(row % 3, column % 3) + Math.max(row % 3, column % 3)];
    }

    private void add(LocalCircle curve, EdgePoint edge, double miss, double share) {
      double along = curve.along(edge.x(), edge.y());
      double across = curve.across(edge.x(), edge.y());
      double scale = 1 / Math.max(0.3, 1 + curve.curvature() * miss);
      double shift = scale * (1 - curve.curvature() * across);
      double turn = scale * along;
      double bend = scale * (along * along + across * across - miss * miss) / 2;
      normal[0] += share * shift * shift;
      normal[1] += share * shift * turn;
      normal[2] += share * shift * bend;
      normal[4] += share * turn * turn;
      normal[5] += share * turn * bend;
      normal[8] += share * bend * bend;
      right[0] -= share * shift * miss;
      right[1] -= share * turn * miss;
      right[2] -= share * bend * miss;
      double forwards = edge.viewX() * curve.normalX() + edge.viewY() * curve.normalY();
      double sideways = edge.viewX() * curve.normalY() - edge.viewY() * curve.normalX();
      weight += share;
      x += share * edge.x();
      y += share * edge.y();
      sigma += share * edge.sigma();
      misfit += share * miss * miss / (edge.sigma() * edge.sigma());
      view += share * forwards;
      facing += share * Math.abs(forwards * shift - sideways * curve.curvature() * turn);
      driven += share * edge.driven();
      spread += share * bend;
      count++;
    }

    boolean isSolvable() {
      return count >= RimTracker.LEAST_EDGES
          && determinant > 1e-9 * normal[0] * normal[4] * normal[8];
    }

    double[] step() {
      double[] step = new double[3];
      for (int i = 0; i < 9; i++) {
        step[i / 3] += inverse[i] * right[i % 3];
      }
      return step;
    }
  }
}
