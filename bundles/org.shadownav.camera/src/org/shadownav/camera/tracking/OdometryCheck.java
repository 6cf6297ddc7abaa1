package org.shadownav.camera.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.Percentiles;

/**
 * Holds the stated odometry against the steps that the pictures show. Slip is no fault: wheels that
 * state more than the rover drove fit no other reading.
 */
final class OdometryCheck {
  /** Metres (rms) within which they agree. */
  static final double NEAR = 0.08;

  /**
   * The share of a step within which another reading must fit, or any small unit would explain
   * wheels that spin.
   */
  private static final double FITS = 0.3;

  /** The same for feet, which wheels that slip by two thirds resemble. */
  private static final double FITS_FEET = 0.08;

  /** Degrees between a stated step and the one that is seen, which sideways slip does not reach. */
  private static final double ASKEW = 25;

  /** No wheels state so many times both the step that is seen and their usual one. */
  private static final double WILD = 20;

  private final List<FrameList.Entry> entries;
  private final List<MeasuredStep> steps;

  /** Of the steps for which all odometry is stated. */
  OdometryCheck(List<FrameList.Entry> entries, List<MeasuredStep> measured) {
    this.entries = entries;
    steps =
        measured.stream()
            .filter(
                step ->
                    entries.subList(step.from() + 1, step.to() + 1).stream()
                        .allMatch(entry -> entry.odometry().isPresent()))
            .toList();
  }

  /** The other readings that fit by themselves. */
  private List<Reading> others() {
    List<Reading> others = new ArrayList<>();
    consider(
        others,
        "odometry in millimetres; if so, name the columns forward_mm and left_mm",
        row -> times(row, 1e-3, 1e-3),
        FITS);
    consider(
        others,
        "odometry in centimetres; if so, name the columns forward_cm and left_cm",
        row -> times(row, 1e-2, 1e-2),
        FITS);
    consider(
        others,
        "odometry in kilometres; if so, name the columns forward_km and left_km",
        row -> times(row, 1e3, 1e3),
        FITS);
    consider(
        others, "odometry in feet; expected metres", row -> times(row, 0.3048, 0.3048), FITS_FEET);
    consider(
        others,
        "odometry as a running total; expected the step since the row before",
        this::difference,
        FITS);
    consider(
        others,
        "positions in place of steps; expected the step since the row before, along the rover's"
            + " axes",
        row -> new Offset(difference(row).length(), 0),
        FITS);
    consider(
        others,
        "that forward and left are exchanged",
        row -> new Offset(odometry(row).left(), odometry(row).forward()),
        FITS);
    consider(
        others,
        "steps along the map's x and y; expected metres forward and to the left",
        row -> Offset.of(odometry(row).forward(), odometry(row).left(), entries.get(row).heading()),
        FITS);
    consider(
        others,
        "that forward has the wrong sign, or the rows are in reverse",
        row -> times(row, -1, 1),
        FITS);
    consider(others, "that left counts to the right", row -> times(row, 1, -1), FITS);
    consider(
        others,
        "that each row has the step to the next; expected the step since the row before",
        row -> odometry(row - 1),
        FITS);
    return others;
  }

  private void consider(List<Reading> others, String cause, IntFunction<Offset> read, double fit) {
    Reading other = reading(cause, read);
    if (other.missOver(steps) < fit * Reading.rms(steps, MeasuredStep::length)) {
      others.add(other);
    }
  }

  private static Reading reading(String cause, IntFunction<Offset> read) {
    return new Reading(
        cause,
        step -> {
          Offset stated = step.stated(read);
          return Math.hypot(
              stated.forward() - step.seen().step().forward(),
              stated.left() - step.seen().step().left());
        });
  }

  /** The share of the stated odometry that the pictures do not show; empty with none to compare. */
  OptionalDouble slip() {
    double stated = steps.stream().mapToDouble(this::statedLength).sum();
    return stated > 1
        ? OptionalDouble.of(1 - steps.stream().mapToDouble(MeasuredStep::length).sum() / stated)
        : OptionalDouble.empty();
  }

  Stream<String> faults() {
    Reading stated = reading("", this::odometry);
    return stated
        .betterOf(others(), steps, NEAR)
        .or(this::otherCauseOfAll)
        .map(
            cause ->
                stated.faultOfAll(
                    steps,
                    "the odometry differs from the motion that the pictures show by %.2f m",
                    cause))
        .orElseGet(this::ofSingleSteps);
  }

  /** For a disagreement that the whole drive has, and that no reading mends. */
  private Optional<String> otherCauseOfAll() {
    List<MeasuredStep> moving = steps.stream().filter(step -> step.length() > 2 * NEAR).toList();
    if (Reading.rms(steps, MeasuredStep::length) > 2 * NEAR
        && steps.stream().allMatch(step -> statedLength(step) > 8 * step.length())) {
      return Optional.of("another unit than metres");
    }
    if (moving.size() > 2 && moving.stream().allMatch(this::isTooShort)) {
      return Optional.of("odometry at too small a scale, or a column that is not filled");
    }
    return Optional.of(
            "odometry along other axes than forward and left, or cameras that do not look ahead")
        .filter(
            any ->
                moving.size() > 1
                    && 2 * moving.stream().filter(step -> angle(step) > ASKEW).count()
                        > moving.size());
  }

  /** Steps that slip cannot explain. */
  private Stream<String> ofSingleSteps() {
    double usual = steps.isEmpty() ? 0 : Percentiles.of(steps, this::statedLength).median();
    return steps.stream()
        .flatMap(
            step -> {
              boolean wrong =
                  angle(step) > 90
                      || statedLength(step) > WILD * Math.max(usual, Math.max(step.length(), NEAR));
              return !wrong && !isTooShort(step)
                  ? Stream.of()
                  : Stream.of(
                      step.fault(
                          "it states a step of %.2f m, but the pictures show %.2f m%s. The"
                              + " likeliest cause is %s",
                          statedLength(step),
                          step.length(),
                          angle(step) > 90 ? " the other way" : "",
                          wrong
                              ? "a wrong value in that row"
                              : "a missing row, or a rover that slid"));
            });
  }

  private boolean isTooShort(MeasuredStep step) {
    return step.length() > 1.35 * statedLength(step) + 2 * NEAR;
  }

  /** Degrees between a stated step and the one that was seen; 0 if either is too short to tell. */
  private double angle(MeasuredStep step) {
    Offset stated = step.stated(this::odometry);
    Offset seen = step.seen().step();
    double turn =
        Math.atan2(seen.left(), seen.forward()) - Math.atan2(stated.left(), stated.forward());
    return Math.min(seen.length(), stated.length()) > 3 * NEAR
        ? Math.abs(Math.IEEEremainder(Math.toDegrees(turn), 360))
        : 0;
  }

  private double statedLength(MeasuredStep step) {
    return step.stated(this::odometry).length();
  }

  private Offset odometry(int row) {
    return entries.get(row).odometry().orElse(new Offset(0, 0));
  }

  private Offset times(int row, double forward, double left) {
    return new Offset(forward * odometry(row).forward(), left * odometry(row).left());
  }

  private Offset difference(int row) {
    return new Offset(
        odometry(row).forward() - odometry(row - 1).forward(),
        odometry(row).left() - odometry(row - 1).left());
  }
}
