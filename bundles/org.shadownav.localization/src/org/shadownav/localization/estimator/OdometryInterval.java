package org.shadownav.localization.estimator;

/** The path of dead reckoning between two points, and how the odometer's errors act over it. */
final class OdometryInterval {
  private final double metres;
  private final double dx;
  private final double dy;
  private final double variance;

  /** From one point to another, which may be the earlier. */
  OdometryInterval(PathPoint from, PathPoint to) {
    metres = to.driven() - from.driven();
    dx = to.x() - from.x();
    dy = to.y() - from.y();
    variance = to.variance() - from.variance();
  }

  double metres() {
    return metres;
  }

  /** The variance that the steps which were reported as poor add, in m² on each axis. */
  double variance() {
    return variance;
  }

  /** The correction at the end, from the state at the start. */
  ErrorState.Rows end() {
    return growth(1).withPair(ErrorState.POSITION, 1, 0).with(ErrorState.HEADING, -dy, dx);
  }

  /** The drift that still objects show. They turn with the heading's bias, and so hide it. */
  ErrorState.Rows drift() {
    return growth(1 / metres).with(ErrorState.SCALE, dx / metres, dy / metres);
  }

  /** The correction after a share of the interval, if slip were the only error. */
  ErrorState.Rows slipped(double share) {
    return new ErrorState.Rows()
        .withPair(ErrorState.POSITION, 1, 0)
        .withPair(ErrorState.SLIP, share * dx, share * dy);
  }

  private ErrorState.Rows growth(double factor) {
    return new ErrorState.Rows()
        .withPair(ErrorState.MAP_BIAS, factor * metres, 0)
        .withPair(ErrorState.BODY_BIAS, factor * dx, factor * dy)
        .withPair(ErrorState.SLIP, factor * dx, factor * dy);
  }

  /** The share of a Gauss-Markov process that is left at the end, to first order. */
  double kept(double memory) {
    return memory / (memory + metres);
  }
}
