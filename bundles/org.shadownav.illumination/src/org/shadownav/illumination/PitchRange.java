package org.shadownav.illumination;

/** The pitches within which a horizon must be known. Of any other, only the side matters. */
record PitchRange(double low, double high) {
  static final PitchRange ALL = new PitchRange(-1, 1);

  /** More than the rounding of a pitch to a float. */
  private static final double MARGIN = 1e-4;

  /** A gradient that no ground has. */
  private static final double SHEER = 1e4;

  PitchRange and(PitchRange other) {
    return new PitchRange(Math.min(low, other.low), Math.max(high, other.high));
  }

  double lowGradient() {
    return gradient(low - MARGIN);
  }

  double highGradient() {
    return gradient(high + MARGIN);
  }

  private static double gradient(double pitch) {
    return pitch / Math.max(1 / SHEER, 1 - Math.abs(pitch));
  }
}
