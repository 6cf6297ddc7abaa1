package org.shadownav.planning;

/** How much length a localized route gives for confidence. */
enum RiskAversion {
  USUAL("", 1.7, 20),
  HIGH(", cautious", 2.8, 40),
  LOW(", direct", 1.1, 6);

  /** What it adds to the route's name. */
  final String suffix;

  /** The search aims at the error limit divided by this: its model knows no wrong matches. */
  final double margin;

  final double price;

  RiskAversion(String suffix, double margin, double price) {
    this.suffix = suffix;
    this.margin = margin;
    this.price = price;
  }
}
