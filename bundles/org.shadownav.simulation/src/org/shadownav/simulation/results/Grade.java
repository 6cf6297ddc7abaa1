package org.shadownav.simulation.results;

import java.util.stream.Stream;

/** A route's standing, in a word or two, from the best to the worst. */
public enum Grade {
  LOCALIZED("Stays localized", 0.9),
  AT_RISK("At risk", 0.5),
  LOST("Gets lost", 0),
  TOO_STEEP("Too steep", 0);

  private final String label;
  private final double leastShare;

  Grade(String label, double leastShare) {
    this.label = label;
    this.leastShare = leastShare;
  }

  /** By the share of runs that stay within the error limit. */
  public static Grade of(double share) {
    return Stream.of(values()).filter(grade -> share >= grade.leastShare).findFirst().orElseThrow();
  }

  public String label() {
    return label;
  }
}
