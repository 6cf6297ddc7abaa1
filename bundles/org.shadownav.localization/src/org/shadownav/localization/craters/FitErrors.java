package org.shadownav.localization.craters;

import java.util.List;
import java.util.Map;
import org.shadownav.localization.estimator.Parameter;

/**
 * How much further the fits of arcs and rocks err than their normal equations say. Those take the
 * errors of edges to be independent, and Tukey's weights hide the largest.
 *
 * @param arc the variance of an arc, as a multiple of that from its weighted misfit
 * @param arcDrift the same for the drift that an arc shows, as a multiple of {@code arc}
 * @param pictures the same for the errors that whole pictures show
 * @param arcShift metres by which an arc seems to move as the view of it changes
 * @param rockShift the same for a rock
 */
record FitErrors(double arc, double arcDrift, double pictures, double arcShift, double rockShift) {
  private static final Parameter ARC = new Parameter("arcVariance", 1.8, 1);
  private static final Parameter ARC_DRIFT = new Parameter("arcDriftVariance", 1.8, 1);
  private static final Parameter PICTURES = new Parameter("pictureVariance", 4, 0);
  private static final Parameter ARC_SHIFT = new Parameter("arcShift", 0.01, 0);
  private static final Parameter ROCK_SHIFT = new Parameter("rockShift", 0.035, 0);

  static final List<Parameter> PARAMETERS =
      List.of(ARC, ARC_DRIFT, PICTURES, ARC_SHIFT, ROCK_SHIFT);

  FitErrors(Map<String, Double> trial) {
    this(
        ARC.in(trial),
        ARC_DRIFT.in(trial),
        PICTURES.in(trial),
        ARC_SHIFT.in(trial),
        ROCK_SHIFT.in(trial));
  }
}
