package org.shadownav.raster;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** The units of length that rasters and their labels name. */
public final class LengthUnit {
  private LengthUnit() {}

  /** Metres in the unit that some text names, as in "km" or "Height (metres)"; else empty. */
  public static OptionalDouble in(String text) {
    String key = text.toLowerCase(Locale.ROOT);
    if (key.matches("(?s).*[/*^].*")) {
      return OptionalDouble.empty();
    }
    return Stream.of(key.split("[^a-z]+"))
        .mapToDouble(
            word ->
                switch (word.replaceFirst("met(er|re)s?$", "m")) {
                  case "m" -> 1;
                  case "km", "kilom" -> 1000;
                  case "dm", "decim" -> 0.1;
                  case "cm", "centim" -> 0.01;
                  case "mm", "millim" -> 0.001;
                  case "ft", "foot", "feet" -> 0.3048;
                  default -> 0;
                })
        .filter(metres -> metres > 0)
        .findFirst();
  }

  /** The same for a unit that must be a length, if it is given at all. */
  public static OptionalDouble of(String name) throws IOException {
    if (in(name).isEmpty() && !isBlank(name)) {
      throw new IOException("the unit is " + Text.quote(name) + "; expected metres or kilometres");
    }
    return in(name);
  }

  /** Whether some text says that there is no unit. */
  public static boolean isBlank(String name) {
    return name.strip().matches("(?i)|n/a|none|unk|unknown|dn");
  }
}
