package org.shadownav.localization.craters;

import java.util.List;
import java.util.Map;
import org.shadownav.localization.estimator.Parameter;

/**
 * How much more a detector's edges scatter than stereo alone explains, learnt from the arcs of a
 * drive: one by one, and together in each picture. Both are the same in every direction, and in
 * proportion to the range.
 */
final class EdgeScatter {
  /**
   * The variance of a fit, as a multiple of what its normal equations say. They take the errors of
   * edges to be independent, and Tukey's weights hide the largest.
   */
  private static final Parameter FIT = new Parameter("fitVariance", 3, 1);

  /** The same for the errors that whole pictures show. */
  private static final Parameter PICTURES = new Parameter("pictureVariance", 4, 0);

  static final List<Parameter> PARAMETERS = List.of(FIT, PICTURES);

  /** The number of edges that it remembers, and the most that one arc counts as. */
  private static final double MEMORY = 400;

  private static final double MOST_PER_ARC = 60;

  /** The number of arcs over which the error of whole pictures is averaged. */
  private static final double ARC_MEMORY = 40;

  /**
   * Assumed: that error as a share of the range: before it is measured, and the part that every fit
   * allows for.
   */
  private static final double FIRST_PICTURE_ERROR = 0.02;

  private static final double STEREO_PICTURE_ERROR = 0.009;

  /** Assumed: the greatest scatter, as a share of the range. */
  private static final double MOST = 0.12;

  /** It may fall below 0, so that the noise of its estimates does not add up to a scatter. */
  private double variance;

  private double count = 10;

  private double pictureVariance = FIRST_PICTURE_ERROR * FIRST_PICTURE_ERROR;
  private double arcs = 0.5;
  private final double fitFactor;
  private final double pictureFactor;

  EdgeScatter(Map<String, Double> trial) {
    fitFactor = FIT.in(trial);
    pictureFactor = PICTURES.in(trial);
  }

  /** The variance of a fit, as a multiple of what its weighted misfit says. */
  double fitFactor() {
    return fitFactor;
  }

  /**
   * The variance with which a picture misplaces a whole arc, beyond what stereo explains, in m² for
   * each m² of squared range.
   */
  double pictureVariance() {
    return pictureFactor
        * Math.max(0, pictureVariance - STEREO_PICTURE_ERROR * STEREO_PICTURE_ERROR);
  }

  /** Takes in the variance that the pictures of an arc show, with a weight from 0 to 1. */
  void learnPictures(double shown, double weight) {
    arcs = Math.min(ARC_MEMORY, arcs + weight);
    pictureVariance += (Math.min(MOST * MOST, shown) - pictureVariance) * weight / arcs;
  }

  /** The variance of single edges, in m² for each m² of squared range. */
  double variance() {
    return Math.max(0, variance);
  }

  /** Takes in the variance that so many edges of an arc show. */
  void learn(double shown, int edges) {
    double weight = Math.min(MOST_PER_ARC, edges);
    count = Math.min(MEMORY, count + weight);
    variance = Math.min(MOST * MOST, variance + (shown - variance) * weight / count);
  }
}
