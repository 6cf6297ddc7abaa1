package org.shadownav.localization.craters;

import org.jspecify.annotations.Nullable;
import org.shadownav.api.Crater;
import org.shadownav.localization.estimator.Gaussian2;

/**
 * What follows if an arc is the rim of a certain mapped crater.
 *
 * @param likelihood of the arc's bend and turn
 * @param correction to dead reckoning, with the covariance of the fit and the map
 */
record CraterAssociation(double likelihood, Gaussian2 correction) {
  /** Assumed: a crater wider than so many metres is misplaced in proportion. */
  private static final double EXACT_UP_TO = 50;

  /** Assumed: the variance that even a perfect map and fit leave, in m². */
  private static final double FLOOR = 0.002;

  /** Squared standard deviations by which an arc's bend may differ from the mapped one. */
  private static final double GATE = 16;

  /** Null if the arc's bend rules the crater out. */
  static @Nullable CraterAssociation of(
      FittedArc arc, Crater crater, MapModel model, double mapError) {
    double radius = crater.diameter() / 2 * (1 - model.inset());
    double surprise = 1 / radius - arc.curve().curvature();
    if (Math.abs(surprise) > Math.sqrt(GATE * arc.covariance()[8]) + 1 / radius) {
      return null;
    }
    double[] fit =
        model.uneven() > 0 ? UnevenRim.covariance(arc, radius, model.uneven()) : arc.covariance();
    double mapSpread = (model.radiusError() + model.radiusShare() * radius) / (radius * radius);
    double variance = fit[8] + mapSpread * mapSpread;
    double misfit = surprise * surprise / variance;
    if (!(misfit < GATE)) {
      return null;
    }
    double misplaced = mapError * model.timesError() * Math.max(1, crater.diameter() / EXACT_UP_TO);
    return new CraterAssociation(
        radius * Math.exp(-misfit / 2) / Math.sqrt(2 * Math.PI * variance),
        offset(arc.curve(), fit, crater, surprise, variance)
            .widened(misplaced * misplaced + FLOOR));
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
