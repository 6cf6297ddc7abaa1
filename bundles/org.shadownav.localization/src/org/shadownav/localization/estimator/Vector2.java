package org.shadownav.localization.estimator;

/** Two components along the map's axes. */
public record Vector2(double x, double y) {
  public static final Vector2 ZERO = new Vector2(0, 0);
}
