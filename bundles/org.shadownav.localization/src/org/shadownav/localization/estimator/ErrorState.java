package org.shadownav.localization.estimator;

/**
 * A Kalman filter for the errors of dead reckoning. Its methods change it, so a hypothesis works on
 * a copy.
 */
final class ErrorState {
  /** The correction to dead reckoning, in metres along x and y. */
  static final int POSITION = 0;

  /** The odometer's bias forwards and to the left, as a share of distance. */
  static final int BODY_BIAS = 2;

  /** The heading's bias, in radians. */
  static final int HEADING = 4;

  /** The share of the distance by which still objects seem to move, from a wrong stereo scale. */
  static final int SCALE = 5;

  /** How fast an occluding edge recedes as the rover nears it, for each metre of its radius. */
  static final int RECESSION = 6;

  /** The slip of the present patch of ground, forwards and to the left. */
  static final int SLIP = 7;

  /** A bias of the odometer along x and y, which does not turn with the rover. */
  static final int MAP_BIAS = 9;

  /** What takes a place on the map to the same place on the DEM, in metres along x and y. */
  static final int DEM_OFFSET = 11;

  /** Elements with no variance cost nothing, so those that are often zero come last. */
  static final int SIZE = 13;

  /** The values are the mean, and then the covariance's lower triangle, row by row. */
  private static final int LENGTH = row(SIZE);

  private static final int XX = row(0);
  private static final int XY = row(1);
  private static final int YY = row(1) + 1;

  private final double[] values;

  /** Two linear combinations of the state, which give a vector on the map. */
  record Rows(double[] x, double[] y) {
    Rows() {
      this(new double[SIZE], new double[SIZE]);
    }

    /** Lets one element add a vector. */
    Rows with(int index, double dx, double dy) {
      x[index] += dx;
      y[index] += dy;
      return this;
    }

    /** Lets one element add a vector, and the next the same vector turned to the left. */
    Rows withPair(int index, double dx, double dy) {
      return with(index, dx, dy).with(index + 1, -dy, dx);
    }
  }

  /** A combination of the state, and the covariance of its x and y with each element. */
  record Projection(Gaussian2 value, double[] withX, double[] withY) {}

  /** With no error and no uncertainty. */
  ErrorState() {
    this(new double[LENGTH]);
  }

  private ErrorState(double[] values) {
    this.values = values;
  }

  private static int row(int index) {
    return SIZE + index * (index + 1) / 2;
  }

  ErrorState copy() {
    return new ErrorState(values.clone());
  }

  private double variance(int index) {
    return values[row(index) + index];
  }

  Gaussian2 position() {
    return new Gaussian2(values[0], values[1], values[XX], values[XY], values[YY]);
  }

  void widenPosition(double variance) {
    values[XX] += variance;
    values[YY] += variance;
  }

  /** The map jumps under the rover, with some variance on each axis, and the DEM does not. */
  void shiftMap(double variance) {
    widenPosition(variance);
    for (int axis = 0; axis < 2 && variance(DEM_OFFSET) > 0; axis++) {
      values[row(DEM_OFFSET + axis) + DEM_OFFSET + axis] += variance;
      values[row(DEM_OFFSET + axis) + axis] -= variance;
    }
  }

  /** Forgets all that is known of an element. */
  void reset(int index, double sigma) {
    values[index] = 0;
    for (int i = 0; i < SIZE; i++) {
      values[i < index ? row(index) + i : row(i) + index] = 0;
    }
    values[row(index) + index] = sigma * sigma;
  }

  /** One step of first-order Gauss-Markov processes, which keeps a share of each element. */
  void decay(double[] kept, double[] sigmas) {
    for (int i = 2, at = row(2); i < SIZE; at += ++i) {
      double own = kept[i];
      if (values[at + i] != 0) {
        values[i] *= own;
        for (int j = 0; j <= i; j++) {
          values[at + j] *= own * kept[j];
        }
      }
      values[at + i] += sigmas[i] * sigmas[i] * (1 - own * own);
    }
  }

  /** Replaces the position by a combination of the state. */
  void move(Rows rows) {
    Projection moved = project(rows);
    for (int i = 2; i < SIZE; i++) {
      values[row(i)] = moved.withX[i];
      values[row(i) + 1] = moved.withY[i];
    }
    values[0] = moved.value.x();
    values[1] = moved.value.y();
    values[XX] = moved.value.xx();
    values[XY] = moved.value.xy();
    values[YY] = moved.value.yy();
  }

  Projection project(Rows rows) {
    double[] withX = new double[SIZE];
    double[] withY = new double[SIZE];
    double[] rowX = rows.x;
    double[] rowY = rows.y;
    for (int i = 0, at = SIZE; i < SIZE; at += ++i) {
      double diagonal = values[at + i];
      if (diagonal != 0) {
        double x = rowX[i];
        double y = rowY[i];
        double sumX = diagonal * x;
        double sumY = diagonal * y;
        for (int j = 0; j < i; j++) {
          double element = values[at + j];
          sumX += element * rowX[j];
          sumY += element * rowY[j];
          withX[j] += element * x;
          withY[j] += element * y;
        }
        withX[i] = sumX;
        withY[i] = sumY;
      }
    }
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < SIZE; i++) {
      x += rowX[i] * values[i];
      y += rowY[i] * values[i];
      xx += rowX[i] * withX[i];
      xy += rowY[i] * withX[i];
      yy += rowY[i] * withY[i];
    }
    return new Projection(new Gaussian2(x, y, xx, xy, yy), withX, withY);
  }

  /**
   * Takes in a measurement of a combination, which is sound with some chance and otherwise says
   * nothing: the update of the probabilistic data association filter (Bar-Shalom and Tse 1975).
   *
   * @param innovation the measurement less what was expected, with the covariance of both
   */
  void update(Projection expected, Gaussian2 innovation, double sound) {
    Gaussian2 inverse = innovation.inverse();
    double spread = sound * (1 - sound);
    double xx = spread * inverse.x() * inverse.x() - sound * inverse.xx();
    double xy = spread * inverse.x() * inverse.y() - sound * inverse.xy();
    double yy = spread * inverse.y() * inverse.y() - sound * inverse.yy();
    correct(expected, new Gaussian2(sound * inverse.x(), sound * inverse.y(), xx, xy, yy));
  }

  /**
   * Takes in a likelihood of a combination, by what it makes of a noisy copy of that combination.
   *
   * @param before the copy's distribution
   * @param after its mean and covariance under the likelihood
   */
  void update(Projection expected, Gaussian2 before, Gaussian2 after) {
    Gaussian2 inverse =
        new Gaussian2(
                after.x() - before.x(),
                after.y() - before.y(),
                before.xx(),
                before.xy(),
                before.yy())
            .inverse();
    double a = inverse.xx();
    double b = inverse.xy();
    double c = inverse.yy();
    correct(
        expected,
        new Gaussian2(
            inverse.x(),
            inverse.y(),
            a * a * after.xx() + 2 * a * b * after.xy() + b * b * after.yy() - a,
            a * b * after.xx() + (a * c + b * b) * after.xy() + b * c * after.yy() - b,
            b * b * after.xx() + 2 * b * c * after.xy() + c * c * after.yy() - c));
  }

  /** Adds a vector and a matrix, each carried to the state by its covariance with a combination. */
  private void correct(Projection expected, Gaussian2 change) {
    double[] withX = expected.withX;
    double[] withY = expected.withY;
    for (int i = 0, at = SIZE; i < SIZE; at += ++i) {
      if (values[at + i] != 0) {
        values[i] += withX[i] * change.x() + withY[i] * change.y();
        double x = withX[i] * change.xx() + withY[i] * change.xy();
        double y = withX[i] * change.xy() + withY[i] * change.yy();
        for (int j = 0; j <= i; j++) {
          values[at + j] += x * withX[j] + y * withY[j];
        }
      }
    }
  }

  /** Takes the mean and covariance of a mixture in which another has some share. */
  void mix(ErrorState other, double share) {
    double[] its = other.values;
    for (int i = 0, at = SIZE; i < SIZE; at += ++i) {
      if (values[at + i] != 0 || its[at + i] != 0) {
        double apart = (1 - share) * (its[i] - values[i]);
        for (int j = 0; j <= i; j++) {
          values[at + j] += share * (its[at + j] - values[at + j] + apart * (its[j] - values[j]));
        }
      }
    }
    for (int i = 0; i < SIZE; i++) {
      values[i] += share * (its[i] - values[i]);
    }
  }

  /**
   * Whether another's Kullback-Leibler divergence from this, in position and in the means of the
   * drift, is under a limit.
   */
  boolean resembles(ErrorState other, double limit) {
    double[] own = values;
    double[] its = other.values;
    double dx = its[0] - own[0];
    double dy = its[1] - own[1];
    double determinant = own[XX] * own[YY] - own[XY] * own[XY];
    double spread =
        own[YY] * (its[XX] + dx * dx)
            - 2 * own[XY] * (its[XY] + dx * dy)
            + own[XX] * (its[YY] + dy * dy);
    // The logarithm below seldom makes up for more, so most pairs end without it.
    if (spread > (6 + 4 * limit) * determinant) {
      return false;
    }
    spread = spread / determinant - 2;
    for (int i = BODY_BIAS; i < SIZE; i++) {
      if (its[i] != own[i]) {
        spread += (its[i] - own[i]) * (its[i] - own[i]) / (variance(i) + 1e-5);
      }
    }
    if (spread > 4 + 4 * limit) {
      return false;
    }
    double ratio = (other.variance(SLIP) + 1e-4) / (variance(SLIP) + 1e-4);
    double volume = determinant / (its[XX] * its[YY] - its[XY] * its[XY]);
    return spread + ratio - 1 + Math.log(volume / ratio) < 2 * limit;
  }
}
