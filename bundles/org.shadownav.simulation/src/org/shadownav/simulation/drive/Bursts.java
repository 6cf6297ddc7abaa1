package org.shadownav.simulation.drive;

import java.util.random.RandomGenerator;
import org.shadownav.api.Offset;
import org.shadownav.mission.settings.RoverErrors;

/**
 * The short stretches in which odometry drifts many times as much as usual, unknown to the rover.
 */
public final class Bursts {
  private static final Offset NONE = new Offset(0, 0);

  private final RoverErrors errors;
  private final RandomGenerator random;
  private Offset drift = NONE;

  /** Metres until the present burst ends, or the next begins. */
  private double left;

  public Bursts(RoverErrors errors, RandomGenerator random) {
    this.errors = errors;
    this.random = random;
    left = gap();
  }

  private double gap() {
    return errors.bursts() == 0
        ? Double.POSITIVE_INFINITY
        : 1000 / errors.bursts() * random.nextExponential();
  }

  /** The error of a step, in metres. */
  public Offset error(double step) {
    left -= step;
    if (left < 0 && drift.equals(NONE)) {
      double size = errors.burstOf(random.nextGaussian());
      double direction = random.nextDouble(2 * Math.PI);
      drift = new Offset(size * Math.cos(direction), size * Math.sin(direction));
      left = RoverErrors.BURST_LENGTH * random.nextExponential();
    } else if (left < 0) {
      drift = NONE;
      left = gap();
    }
    return new Offset(step * drift.forward(), step * drift.left());
  }
}
