package org.shadownav.base.statistics;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.shadownav.base.text.Text;

/** A count among some runs, with Wilson's 95% interval for its probability. */
public record Proportion(long count, long runs) {
  private static final double Z = new NormalDistribution().inverseCumulativeProbability(0.975);

  public double share() {
    return (double) count / runs;
  }

  public double low() {
    return count == 0 ? 0 : limit(-1);
  }

  public double high() {
    return count == runs ? 1 : limit(1);
  }

  private double limit(int side) {
    double spread = Z * Math.sqrt(count * (1 - share()) + Z * Z / 4);
    return (count + Z * Z / 2 + side * spread) / (runs + Z * Z);
  }

  /** Whether Newcombe's 95% interval for the difference between the two leaves out zero. */
  public boolean differsFrom(Proportion other) {
    Proportion more = share() >= other.share() ? this : other;
    Proportion less = share() >= other.share() ? other : this;
    return more.share() - less.share()
        > Math.hypot(more.share() - more.low(), less.high() - less.share());
  }

  /** As "93% to 99%". */
  public String interval() {
    return Text.percent(low()) + " to " + Text.percent(high());
  }
}
