package org.shadownav.localization.robust;

import org.shadownav.localization.tracking.Gaussian2;

/**
 * A Kalman filter for the errors of dead reckoning. Its methods change it, so a hypothesis works on
 * a copy.
 */
final class ErrorState {
  /** The correction to dead reckoning, in metres along x and y. */
  static final int POSITION = 0;

  /** The odometer's bias along x and y, as a share of distance. */
  static final int BIAS = 2;

  /** The slip of the present patch of ground, forwards and to the left, as a share of distance. */
  static final int SLIP = 4;

  /** The heading's bias, in radians. */
  static final int HEADING = 6;

  /**
   * The share of the distance by which still objects seem to move, as a wrong stereo scale causes.
   */
  static final int SCALE = 7;

  /** The uncorrected share of the slip that pitch causes, and of that which roll causes. */
  static final int TILT = 8;

  /** How fast a worn rim's edge recedes as the rover nears it, for each metre of its radius. */
  static final int RECESSION = 10;

  static final int SIZE = 11;

  private final double[] mean;
  private final double[] covariance;

  /** Two linear combinations of the state, which give a vector on the map. */
  record Rows(double[] x, double[] y) {
    Rows() {
      this(new double[SIZE], new double[SIZE]);
    }

    /** Lets one element add a vector. */
    void add(int index, double dx, double dy) {
      x[index] += dx;
      y[index] += dy;
    }
  }

  /** With no error and no uncertainty. */
  ErrorState() {
    this(new double[SIZE], new double[SIZE * SIZE]);
  }

  private ErrorState(double[] mean, double[] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  ErrorState copy() {
    return new ErrorState(mean.clone(), covariance.clone());
  }

  double mean(int index) {
    return mean[index];
  }

  double variance(int index) {
    return covariance[index * (SIZE + 1)];
  }

  Gaussian2 position() {
    return new Gaussian2(mean[0], mean[1], covariance[0], covariance[1], covariance[SIZE + 1]);
  }

  void widen(int index, double variance) {
    covariance[index * (SIZE + 1)] += variance;
  }

  void widenPosition(double variance) {
    widen(POSITION, variance);
    widen(POSITION + 1, variance);
  }

  /** One step of a first-order Gauss-Markov process, which keeps a share of an element. */
  void decay(int index, double kept, double sigma) {
    double variance = variance(index);
    mean[index] *= kept;
    for (int i = 0; i < SIZE && variance > 0; i++) {
      covariance[index * SIZE + i] *= kept;
      covariance[i * SIZE + index] *= kept;
    }
    widen(index, sigma * sigma * (1 - kept * kept));
  }

  /** Turns the vector that two elements hold anticlockwise. */
  void rotate(int index, double cos, double sin) {
    rotate(mean, index, index + 1, cos, sin);
    for (int i = 0; i < SIZE; i++) {
      rotate(covariance, index * SIZE + i, (index + 1) * SIZE + i, cos, sin);
    }
    for (int i = 0; i < SIZE; i++) {
      rotate(covariance, i * SIZE + index, i * SIZE + index + 1, cos, sin);
    }
  }

  private static void rotate(double[] values, int x, int y, double cos, double sin) {
    double before = values[x];
    values[x] = cos * before - sin * values[y];
    values[y] = cos * values[y] + sin * before;
  }

  /** Replaces the position by a combination of the state. */
  void move(Rows rows) {
    Projection moved = project(rows);
    for (int i = 2; i < SIZE; i++) {
      covariance[i] = moved.withX[i];
      covariance[i * SIZE] = moved.withX[i];
      covariance[SIZE + i] = moved.withY[i];
      covariance[i * SIZE + 1] = moved.withY[i];
    }
    mean[0] = moved.value.x();
    mean[1] = moved.value.y();
    covariance[0] = moved.value.xx();
    covariance[1] = moved.value.xy();
    covariance[SIZE] = moved.value.xy();
    covariance[SIZE + 1] = moved.value.yy();
  }

  /** A combination of the state, and the covariance of its x and y with each element. */
  record Projection(Gaussian2 value, double[] withX, double[] withY) {}

  Projection project(Rows rows) {
    double[] withX = new double[SIZE];
    double[] withY = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      double x = rows.x[i];
      double y = rows.y[i];
      if ((x != 0 || y != 0) && variance(i) != 0) {
        for (int j = 0; j < SIZE; j++) {
          double element = covariance[i * SIZE + j];
          withX[j] += x * element;
          withY[j] += y * element;
        }
      }
    }
    return new Projection(
        new Gaussian2(
            dot(rows.x, mean),
            dot(rows.y, mean),
            dot(rows.x, withX),
            dot(rows.y, withX),
            dot(rows.y, withY)),
        withX,
        withY);
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** The state once a combination of it is measured. This one stays as it is. */
  ErrorState updated(Projection expected, Gaussian2 measured) {
    Gaussian2 surprise = measured.minus(expected.value);
    double scale = 1 / surprise.determinant();
    ErrorState next = new ErrorState(mean.clone(), new double[SIZE * SIZE]);
    for (int i = 0; i < SIZE; i++) {
      double gainX =
          scale * (expected.withX[i] * surprise.yy() - expected.withY[i] * surprise.xy());
      double gainY =
          scale * (expected.withY[i] * surprise.xx() - expected.withX[i] * surprise.xy());
      next.mean[i] += gainX * surprise.x() + gainY * surprise.y();
      for (int j = 0; j <= i; j++) {
        double value =
            covariance[i * SIZE + j] - gainX * expected.withX[j] - gainY * expected.withY[j];
        next.covariance[i * SIZE + j] = value;
        next.covariance[j * SIZE + i] = value;
      }
    }
    return next;
  }

  /** Takes the mean and covariance of a mixture in which another has some share. */
  void mix(ErrorState other, double share) {
    double[] apart = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      apart[i] = other.mean[i] - mean[i];
      mean[i] += share * apart[i];
    }
    for (int i = 0; i < SIZE; i++) {
      double factor = (1 - share) * apart[i];
      for (int j = 0; j < SIZE; j++) {
        int at = i * SIZE + j;
        covariance[at] += share * (other.covariance[at] - covariance[at] + factor * apart[j]);
      }
    }
  }

  /**
   * Whether another's Kullback-Leibler divergence from this, in position and drift, is under a
   * limit.
   */
  boolean resembles(ErrorState other, double limit) {
    double[] own = covariance;
    double[] its = other.covariance;
    double dx = other.mean[0] - mean[0];
    double dy = other.mean[1] - mean[1];
    double determinant = own[0] * own[SIZE + 1] - own[1] * own[1];
    double spread =
        own[SIZE + 1] * (its[0] + dx * dx)
            - 2 * own[1] * (its[1] + dx * dy)
            + own[0] * (its[SIZE + 1] + dy * dy);
    if (spread > (6 + 4 * limit) * determinant) {
      return false;
    }
    spread = spread / determinant - 2;
    double volume = determinant / (its[0] * its[SIZE + 1] - its[1] * its[1]);
    for (int i = BIAS; i <= HEADING; i++) {
      spread += (other.mean[i] - mean[i]) * (other.mean[i] - mean[i]) / (variance(i) + 1e-5);
    }
    double ratio = (other.variance(SLIP) + 1e-4) / (variance(SLIP) + 1e-4);
    return spread + ratio - 1 + Math.log(volume / ratio) < 2 * limit;
  }
}
