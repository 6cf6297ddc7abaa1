package org.shadownav.raster.source;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.AmbiguityQuestion;
import org.shadownav.raster.RasterFile;

/** The settings that settle what a raster's file leaves open. Every raster map source has them. */
public final class RasterSettings {
  static final String ASK = "ask";
  static final String AUTO = "auto";
  static final String NONE = "none";
  static final String HEIGHTS = "heights";

  /** The {@link #CONTENT} of an orbital picture. */
  static final String PICTURE = "picture";

  static final String VALUES = "values";

  public static final Setting<String> CONTENT =
      Setting.choice("content", "Content", HEIGHTS, List.of(HEIGHTS, PICTURE, VALUES))
          .advice(
              "Values are read with no checks, and no change of unit or datum. So is a picture, but"
                  + " through its colour table.");
  static final Setting<String> HEIGHT_UNIT =
      Setting.choice("heightUnit", "Height unit", ASK, List.of(ASK, "m", "km"))
          .advice("Only for a file that states no unit, and whose heights could be either.");
  static final Setting<String> CRS =
      Setting.text("crs", "Coordinate system", "")
          .advice(
              "Only for a file that names none, or one of the Earth: a code such as IAU_2015:30135,"
                  + " or a PROJ string.");
  static final Setting<Integer> BAND =
      Setting.integer("band", "Band", 0, 0, RasterFile.MOST_BANDS)
          .advice(
              "Which band to read of several, from 1. With 0 it is chosen by its name and its"
                  + " values.");
  static final Setting<Double> SCALE =
      Setting.number("heightScale", "Height scale", 0, 0, 1e6)
          .unit("m")
          .advice(
              "Metres in one count, only for a file that states no scale, offset or unit. LOLA's"
                  + " counts are 0.5 m. With 0 they are metres, or are asked about.");
  static final Setting<Double> OFFSET =
      Setting.number("heightOffset", "Height offset", 0, -2e6, 2e6)
          .unit("m")
          .advice(
              "The height of a count of 0, only for a file that states no scale, offset or unit.");
  static final Setting<String> DATUM =
      Setting.choice("datum", "Datum", "file", List.of("file", "standard"))
          .advice(
              "Heights are above the sphere of the file's coordinate system, or above the standard"
                  + " one of 1737400 m.");
  static final Setting<String> FILLER =
      Setting.text("filler", "Filler", AUTO)
          .advice(
              "A stored number that means unknown though the file does not say so; or auto to look"
                  + " for one, or none.");
  static final Setting<Boolean> CHECK =
      Setting.flag("checkHeights", "Check the heights", true)
          .advice(
              "Refuses a file whose values do not look like heights, such as a hillshade, and a"
                  + " picture whose values do.");

  public static final List<Setting<?>> ALL =
      List.of(HEIGHT_UNIT, CRS, BAND, SCALE, OFFSET, DATUM, FILLER, CHECK, CONTENT);

  /** The groups in which these can be set for one format alone. */
  public static final List<String> FORMATS =
      List.of("map.ascii", "map.gdal", "map.geotiff", "map.isis", "map.pds3", "map.pds4");

  private final Settings values;

  RasterSettings(Settings values) {
    this.values = values;
  }

  /** Whether a value is that of one of them by default. */
  public static boolean isDefault(String key, Object value) {
    return ALL.stream()
        .anyMatch(setting -> setting.key().equals(key) && setting.defaultValue().equals(value));
  }

  <T> T get(Setting<T> setting) {
    return values.get(setting);
  }

  /** The option that gives a setting a value on the command line. */
  String option(Setting<?> setting, String value) {
    return "--set map." + setting.key() + "=" + value;
  }

  /** A complaint in the form that {@link AmbiguityQuestion} reads. */
  IOException question(String cause, Setting<?> setting, String answers) {
    return new IOException(cause + "; say which with " + option(setting, answers));
  }

  /** Every value, the same whether or not the defaults were spelt out. */
  @Override
  public String toString() {
    return ALL.stream()
        .map(setting -> String.valueOf(values.get(setting)))
        .collect(Collectors.joining(" "));
  }
}
