package org.shadownav.map.synthetic;

import org.shadownav.api.MapPoint;

/** Repeatable chance as a function of place. */
final class Noise {
  private Noise() {}

  /** From 0 up to 1, for a node of a lattice and a purpose. */
  static double at(long column, long row, int purpose) {
    long bits =
        column * 0x2545F4914F6CDD1DL + row * 0x5851F42D4C957F2DL + purpose * 0x14057B7EF767814FL;
    bits = (bits ^ bits >>> 31) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 29) * 0x2545F4914F6CDD1DL;
    return (bits >>> 11) * 0x1.0p-53;
  }

  /** From -1 to 1, changing smoothly over a wavelength in metres. */
  static double smooth(MapPoint point, double wavelength, int purpose) {
    // Each purpose has a lattice of its own angle, or the axes would show in the shading.
    double skew = 0.3 + 0.37 * (purpose % 5);
    double u = (point.x() + skew * point.y()) / (wavelength * Math.sqrt(1 + skew * skew));
    double v = (point.y() - skew * point.x()) / (wavelength * Math.sqrt(1 + skew * skew));
    long column = (long) Math.floor(u);
    long row = (long) Math.floor(v);
    double across = ease(u - column);
    double lower = at(column, row, purpose) * (1 - across) + at(column + 1, row, purpose) * across;
    double upper =
        at(column, row + 1, purpose) * (1 - across) + at(column + 1, row + 1, purpose) * across;
    return 2 * (lower + (upper - lower) * ease(v - row)) - 1;
  }

  /** 0 up to 0, 1 from 1 on, and a smooth step between. */
  static double ease(double share) {
    double t = Math.max(0, Math.min(1, share));
    return t * t * (3 - 2 * t);
  }
}
