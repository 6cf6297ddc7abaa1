package org.shadownav.localization.paper;

/** How well a frame's edges fit the map, from the distance of each to the nearest mapped rim. */
sealed interface RimScore {
  /** Keeps a perfect fit from dividing by zero, and a total miss from a logarithm of zero. */
  double EPSILON = 1e-6;

  /** What one edge adds to the sum. */
  double term(double distance);

  /** The score, above 0 and at most 1. */
  double of(double sum, int edges);

  /** The reciprocal of the mean distance, flat below 1 m. */
  record QScore() implements RimScore {
    @Override
    public double term(double distance) {
      return distance;
    }

    @Override
    public double of(double sum, int edges) {
      return Math.min(1, edges / (EPSILON + sum));
    }
  }

  /** The mean intensity of a Gaussian along the rims, which ends three widths from them. */
  record Gaussian(double width) implements RimScore {
    @Override
    public double term(double distance) {
      double widths = distance / width;
      return widths > 3 ? 0 : Math.exp(-widths * widths / 2);
    }

    @Override
    public double of(double sum, int edges) {
      return Math.max(EPSILON, sum / edges);
    }
  }
}
