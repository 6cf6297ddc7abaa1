package org.shadownav.gis;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs.Parameter;

/** Coordinate systems that are given as a code or as a PROJ string. */
final class CrsNames {
  private static final Pattern CODE =
      Pattern.compile("(?i)(IAU[_:/]?2015|IAU[_:/]?2000|IAU|ESRI)[:/]+(?:0/)?(\\d+)$");
  private static final Map<String, String> CODES =
      Map.of(
          "IAU2015:30100 IAU:30100 IAU2000:30100 ESRI:104903", "longlat",
          "IAU2015:30110 IAU:30110 IAU2000:30110 ESRI:103881", "eqc",
          "IAU2015:30115 IAU:30115 IAU2000:30112", "eqc +lon_0=180",
          "IAU2015:30130 IAU:30130 IAU2000:30118 ESRI:103877", "stere +lat_0=90",
          "IAU2015:30135 IAU:30135 IAU2000:30120 ESRI:103878", "stere +lat_0=-90",
          "IAU2015:30165 IAU:30165", "ortho");
  private static final Map<String, Parameter> KEYS =
      Map.ofEntries(
          Map.entry("R", Parameter.RADIUS),
          Map.entry("a", Parameter.RADIUS),
          Map.entry("b", Parameter.POLAR_RADIUS),
          Map.entry("lat_0", Parameter.LATITUDE),
          Map.entry("lon_0", Parameter.LONGITUDE),
          Map.entry("lat_ts", Parameter.STANDARD_PARALLEL),
          Map.entry("k", Parameter.SCALE),
          Map.entry("k_0", Parameter.SCALE),
          Map.entry("x_0", Parameter.EASTING),
          Map.entry("y_0", Parameter.NORTHING));

  private CrsNames() {}

  static Crs parse(String name) throws IOException {
    if (name.contains("+proj=")) {
      return proj(name);
    }
    Matcher code = CODE.matcher(name);
    String key =
        code.find()
            ? code.group(1).replaceAll("[_:/]", "").toUpperCase(Locale.ROOT) + ":" + code.group(2)
            : "";
    if (name.matches("(?is).*(EPSG|CRS:?84).*")) {
      throw new OtherBodyException(
          "the coordinate system " + Text.quote(name) + " is for the Earth, not for the Moon");
    }
    for (Map.Entry<String, String> known : CODES.entrySet()) {
      if (List.of(known.getKey().split(" ")).contains(key)) {
        return proj("+R=1737400 +proj=" + known.getValue());
      }
    }
    throw new IOException(
        "the coordinate system \""
            + name.substring(0, Math.min(80, name.length()))
            + "\" is not one of the Moon's that we know; expected WKT, a PROJ string, or a code"
            + " such as IAU_2015:30135");
  }

  private static Crs proj(String text) throws IOException {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    String method = "";
    for (String word : text.split("\\s+")) {
      String[] parts = (word.replaceFirst("^\\+", "") + "=").split("=", -1);
      if (KEYS.containsKey(parts[0])) {
        values.put(Objects.requireNonNull(KEYS.get(parts[0])), Wkt.number(parts[1]));
      } else if (parts[0].equals("proj")) {
        method = parts[1];
      } else if (!word.matches("\\+(units=m|no_defs|type=crs|wktext|(ellps|datum)=.*)")) {
        throw new UnsupportedFormException("the PROJ parameter " + word + " is not supported");
      }
    }
    return new Crs(text, Crs.Method.named(method), values);
  }
}
