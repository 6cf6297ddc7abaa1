package org.shadownav.camera.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.api.Offset;
import org.shadownav.base.text.Text;

/**
 * Holds the motion that a list of frames states against the motion that its pictures show. A fault
 * is named where another reading of the list fits the pictures far better, or none can.
 */
final class MotionCheck {
  private static final int MOST_ROWS_NAMED = 3;
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,19})\\D*$");

  private final List<FrameList.Entry> entries;
  private final List<MeasuredStep> measured = new ArrayList<>();
  private final List<String> unordered = new ArrayList<>();
  private final List<String> repeats = new ArrayList<>();

  MotionCheck(List<FrameList.Entry> entries) {
    this.entries = entries;
  }

  /** Takes the motion between two rows that have pictures, or none if it could not be measured. */
  void add(int from, int to, Optional<VisualOdometry.Motion> seen) {
    FrameList.Entry entry = entries.get(to);
    if (unordered.isEmpty()
        && number(to) < number(from)
        && seen.filter(motion -> motion.step().forward() > -OdometryCheck.NEAR).isEmpty()) {
      unordered.add(
          entry.place()
              + ": its pictures do not follow from those before, and have a lower number. The"
              + " likeliest cause is rows out of order, as when they are sorted as text; sort them,"
              + " or add a column time");
    }
    double stated = entry.odometry().map(Offset::length).orElse(0.0);
    if (!entries.get(from).pictures().equals(entry.pictures())) {
      seen.ifPresent(motion -> measured.add(new MeasuredStep(entries, from, to, motion)));
    } else if (stated > OdometryCheck.NEAR) {
      repeats.add(
          Text.format(
              "%s: it states a step of %.2f m, but has the pictures of the row before. The"
                  + " likeliest cause is a row written twice",
              entry.place(), stated));
    }
  }

  private double number(int row) {
    Matcher digits =
        LAST_NUMBER.matcher(
            String.valueOf(entries.get(row).pictures().orElseThrow().left().getFileName())
                .replaceFirst("\\.[^.]*$", ""));
    return digits.find() ? Double.parseDouble(digits.group(1)) : Double.NaN;
  }

  /** See {@link OdometryCheck#slip}. */
  OptionalDouble slip() {
    return new OdometryCheck(entries, measured).slip();
  }

  /** Warnings, each of which begins with its place. */
  List<String> faults() {
    return Stream.of(
            unordered.stream(),
            repeats.stream(),
            HeadingCheck.faults(measured),
            new OdometryCheck(entries, measured).faults())
        .flatMap(faults -> faults.limit(MOST_ROWS_NAMED))
        .toList();
  }
}
