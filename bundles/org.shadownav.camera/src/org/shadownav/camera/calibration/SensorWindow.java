package org.shadownav.camera.calibration;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The part of its sensor that a camera reads out, and its binning, as ROS states them (REP 104).
 * The calibration is that of the whole sensor, and these numbers are its pixels.
 *
 * @param size empty for the whole sensor
 */
record SensorWindow(
    double left, double top, Optional<PictureSize> size, double across, double down) {
  /** From the entries whose names begin with a pattern. A zero stands for the default. */
  static SensorWindow of(CalibrationEntries entries, String prefix) {
    ToDoubleFunction<String> value =
        name -> {
          double number = entries.number(prefix + name.replaceAll("[^a-z]", "")).orElse(0.0);
          Limits.between(number, 0, 100_000, name);
          return number;
        };
    int width = (int) value.applyAsDouble("roi.width");
    int height = (int) value.applyAsDouble("roi.height");
    return new SensorWindow(
        value.applyAsDouble("roi.x_offset"),
        value.applyAsDouble("roi.y_offset"),
        width + height == 0 ? Optional.empty() : Optional.of(new PictureSize(width, height)),
        Math.max(1, value.applyAsDouble("binning_x")),
        Math.max(1, value.applyAsDouble("binning_y")));
  }

  Pinhole applyTo(Pinhole whole) {
    return new Pinhole(
        whole.fx() / across,
        whole.fy() / down,
        (whole.cx() - left - (across - 1) / 2) / across,
        (whole.cy() - top - (down - 1) / 2) / down);
  }

  Optional<PictureSize> applyTo(Optional<PictureSize> whole) {
    return size.or(() -> whole)
        .map(read -> new PictureSize((int) (read.width() / across), (int) (read.height() / down)));
  }
}
