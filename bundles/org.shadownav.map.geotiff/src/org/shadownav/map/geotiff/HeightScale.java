package org.shadownav.map.geotiff;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.api.Place;

/**
 * Turns stored numbers into metres above the sphere, by GDAL's scale, offset, unit and no-data
 * tags.
 */
record HeightScale(double scale, double offset, double metresPerUnit, double noData) {
  private static final int METADATA_TAG = 42112;
  private static final int NO_DATA_TAG = 42113;

  /** Metres. The Moon's relief is within 11 km of the sphere, so anything past this is a filler. */
  private static final double GREATEST_RELIEF = 20_000;

  static HeightScale of(Tags tags, SampleType type) throws IOException {
    String metadata = tags.text(METADATA_TAG);
    String unit = item(metadata, "unittype", "m").toLowerCase(Locale.ROOT);
    if (!unit.matches("k?m|(kilo)?met(er|re)s?")) {
      throw new IOException("the heights' unit is \"" + unit + "\"; expected metres or kilometres");
    }
    String noData = tags.text(NO_DATA_TAG);
    try {
      return new HeightScale(
          Double.parseDouble(item(metadata, "scale", "1")),
          Double.parseDouble(item(metadata, "offset", "0")),
          unit.startsWith("k") ? 1000 : 1,
          noData.matches("(?i)|[-+]?(nan|inf).*")
              ? Double.NaN
              : type.narrow(Double.parseDouble(noData)));
    } catch (NumberFormatException e) {
      throw new IOException("the scale, offset or no-data value is not a number", e);
    }
  }

  private static String item(String metadata, String role, String fallback) {
    Matcher item =
        Pattern.compile("<Item(?=[^>]* sample=\"0\")(?=[^>]* role=\"" + role + "\")[^>]*>([^<]+)<")
            .matcher(metadata);
    return item.find() ? item.group(1).strip() : fallback;
  }

  /** The height for a stored number, which may be a radius; NaN where it is unknown. */
  float height(double stored) {
    double metres = (stored * scale + offset) * metresPerUnit;
    // The radius goes before the number is narrowed: a float holds 1737400 only to 0.125 m.
    double height = metres > Place.MOON_RADIUS / 2 ? metres - Place.MOON_RADIUS : metres;
    return stored == noData || !(Math.abs(height) < GREATEST_RELIEF) ? Float.NaN : (float) height;
  }
}
