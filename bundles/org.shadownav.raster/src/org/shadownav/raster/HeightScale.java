package org.shadownav.raster;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalDouble;
import org.shadownav.api.Place;

/**
 * Turns stored numbers into metres above the sphere.
 *
 * @param unit metres in the unit of {@code stored * scale + offset}, if the file states one
 * @param noData stored numbers that stand for an unknown height
 */
public record HeightScale(double scale, double offset, OptionalDouble unit, double... noData) {
  /** Metres. The Moon's relief is within 11 km of the sphere, so anything past this is a filler. */
  private static final double GREATEST_RELIEF = 20_000;

  /** Metres: a filler that files often do not declare, and lower than any ground on the Moon. */
  private static final double USUAL_FILLER = -9999;

  /** Metres in a unit of length that a file names; empty if it names none. */
  public static OptionalDouble unit(String name) throws IOException {
    String key = name.strip().toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "m");
    return switch (key) {
      case "", "n/a", "none", "unk", "unknown", "dn" -> OptionalDouble.empty();
      case "m" -> OptionalDouble.of(1);
      case "km", "kilom" -> OptionalDouble.of(1000);
      case "cm", "centim" -> OptionalDouble.of(0.01);
      case "mm", "millim" -> OptionalDouble.of(0.001);
      default ->
          throw new IOException("the unit is \"" + name + "\"; expected metres or kilometres");
    };
  }

  HeightScale inKilometres() {
    return new HeightScale(scale, offset, OptionalDouble.of(1000), noData);
  }

  /** The height for a stored number, which may be a radius; NaN where it is unknown. */
  public float height(double stored) {
    for (double filler : noData) {
      if (stored == filler) {
        return Float.NaN;
      }
    }
    double metres = (stored * scale + offset) * unit.orElse(1);
    // The radius goes before the number is narrowed: a float holds 1737400 only to 0.125 m.
    double height = metres > Place.MOON_RADIUS / 2 ? metres - Place.MOON_RADIUS : metres;
    return stored == Short.MIN_VALUE
            || height == USUAL_FILLER
            || !(Math.abs(height) < GREATEST_RELIEF)
        ? Float.NaN
        : (float) height;
  }
}
