package org.shadownav.camera.tracking;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One way to read the headings or the odometry of a list of frames.
 *
 * @param cause what the list has if it must be read so, with the cure
 * @param miss how far a step, read so, is from the one that was seen
 */
record Reading(String cause, ToDoubleFunction<MeasuredStep> miss) {
  /** Another reading must leave no more than this share of the disagreement. */
  private static final double BETTER = 0.4;

  static double rms(List<MeasuredStep> steps, ToDoubleFunction<MeasuredStep> value) {
    return Math.sqrt(
        steps.stream()
            .mapToDouble(step -> Math.pow(value.applyAsDouble(step), 2))
            .average()
            .orElse(0));
  }

  double missOver(List<MeasuredStep> steps) {
    return rms(steps, miss);
  }

  /**
   * One warning for a disagreement that a whole drive has.
   *
   * @param difference says what differs, with a place for this reading's miss
   */
  Stream<String> faultOfAll(List<MeasuredStep> steps, String difference, String likeliest) {
    return Stream.of(
        steps
            .get(0)
            .fault(
                "from here on, " + difference + " a step. The likeliest cause is %s",
                missOver(steps),
                likeliest));
  }

  /**
   * The cause of another reading that fits far better than this one. Of two that fit about alike,
   * the first is the more usual.
   *
   * @param agreement the miss within which this one stands
   */
  Optional<String> betterOf(List<Reading> others, List<MeasuredStep> steps, double agreement) {
    double given = missOver(steps);
    double best = others.stream().mapToDouble(other -> other.missOver(steps)).min().orElse(given);
    return others.stream()
        .filter(
            other ->
                given > agreement
                    && best < BETTER * given
                    && other.missOver(steps) <= 1.2 * best + agreement / 4)
        .map(Reading::cause)
        .findFirst();
  }
}
