package org.shadownav.map.synthetic;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/** The large shapes. Only Shackleton's place, width and depth are real. */
final class Landforms {
  /** Centre and diameter from the IAU gazetteer; 4.1 km deep (Zuber et al. 2012). */
  static final MapPoint SHACKLETON = Projection.southPolar().toMap(new Place(-89.67, 129.78));

  static final double SHACKLETON_DIAMETER = 20_920;
  private static final double SHACKLETON_DEPTH = 4100;
  private static final double SHACKLETON_RIM = 1300;

  /** Gentle enough to drive into; its rim stands 6° above its floor, and the Sun never 3°. */
  static final MapPoint SHADOWED_CRATER = new MapPoint(-8600, -13_900);

  static final double SHADOWED_DIAMETER = 900;
  private static final double SHADOWED_DEPTH = 45;

  private static final MapPoint RIDGE_FROM = new MapPoint(-3000, -7500);
  private static final MapPoint RIDGE_TO = new MapPoint(-14_000, -11_800);

  /** Low enough for the Earth to rise over it, as a rover with no relay needs. */
  private static final double RIDGE_HEIGHT = 150;

  private static final MapPoint SCARP = new MapPoint(-9620, -13_880);

  private Landforms() {}

  static double height(MapPoint point) {
    return shackleton(point)
        + ridge(point)
        + bowl(point.distanceTo(SHADOWED_CRATER), SHADOWED_DIAMETER, SHADOWED_DEPTH)
        + scarp(point)
        + roughness(point);
  }

  /** A flat floor, walls of about 30°, and a flank that falls away with the cube of distance. */
  private static double shackleton(MapPoint point) {
    double radii = point.distanceTo(SHACKLETON) / (SHACKLETON_DIAMETER / 2);
    if (radii >= 1) {
      return SHACKLETON_RIM / (radii * radii * radii);
    }
    double wall = Math.max(0, (radii - 0.3) / 0.7);
    return SHACKLETON_RIM - SHACKLETON_DEPTH * (1 - (0.75 * wall + 0.25 * Noise.ease(wall)));
  }

  private static double ridge(MapPoint point) {
    double dx = RIDGE_TO.x() - RIDGE_FROM.x();
    double dy = RIDGE_TO.y() - RIDGE_FROM.y();
    double along =
        ((point.x() - RIDGE_FROM.x()) * dx + (point.y() - RIDGE_FROM.y()) * dy)
            / (dx * dx + dy * dy);
    double share = Math.max(0, Math.min(1, along));
    double aside = point.distanceTo(RIDGE_FROM.plus(share * dx, share * dy)) / 1500;
    return RIDGE_HEIGHT * Noise.ease(2 * share) * Math.exp(-aside * aside);
  }

  /** A short, steep step between the landing site and the shadowed crater. */
  private static double scarp(MapPoint point) {
    double across = point.x() - SCARP.x() + 0.25 * (point.y() - SCARP.y());
    double along = (point.y() - SCARP.y()) / 210;
    double fading = along * along + across * across / 90_000;
    return fading > 20 ? 0 : -24 * Math.tanh(across / 35) * Math.exp(-fading);
  }

  private static double roughness(MapPoint point) {
    double sum = 0;
    double wavelength = 4000;
    for (int octave = 0; octave < 7; octave++) {
      sum += 0.012 * wavelength * Noise.smooth(point, wavelength, octave);
      wavelength /= 2.2;
    }
    return sum;
  }

  /** A worn crater with a low rim, which ends one diameter from its centre. */
  static double bowl(double fromCentre, double diameter, double depth) {
    double radii = 2 * fromCentre / diameter;
    return radii < 1
        ? depth * (Noise.ease(radii) - 0.8)
        : 0.2 * depth * (1 - Noise.ease(radii - 1));
  }
}
