package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.localization.tracking.FittedArc;
import org.shadownav.localization.tracking.Gaussian2;
import org.shadownav.localization.tracking.LocalCircle;

/**
 * What follows if an arc is the rim of a certain mapped crater, under each {@link MapModel}.
 *
 * @param offsets the correction to dead reckoning, with the covariance of the fit and the map
 * @param odds the odds of this against any crater at all, in m²: they are still to be multiplied by
 *     the density with which a hypothesis expects the offset
 * @param outer a distribution that is at least as wide as all the offsets together
 */
record CraterAssociation(Crater crater, List<Gaussian2> offsets, double[] odds, Gaussian2 outer) {
  /** Metres. A wider crater is taken to be misplaced in proportion. */
  private static final double EXACT_UP_TO = 50;

  /** Arcs with lower odds than this are short or mixed with others, and so further off. */
  private static final double FAIR_ODDS = 300;

  /** The most that their error's variance grows by, as a multiple. */
  private static final double POOR = 1;

  /** The variance that even a perfect map and fit leave, in m². */
  private static final double FLOOR = 0.002;

  /** Squared standard deviations by which an arc's bend may differ from the mapped one. */
  private static final double GATE = 16;

  /**
   * Empty if the arc's bend rules the crater out.
   *
   * @param otherwise how often such an arc is seen, times the map's share of the craters
   */
  static Optional<CraterAssociation> of(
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
          Math.max(
              mapError * model.timesError() * Math.max(1, crater.diameter() / EXACT_UP_TO),
              model.placeShare() * crater.diameter());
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

  static double density(double value, double variance) {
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
