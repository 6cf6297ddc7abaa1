package org.shadownav.planning;

/** How much extra length a localized route accepts for a lower risk of getting lost. */
enum RiskAversion {
  USUAL("", 1.7, 20),
  HIGH(", cautious", 2.8, 40),
  LOW(", direct", 1.1, 6);

  /** What it adds to the route's name. */
  final String suffix;

  /** The search aims at the error limit divided by this: it does not model wrong matches. */
  final double margin;

  /** The metres of detour that are worth one metre of driving while lost. */
  final double riskWeight;

  RiskAversion(String suffix, double margin, double riskWeight) {
    this.suffix = suffix;
    this.margin = margin;
    this.riskWeight = riskWeight;
  }
}
