package org.shadownav.localization;

import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;

/** Adds up the odometry. Its uncertainty is that of a steady drift in an unknown direction. */
public final class DeadReckoning implements Localizer {
  private final Prior prior;
  private MapPoint position;
  private double driven;

  public DeadReckoning(Prior prior) {
    this.prior = prior;
    position = prior.position();
  }

  @Override
  public Estimate update(Frame frame) {
    position = frame.odometry().from(position, frame.heading());
    driven += frame.odometry().length();
    double drift = prior.odometryDrift() * driven;
    double variance = prior.sigma() * prior.sigma() + drift * drift / 2;
    return new Estimate(position, variance, 0, variance);
  }
}
