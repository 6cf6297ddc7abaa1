package org.shadownav.render;

import java.util.stream.IntStream;

/** Hapke's reflectance with shadow hiding, for old highland soil as reported for Xu et al. 2020. */
final class Hapke {
  private static final double ALBEDO = 0.48;
  private static final double LOBE = 0.232;
  private static final double BACKWARD = 3.29 * Math.exp(-17.4 * LOBE * LOBE) - 0.908;
  private static final double SURGE = 1.5867;
  private static final double SURGE_WIDTH = 0.0626;
  private static final double GAMMA = Math.sqrt(1 - ALBEDO);

  /** Single scattering, by the sine of half the phase angle. */
  private static final int STEPS = 4096;

  private static final double[] SINGLE =
      IntStream.rangeClosed(0, STEPS + 1)
          .mapToDouble(i -> single(2 * Math.asin(Math.min(1, (double) i / STEPS))))
          .toArray();

  private Hapke() {}

  /** A two-lobed Henyey-Greenstein function, times the opposition surge. */
  private static double single(double phase) {
    double back = (1 + BACKWARD) / 2 / Math.pow(1 - 2 * LOBE * Math.cos(phase) + LOBE * LOBE, 1.5);
    double ahead = (1 - BACKWARD) / 2 / Math.pow(1 + 2 * LOBE * Math.cos(phase) + LOBE * LOBE, 1.5);
    return (1 - LOBE * LOBE)
        * (back + ahead)
        * (1 + SURGE / (1 + Math.tan(phase / 2) / SURGE_WIDTH));
  }

  /** Radiance for each unit of irradiance, from the cosines of incidence, emergence and phase. */
  static double reflectance(double incidence, double emergence, double phase) {
    return withScattering(incidence, emergence, singleScattering(phase));
  }

  /** The part of the reflectance that depends on the cosine of the phase angle alone. */
  static double singleScattering(double phase) {
    double position = STEPS * Math.sqrt(Math.abs(1 - phase) / 2);
    int index = (int) position;
    return SINGLE[index] + (position - index) * (SINGLE[index + 1] - SINGLE[index]);
  }

  /** The reflectance, where the {@link #singleScattering} is known already. */
  static double withScattering(double incidence, double emergence, double single) {
    if (incidence <= 0) {
      return 0;
    }
    // The two H functions are this fraction, which is kept apart to spare a division.
    double over = (1 + 2 * incidence) * (1 + 2 * emergence);
    double under = (1 + 2 * GAMMA * incidence) * (1 + 2 * GAMMA * emergence);
    return ALBEDO
        / (4 * Math.PI)
        * incidence
        * ((single - 1) * under + over)
        / ((incidence + emergence) * under);
  }
}
