package org.shadownav.localization.robust;

import java.util.List;
import org.shadownav.localization.tracking.LocalCircle;
import org.shadownav.localization.tracking.PathPoint;

/** A stretch of the path of dead reckoning, and how the errors of the odometer act over it. */
final class Leg {
  /**
   * The scale error of the stereo rig: its standard deviation, and the metres over which it
   * changes.
   */
  static final double SCALE_SIGMA = 0.008;

  private static final double SCALE_MEMORY = 2000;

  /**
   * The standard deviation of {@link ErrorState#RECESSION}, and the radius up to which it counts.
   */
  static final double RECESSION_SIGMA = 0.006;

  private static final double LARGEST_RECEDING = 12;

  /** Metres over which the heading's bias changes, and the ground's response to tilt. */
  private static final double HEADING_MEMORY = 500;

  private static final double TILT_MEMORY = 150;

  private final PathPoint sums;
  private final PathPoint reference;
  private final ErrorState.Rows fixed;
  private final ErrorState.Rows turning;

  /**
   * From one point to another, which may be the earlier.
   *
   * @param reference the point at which the state holds
   */
  Leg(PathPoint from, PathPoint to, PathPoint reference) {
    sums = to.minus(from);
    this.reference = reference;
    fixed = rows(sums.driven(), 0);
    turning =
        rows(
            sums.x() * reference.forwardX() + sums.y() * reference.forwardY(),
            sums.y() * reference.forwardX() - sums.x() * reference.forwardY());
  }

  /** From the point at which the state holds to another. */
  Leg(PathPoint from, PathPoint to) {
    this(from, to, from);
  }

  private ErrorState.Rows rows(double straight, double turned) {
    ErrorState.Rows rows = slipOnly(1);
    rows.add(ErrorState.BIAS, straight, turned);
    rows.add(ErrorState.BIAS + 1, -turned, straight);
    rows.add(ErrorState.HEADING, -sums.y(), sums.x());
    rows.add(ErrorState.TILT, sums.alongX(), sums.alongY());
    rows.add(ErrorState.TILT + 1, sums.acrossX(), sums.acrossY());
    return rows;
  }

  /** The position after a share of the leg, if slip were the only error. */
  ErrorState.Rows slipOnly(double share) {
    ErrorState.Rows rows = new ErrorState.Rows();
    rows.add(ErrorState.POSITION, 1, 0);
    rows.add(ErrorState.POSITION + 1, 0, 1);
    rows.add(ErrorState.SLIP, share * sums.x(), share * sums.y());
    rows.add(ErrorState.SLIP + 1, -share * sums.y(), share * sums.x());
    return rows;
  }

  double metres() {
    return sums.driven();
  }

  /** The mean size of the slip that the tilt causes. */
  double tiltSlip() {
    return metres() > 0 ? sums.tilted() / metres() : 0;
  }

  /** The position at the end of the leg. */
  ErrorState.Rows end(NoiseModel model) {
    return model.turns() ? turning : fixed;
  }

  /** The variance that noise adds over the leg, in m² on each axis. */
  double noise(NoiseModel model) {
    return model.walk() * metres() + sums.variance();
  }

  /** The variance that the poor steps add to the mean drift over the leg. */
  double driftNoise() {
    return sums.variance() / (metres() * metres());
  }

  /** Makes {@link #end} the offset of something that is seen some metres from the rover. */
  Leg seeing(double dx, double dy) {
    fixed.add(ErrorState.HEADING, -dy, dx);
    turning.add(ErrorState.HEADING, -dy, dx);
    return this;
  }

  /** Makes {@link #end} the drift that still objects show. They turn with the heading's bias. */
  Leg asDrift() {
    for (ErrorState.Rows rows : List.of(fixed, turning)) {
      rows.add(ErrorState.SCALE, sums.x(), sums.y());
      for (int i = 0; i < ErrorState.SIZE; i++) {
        double factor = i < ErrorState.BIAS || i == ErrorState.HEADING ? 0 : 1 / metres();
        rows.x()[i] *= factor;
        rows.y()[i] *= factor;
      }
    }
    return this;
  }

  /** Adds to {@link #asDrift} that of an arc's edge, which recedes towards its centre. */
  Leg receding(LocalCircle curve) {
    double radius = 1 / Math.max(1 / LARGEST_RECEDING, curve.curvature());
    fixed.add(ErrorState.RECESSION, -radius * curve.normalX(), -radius * curve.normalY());
    turning.add(ErrorState.RECESSION, -radius * curve.normalX(), -radius * curve.normalY());
    return this;
  }

  /** Takes a state to the end of the leg. */
  void advance(ErrorState state, NoiseModel model) {
    double kept = kept(model.memory());
    state.decay(ErrorState.BIAS, kept, model.bias());
    state.decay(ErrorState.BIAS + 1, kept, model.bias());
    state.decay(ErrorState.HEADING, kept(HEADING_MEMORY), model.heading());
    state.decay(ErrorState.SCALE, kept(SCALE_MEMORY), SCALE_SIGMA);
    state.decay(ErrorState.RECESSION, kept(SCALE_MEMORY), RECESSION_SIGMA);
    if (sums.tilted() > 0) {
      state.decay(ErrorState.TILT, kept(TILT_MEMORY), model.tilt());
      state.decay(ErrorState.TILT + 1, kept(TILT_MEMORY), model.tilt());
    }
    state.move(end(model));
    state.widenPosition(noise(model));
    if (model.turns()) {
      state.rotate(
          ErrorState.BIAS,
          sums.forwardX() * reference.forwardX() + sums.forwardY() * reference.forwardY(),
          sums.forwardY() * reference.forwardX() - sums.forwardX() * reference.forwardY());
    }
  }

  /** The share of a Gauss-Markov process that is left after the leg, to first order. */
  double kept(double memory) {
    return memory / (memory + metres());
  }
}
