package org.shadownav.report.figure;

import org.shadownav.simulation.results.Assessment;

/** A symbol and a colour for each grade. The symbol alone tells the grades apart. */
public enum GradeSymbol {
  LOCALIZED("✓", 0x1a5f96),
  TOO_CLOSE("?", 0x4d5866),
  AT_RISK("!", 0x8a5200),
  LOST("✕", 0xac1518),
  TOO_STEEP("▲", 0x6b2d94);

  private final String symbol;
  private final int colour;

  GradeSymbol(String symbol, int colour) {
    this.symbol = symbol;
    this.colour = colour;
  }

  public static GradeSymbol of(Assessment assessment) {
    return valueOf(assessment.style());
  }

  /** As "✓ Stays localized". */
  public static String label(Assessment assessment) {
    return of(assessment).symbol + " " + assessment.label();
  }

  public String symbol() {
    return symbol;
  }

  /** Dark enough for text on white, and for white text on it. */
  public int colour() {
    return colour;
  }
}
