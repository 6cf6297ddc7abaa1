package org.shadownav.camera.tracking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Holds the stated headings against the turns that the pictures show. */
final class HeadingCheck {
  /** Degrees (rms) in a step within which they agree, and from which they plainly do not. */
  private static final double ALIGNED = 0.7;

  private static final double AT_ODDS = 2.5;

  /** Degrees in one step by which no sensor of heading errs. */
  private static final double ASTRAY = 10;

  private static final int LEAST_STEPS = 4;

  private static final DoubleUnaryOperator STATED = DoubleUnaryOperator.identity();

  private static final List<Map.Entry<String, DoubleUnaryOperator>> CONVENTIONS =
      List.of(
          Map.entry(
              "headings that count anticlockwise; expected degrees clockwise from the map's +y"
                  + " axis",
              heading -> -heading),
          Map.entry("headings in radians; if so, name the column heading_rad", Math::toDegrees),
          Map.entry(
              "headings in radians that count anticlockwise, as a yaw does; expected degrees"
                  + " clockwise from the map's +y axis",
              heading -> -Math.toDegrees(heading)));

  private HeadingCheck() {}

  /** The turn between two rows as stated, and then as each other convention would give it. */
  static double[] turns(FrameList.Entry from, FrameList.Entry to) {
    return Stream.concat(Stream.of(STATED), CONVENTIONS.stream().map(Map.Entry::getValue))
        .mapToDouble(read -> MeasuredStep.turn(from, to, read))
        .toArray();
  }

  private static Reading reading(String cause, DoubleUnaryOperator read) {
    return new Reading(
        cause, step -> Math.abs(Math.IEEEremainder(step.turn(read) - step.seen().turn(), 360)));
  }

  static Stream<String> faults(List<MeasuredStep> steps) {
    Reading stated = reading("", STATED);
    List<MeasuredStep> astray =
        steps.stream().filter(step -> stated.miss().applyAsDouble(step) > ASTRAY).toList();
    List<Reading> others =
        CONVENTIONS.stream().map(other -> reading(other.getKey(), other.getValue())).toList();
    return stated
        .betterOf(others, steps, ALIGNED)
        .or(
            () ->
                Optional.of("a sensor that is stuck or late, or headings in another unit")
                    .filter(
                        any ->
                            astray.isEmpty()
                                && steps.size() >= LEAST_STEPS
                                && stated.missOver(steps) > AT_ODDS))
        .map(
            cause ->
                stated.faultOfAll(
                    steps, "the turns differ from those that the pictures show by %.1f°", cause))
        .orElseGet(
            () ->
                astray.stream()
                    .map(
                        step ->
                            step.fault(
                                "it turns by %.0f°, but the pictures show %.0f°; check its heading",
                                step.turn(STATED), step.seen().turn())));
  }
}
