package org.shadownav.simulation.drive;

import java.util.random.RandomGenerator;
import org.shadownav.api.Offset;
import org.shadownav.mission.settings.RoverErrors;

/**
 * The errors that all odometry has: noise, and a bias that turns with the rover. The bias's forward
 * part is an error of scale, as from a wheel's radius or a stereo baseline, and its sideways part
 * one of alignment. We assume that every mixture of the two is as likely, and that it changes
 * slowly.
 */
public final class Odometer {
  private final double drift;
  private final double noise;
  private final RandomGenerator random;

  /** Of the bias: radians from straight ahead towards the left. */
  private double direction;

  /** With a bias and a noise that are shares of the distance. */
  public Odometer(double drift, double noise, RandomGenerator random) {
    this.drift = drift;
    this.noise = noise;
    this.random = random;
    direction = random.nextDouble(2 * Math.PI);
  }

  /** What it reports for a step straight ahead. */
  public Offset measure(double step) {
    return measure(step, 0);
  }

  private Offset measure(double step, double turned) {
    direction += RoverErrors.BIAS_WANDER * Math.sqrt(step) * random.nextGaussian();
    return new Offset(
        step * (1 + drift * Math.cos(direction + turned) + noise * random.nextGaussian()),
        step * (drift * Math.sin(direction + turned) + noise * random.nextGaussian()));
  }

  /**
   * The same with a bias that keeps one direction on the map, as in the 2024 ShadowNav paper.
   *
   * @param heading degrees clockwise from +y
   */
  public Offset measureAsInPaper(double step, double heading) {
    return measure(step, Math.toRadians(heading - 90));
  }
}
