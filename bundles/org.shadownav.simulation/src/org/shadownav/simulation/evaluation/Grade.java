package org.shadownav.simulation.evaluation;

import org.shadownav.base.statistics.Proportion;

/** A route's standing, in a word or two. */
public enum Grade {
  LOCALIZED("Stays localized"),
  AT_RISK("At risk"),
  LOST("Gets lost"),
  TOO_STEEP("Too steep");

  private final String label;

  Grade(String label) {
    this.label = label;
  }

  static Grade of(Proportion withinLimit, boolean tooSteep) {
    if (tooSteep) {
      return TOO_STEEP;
    }
    if (withinLimit.share() >= 0.9) {
      return LOCALIZED;
    }
    return withinLimit.share() >= 0.5 ? AT_RISK : LOST;
  }

  public String label() {
    return label;
  }
}
