package org.shadownav.simulation.drive;

import java.util.random.RandomGenerator;
import org.shadownav.api.Offset;
import org.shadownav.api.Settings;
import org.shadownav.mission.settings.RoverSettings;

/** The errors that all odometry has: a bias whose direction wanders slowly, and noise. */
public final class Odometer {
  /** Radians for each root metre: the bias turns by about 18° in a kilometre. */
  private static final double WANDER = 0.01;

  private final double drift;
  private final double noise;
  private final RandomGenerator random;
  private double direction;

  /** With the rover's nominal drift. */
  public Odometer(Settings rover, RandomGenerator random) {
    this(rover, 1, random);
  }

  /** With so many times that drift. */
  Odometer(Settings rover, double factor, RandomGenerator random) {
    drift = factor * rover.get(RoverSettings.DRIFT);
    noise = rover.get(RoverSettings.NOISE);
    this.random = random;
    direction = random.nextDouble(2 * Math.PI);
  }

  /** What it reports for a step straight ahead. */
  public Offset measure(double step, double heading) {
    direction += WANDER * Math.sqrt(step) * random.nextGaussian();
    Offset bias = Offset.of(drift * Math.cos(direction), drift * Math.sin(direction), heading);
    return new Offset(
        step * (1 + bias.forward() + noise * random.nextGaussian()),
        step * (bias.left() + noise * random.nextGaussian()));
  }
}
