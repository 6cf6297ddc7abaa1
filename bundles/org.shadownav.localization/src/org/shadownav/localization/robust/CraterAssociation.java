package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.localization.Estimate;

/**
 * What follows if an arc is the rim of a certain mapped crater.
 *
 * @param offset the correction to dead reckoning, with the covariance of the fit
 * @param odds the odds of this against a crater that the map lacks, in m²: they are still to be
 *     multiplied by the density with which a hypothesis expects the offset
 * @param driven metres that the rover had driven when the offset held
 */
record CraterAssociation(Crater crater, Estimate offset, double odds, double driven) {
  /** Unmapped craters are taken to number this over r³, for each m² and each metre of radius. */
  private static final double UNMAPPED = 0.01;

  /** False arcs of any bend, for each m², each radian and each unit of curvature, if short. */
  private static final double FALSE_ARCS = 0.003;

  /** Metres of length over which false arcs become e times rarer. */
  private static final double FALSE_LENGTH = 2;

  /** A mapped radius is taken to be off by this many metres, and by this share. */
  private static final double RADIUS_ERROR = 0.25;

  private static final double RADIUS_SHARE = 0.04;

  /** Metres. */
  private static final double SMALLEST_RADIUS = 0.4;

  private static final int STEPS = 24;

  /** The matches that an arc's bend allows. */
  static List<CraterAssociation> of(RimTrack rim, List<Crater> craters) {
    double otherwise = unmapped(rim) + FALSE_ARCS * Math.exp(-rim.length() / FALSE_LENGTH) + 1e-9;
    List<CraterAssociation> matches = new ArrayList<>();
    for (Crater crater : craters) {
      double radius = crater.diameter() / 2;
      double mapSpread = (RADIUS_ERROR + RADIUS_SHARE * radius) / (radius * radius);
      double variance = rim.covariance()[8] + mapSpread * mapSpread;
      double surprise = 1 / radius - rim.curve().curvature();
      if (surprise * surprise < 20 * variance) {
        double odds = radius * density(surprise, variance) / otherwise;
        matches.add(
            new CraterAssociation(
                crater, offset(rim, crater, surprise, variance), odds, rim.driven()));
      }
    }
    return matches;
  }

  /** How often the unmapped craters of all sizes together give an arc with this bend. */
  private static double unmapped(RimTrack rim) {
    double variance = rim.covariance()[8];
    double seen = rim.curve().curvature();
    double least = Math.max(0, seen - 4 * Math.sqrt(variance));
    double most = Math.min(1 / SMALLEST_RADIUS, Math.max(0, seen) + 4 * Math.sqrt(variance));
    double sum = 0;
    // The law of r⁻³, the r of an arc's turn and the r² of a change to curvature cancel out.
    for (int i = 0; i < STEPS; i++) {
      sum += density(least + (i + 0.5) * (most - least) / STEPS - seen, variance);
    }
    return UNMAPPED * sum * Math.max(0, most - least) / STEPS;
  }

  private static double density(double value, double variance) {
    return Math.exp(-value * value / variance / 2) / Math.sqrt(2 * Math.PI * variance);
  }

  /** Refines the arc with the mapped radius, and compares its centre with the mapped one. */
  private static Estimate offset(RimTrack rim, Crater crater, double surprise, double variance) {
    double[] fit = rim.covariance();
    double gain = surprise / variance;
    LocalCircle curve = rim.curve().changed(gain * fit[2], gain * fit[5], gain * fit[8]);
    double radius = 1 / Math.max(curve.curvature(), 1 / crater.diameter());
    // The centre moves along the normal by the shift and the change of radius; sideways by the
    // turn.
    double[] inwards = {1, 0, -radius * radius};
    double[] sideways = {0, -radius, 0};
    double in = form(fit, variance, inwards, inwards);
    double both = form(fit, variance, inwards, sideways);
    double side = form(fit, variance, sideways, sideways);
    double nx = curve.normalX();
    double ny = curve.normalY();
    return new Estimate(
        crater.centre().plus(-curve.x() - radius * nx, -curve.y() - radius * ny),
        in * nx * nx + 2 * both * nx * ny + side * ny * ny,
        (in - side) * nx * ny + both * (ny * ny - nx * nx),
        in * ny * ny - 2 * both * nx * ny + side * nx * nx);
  }

  /** The covariance of two combinations of the fit's terms, once the mapped radius is known. */
  private static double form(double[] fit, double variance, double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum += first[i] * second[j] * (fit[3 * i + j] - fit[3 * i + 2] * fit[3 * j + 2] / variance);
      }
    }
    return sum;
  }
}
