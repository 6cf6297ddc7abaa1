package org.shadownav.localization.estimator;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A constant of the filter that {@code benchmark tuning} fits. That command also measures what is
 * lost without the compensation that it belongs to.
 *
 * @param removed the value that takes the compensation out; empty if there is none to take out
 */
public record Parameter(String name, double fitted, OptionalDouble removed) {
  public Parameter(String name, double fitted) {
    this(name, fitted, OptionalDouble.empty());
  }

  public Parameter(String name, double fitted, double removed) {
    this(name, fitted, OptionalDouble.of(removed));
  }

  /** Its value in a trial, which gives other values by name. */
  public double in(Map<String, Double> trial) {
    return trial.getOrDefault(name, fitted);
  }
}
