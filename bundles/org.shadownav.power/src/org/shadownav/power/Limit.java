package org.shadownav.power;

import java.util.function.ToDoubleFunction;
import org.shadownav.base.text.Text;

/** A limit that a rover must keep, and a timeline's worst value against it. */
public enum Limit {
  /** A share of the battery, which is negative once that is flat. */
  CHARGE("Charge", "lowest charge", Timeline::leastCharge),
  /** Hours, as is the next. */
  DARK("Darkness", "longest dark spell", Timeline::longestDark),
  EARTH("No Earth", "longest time without the Earth", Timeline::longestWithoutEarth);

  private final String label;
  private final String words;
  private final ToDoubleFunction<Timeline> worst;

  Limit(String label, String words, ToDoubleFunction<Timeline> worst) {
    this.label = label;
    this.words = words;
    this.worst = worst;
  }

  public String label() {
    return label;
  }

  /** What the worst value is called in a sentence. */
  public String words() {
    return words;
  }

  double worstOn(Timeline line) {
    return worst.applyAsDouble(line);
  }

  /** How far a value is from passing the one that is allowed; negative if it has. */
  public double slack(double value, double allowed) {
    return this == CHARGE ? value - allowed : allowed - value;
  }

  /** A value, with its unit. */
  public String text(double value) {
    return this == CHARGE ? Text.percent(Math.max(0, value)) : Text.duration(3600 * value);
  }
}
