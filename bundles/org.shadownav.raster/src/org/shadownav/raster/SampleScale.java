package org.shadownav.raster;

import java.util.OptionalDouble;
import org.shadownav.api.Place;

/**
 * Turns stored numbers into a picture's values, or into metres above the sphere.
 *
 * @param datum for heights: metres from our sphere up to the one that they are measured from
 * @param least any stored number below this stands for an unknown value
 * @param noData other stored numbers that stand for one
 */
public record SampleScale(
    double scale, double offset, OptionalDouble datum, double least, double... noData) {
  /** Gives 0 for a cell of a mask that is there, and NaN for one that is masked. */
  public static final SampleScale MASK = new SampleScale(0, 0, OptionalDouble.empty(), 0, 0);

  /** Metres. The Moon's relief is within 11 km of the sphere, so anything past this is a filler. */
  private static final double GREATEST_HEIGHT = 20_000;

  /** Metres: a filler that files often do not declare, and lower than any ground on the Moon. */
  private static final double USUAL_FILLER = -9999;

  /** Fillers among floats, and the special pixels of ISIS, are near the limits of the type. */
  private static final double GREATEST_VALUE = 1e30;

  /** The value of a stored number; NaN where it is unknown. A radius becomes a height. */
  public float value(double stored) {
    for (double filler : noData) {
      if (stored == filler) {
        return Float.NaN;
      }
    }
    double value = stored * scale + offset;
    if (stored < least || !(Math.abs(value) < GREATEST_VALUE)) {
      return Float.NaN;
    }
    if (datum.isEmpty()) {
      return (float) value;
    }
    // The radius goes before the number is narrowed: a float holds 1737400 only to 0.125 m.
    double height =
        value > Place.MOON_RADIUS / 2 ? value - Place.MOON_RADIUS : value + datum.getAsDouble();
    return stored == Short.MIN_VALUE
            || Math.min(value, height) <= USUAL_FILLER
            || height >= GREATEST_HEIGHT
        ? Float.NaN
        : (float) height;
  }
}
