package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.localization.tracking.FittedArc;
import org.shadownav.localization.tracking.Gaussian2;
import org.shadownav.localization.tracking.LocalCircle;
import org.shadownav.localization.tracking.RimTracker;

/**
 * What follows if an arc is the rim of a certain mapped crater, under each {@link MapModel}.
 *
 * @param offsets the correction to dead reckoning, with the covariance of the fit and the map
 * @param odds the odds of this against a crater that the map lacks, in m²: they are still to be
 *     multiplied by the density with which a hypothesis expects the offset
 * @param outer a distribution that is at least as wide as all the offsets together
 */
record CraterAssociation(Crater crater, List<Gaussian2> offsets, double[] odds, Gaussian2 outer) {
  /** Craters are taken to number this over r³, for each m² and each metre of radius. */
  private static final double CRATERS = 0.012;

  /** The share of them that the map is taken to lack, at the sizes that it has. */
  private static final double MISSING = 0.4;

  /** False arcs of any bend, for each m², each radian and each unit of curvature, if short. */
  private static final double FALSE_ARCS = 0.003;

  /** Metres of length over which false arcs become e times rarer. */
  private static final double FALSE_LENGTH = 2;

  /** Metres. A wider crater is taken to be misplaced in proportion. */
  private static final double EXACT_UP_TO = 50;

  /** Arcs with lower odds than this are short or mixed with others, and so further off. */
  private static final double FAIR_ODDS = 300;

  /** The most that their error's variance grows by, as a multiple. */
  private static final double POOR = 1;

  /** The variance that even a perfect map and fit leave, in m². */
  private static final double FLOOR = 0.002;

  /** Metres. */
  private static final double SMALLEST_RADIUS = 0.4;

  /** Squared standard deviations by which an arc's bend may differ from the mapped one. */
  private static final double GATE = 16;

  private static final int STEPS = 12;

  /**
   * The matches that an arc's bend allows.
   *
   * @param smallestMapped the radius from which the map has most craters
   */
  static List<CraterAssociation> of(
      FittedArc arc, List<Crater> craters, double mapError, double smallestMapped) {
    if (craters.isEmpty()) {
      return List.of();
    }
    double doubt = oddsAgainst(arc.confidence()) / oddsAgainst(RimTracker.USUAL_CONFIDENCE);
    double otherwise =
        unmapped(arc, smallestMapped) * (1 + oddsAgainst(arc.confidence()))
            + doubt * FALSE_ARCS * Math.exp(-arc.length() / FALSE_LENGTH)
            + 1e-9;
    List<CraterAssociation> matches = new ArrayList<>();
    for (Crater crater : craters) {
      double curvature = 2 / crater.diameter();
      if (Math.abs(curvature - arc.curve().curvature())
          < 4 * Math.sqrt(arc.covariance()[8]) + curvature) {
        of(arc, crater, mapError, otherwise).ifPresent(matches::add);
      }
    }
    return matches;
  }

  private static double oddsAgainst(double confidence) {
    double chance = Math.max(0.02, Math.min(0.97, confidence));
    return (1 - chance) / chance;
  }

  private static Optional<CraterAssociation> of(
      FittedArc arc, Crater crater, double mapError, double otherwise) {
    List<Gaussian2> offsets = new ArrayList<>();
    double[] odds = new double[MapModel.ALL.size()];
    boolean possible = false;
    for (MapModel model : MapModel.ALL) {
      double radius = crater.diameter() / 2 * (1 - model.inset());
      double[] fit = UnevenRim.covariance(arc, radius, model.uneven());
      // The error of the radius becomes one of curvature between the mapped radius and the seen
      // one.
      double seen = Math.max(0.7 / radius, Math.min(1.3 / radius, arc.curve().curvature()));
      double mapSpread = (model.radiusError() + model.radiusShare() * radius) * seen / radius;
      double variance = fit[8] + mapSpread * mapSpread;
      double surprise = 1 / radius - arc.curve().curvature();
      possible |= surprise * surprise < GATE * variance;
      double own = radius * density(surprise, variance) / otherwise;
      double misplaced =
          mapError * model.timesError() * Math.max(1, crater.diameter() / EXACT_UP_TO);
      odds[offsets.size()] = own;
      offsets.add(
          offset(arc.curve(), fit, crater, surprise, variance)
              .widened(
                  (1 + POOR * FAIR_ODDS / (FAIR_ODDS + own)) * (misplaced * misplaced + FLOOR)));
    }
    Gaussian2 last = offsets.get(offsets.size() - 1);
    double widest = 0;
    for (Gaussian2 offset : offsets) {
      widest = Math.max(widest, offset.meanSquare(last.x(), last.y()) / 2);
    }
    return possible
        ? Optional.of(
            new CraterAssociation(
                crater, offsets, odds, new Gaussian2(last.x(), last.y(), widest, 0, widest)))
        : Optional.empty();
  }

  /** How often the unmapped craters of all sizes together give an arc with this bend. */
  private static double unmapped(FittedArc arc, double smallestMapped) {
    double variance = arc.covariance()[8];
    double seen = arc.curve().curvature();
    double least = Math.max(0, seen - 3.5 * Math.sqrt(variance));
    double most = Math.min(1 / SMALLEST_RADIUS, Math.max(0, seen) + 3.5 * Math.sqrt(variance));
    double sum = 0;
    // The law of r⁻³, the r of an arc's turn and the r² of a change to curvature cancel out.
    for (int i = 0; i < STEPS; i++) {
      double curvature = least + (i + 0.5) * (most - least) / STEPS;
      sum += density(curvature - seen, variance) * (curvature * smallestMapped > 1 ? 1 : MISSING);
    }
    return CRATERS * sum * Math.max(0, most - least) / STEPS;
  }

  private static double density(double value, double variance) {
    return Math.exp(-value * value / variance / 2) / Math.sqrt(2 * Math.PI * variance);
  }

  /** Refines the arc with the mapped radius, and compares its centre with the mapped one. */
  private static Gaussian2 offset(
      LocalCircle seen, double[] fit, Crater crater, double surprise, double variance) {
    double gain = surprise / variance;
    LocalCircle curve = seen.changed(gain * fit[2], gain * fit[5], gain * fit[8]);
    double radius = 1 / Math.max(curve.curvature(), 1 / crater.diameter());
    // The shift and the change of radius move the centre along the normal, and the turn sideways.
    double[] inwards = {1, 0, -radius * radius};
    double[] sideways = {0, -radius, 0};
    double in = form(fit, variance, inwards, inwards);
    double both = form(fit, variance, inwards, sideways);
    double side = form(fit, variance, sideways, sideways);
    double nx = curve.normalX();
    double ny = curve.normalY();
    return new Gaussian2(
        crater.centre().x() - curve.x() - radius * nx,
        crater.centre().y() - curve.y() - radius * ny,
        in * nx * nx + 2 * both * nx * ny + side * ny * ny,
        (in - side) * nx * ny + both * (ny * ny - nx * nx),
        in * ny * ny - 2 * both * nx * ny + side * nx * nx);
  }

  /** The covariance of two combinations of the fit's terms, once the mapped radius is known. */
  private static double form(double[] fit, double variance, double[] first, double[] second) {
    double sum = 0;
    double firstBend = 0;
    double secondBend = 0;
    for (int i = 0; i < 3; i++) {
      sum +=
          first[i]
              * (second[0] * fit[3 * i] + second[1] * fit[3 * i + 1] + second[2] * fit[3 * i + 2]);
      firstBend += first[i] * fit[3 * i + 2];
      secondBend += second[i] * fit[3 * i + 2];
    }
    return sum - firstBend * secondBend / variance;
  }
}
