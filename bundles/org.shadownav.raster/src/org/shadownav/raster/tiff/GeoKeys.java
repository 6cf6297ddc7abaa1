package org.shadownav.raster.tiff;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Crs.Parameter;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.GeoTransform;

/** Where a GeoTIFF lies on the Moon. Projections are told by their parameters, not their names. */
final class GeoKeys {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int TRANSFORMATION_TAG = 34264;
  private static final int DIRECTORY_TAG = 34735;
  private static final int NUMBERS_TAG = 34736;
  private static final int TEXTS_TAG = 34737;

  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CODE = 2048;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTED_CODE = 3072;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_UNIT = 4099;

  private static final int GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int METRE = 9001;
  private static final int FOOT = 9002;
  private static final int SURVEY_FOOT = 9003;
  private static final int KILOMETRE = 9036;
  private static final int DEGREE = 9102;
  private static final int USER_DEFINED = 32767;
  private static final String ESRI_TEXT = "ESRI PE String = ";

  /** The keys that may hold each parameter; the first that a file has is taken. */
  private static final Map<Parameter, List<Integer>> PARAMETERS =
      Map.of(
          Parameter.RADIUS,
          List.of(SEMI_MAJOR_AXIS),
          Parameter.POLAR_RADIUS,
          List.of(2058),
          Parameter.PRIME_MERIDIAN,
          List.of(2061),
          Parameter.STANDARD_PARALLEL,
          List.of(3078),
          Parameter.LATITUDE,
          List.of(3081, 3085, 3089),
          Parameter.LONGITUDE,
          List.of(3095, 3080, 3084, 3088),
          Parameter.EASTING,
          List.of(3082, 3090, 3086),
          Parameter.NORTHING,
          List.of(3083, 3091, 3087),
          Parameter.SCALE,
          List.of(3092, 3093));

  private static final Map<Integer, Crs.Method> METHODS =
      Map.of(
          14,
          Crs.Method.STEREOGRAPHIC,
          15,
          Crs.Method.POLAR_STEREOGRAPHIC,
          16,
          Crs.Method.STEREOGRAPHIC,
          17,
          Crs.Method.EQUIRECTANGULAR,
          21,
          Crs.Method.ORTHOGRAPHIC);

  /** Metres in the units of length, by their EPSG codes. */
  private static final Map<Integer, Double> LENGTHS =
      Map.of(METRE, 1.0, FOOT, 0.3048, KILOMETRE, 1000.0);

  private final TiffDirectory tags;
  private final Map<Integer, Double> keys = new HashMap<>();

  GeoKeys(TiffDirectory tags) throws IOException {
    this.tags = tags;
    double[] directory = tags.numbers(DIRECTORY_TAG);
    double[] numbers = tags.numbers(NUMBERS_TAG);
    for (int i = 4; i + 3 < directory.length; i += 4) {
      int value = (int) directory[i + 3];
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], (double) value);
      } else if (directory[i + 1] == NUMBERS_TAG && value >= 0 && value < numbers.length) {
        keys.put((int) directory[i], numbers[value]);
      }
    }
  }

  /** Empty if the tags do not say where the cells lie. */
  Optional<GeoTransform> placement(int columns, int rows) throws IOException {
    double[] scale = tags.numbers(PIXEL_SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    double[] matrix = tags.numbers(TRANSFORMATION_TAG);
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
      scale = new double[] {matrix[0], -matrix[5]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
    } else if (matrix.length > 0) {
      throw new UnsupportedFormException("the grid is rotated");
    } else if (scale.length > 1 && scale[1] < 0) {
      throw new IOException(
          "its pixel scale in y is negative, which some tools read as rows upwards and others as"
              + " downwards");
    }
    if (scale.length < 2 && tie.length > 6) {
      throw new UnsupportedFormException("it is placed by ground control points");
    }
    if (scale.length < 2 || tie.length != 6) {
      return Optional.empty();
    }
    double toCorner = code(RASTER_TYPE, 1) == PIXEL_IS_POINT ? 0.5 : 0;
    return Optional.of(
        new GeoTransform(
            tie[3] - (tie[0] + toCorner) * scale[0],
            tie[4] + (tie[1] + toCorner) * scale[1],
            scale[0],
            -scale[1],
            columns,
            rows));
  }

  /** A band that has no scale of its own takes the Z terms of the pixel scale and the tie point. */
  BandMetadata withZScale(BandMetadata band) throws IOException {
    double[] scale = tags.numbers(PIXEL_SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    return scale.length < 3
            || scale[2] == 0
            || tie.length != 6
            || band.scale() != 1
            || band.offset() != 0
        ? band
        : band.scaled(scale[2], tie[5] - tie[2] * scale[2]);
  }

  /** The heights' unit, if a vertical coordinate system gives one; else empty. */
  String verticalUnit() {
    int code = code(VERTICAL_UNIT, USER_DEFINED);
    return switch (code) {
      case METRE -> "m";
      case FOOT, SURVEY_FOOT -> "ft";
      case KILOMETRE -> "km";
      case USER_DEFINED -> "";
      default -> "EPSG code " + code;
    };
  }

  Optional<Crs> crs() throws IOException {
    String texts = tags.text(TEXTS_TAG);
    if (!keys.containsKey(METHOD) && texts.contains(ESRI_TEXT)) {
      return Optional.of(
          Crs.parse(
              texts.substring(texts.indexOf(ESRI_TEXT) + ESRI_TEXT.length()).split("\\|", -1)[0]));
    }
    if (Stream.of(GEOGRAPHIC_CODE, PROJECTED_CODE, SEMI_MAJOR_AXIS, METHOD)
        .noneMatch(keys::containsKey)) {
      return Optional.empty();
    }
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    PARAMETERS.forEach(
        (parameter, ids) ->
            ids.stream()
                .filter(keys::containsKey)
                .findFirst()
                .ifPresent(id -> values.put(parameter, keys.getOrDefault(id, 0.0))));
    double flattening = keys.getOrDefault(INVERSE_FLATTENING, 0.0);
    if (flattening != 0) {
      values.put(
          Parameter.POLAR_RADIUS,
          values.getOrDefault(Parameter.RADIUS, 0.0) * (1 - 1 / flattening));
    }
    String name = texts.split("\\|", -1)[0];
    // The body is checked first: a DEM of the Earth is not helped by another projection.
    Crs geographic =
        new Crs(
            name,
            Crs.Method.GEOGRAPHIC,
            Map.of(
                Parameter.RADIUS,
                values.getOrDefault(Parameter.RADIUS, 0.0),
                Parameter.PRIME_MERIDIAN,
                values.getOrDefault(Parameter.PRIME_MERIDIAN, 0.0)));
    if (!List.of(DEGREE, 9122, USER_DEFINED).contains(code(ANGULAR_UNIT, DEGREE))) {
      throw new UnsupportedFormException("its angles are not in degrees");
    }
    if (code(MODEL, 1) == GEOGRAPHIC) {
      return Optional.of(geographic);
    }
    values.put(
        Parameter.UNIT,
        keys.containsKey(LINEAR_UNIT_SIZE)
            ? keys.getOrDefault(LINEAR_UNIT_SIZE, 1.0)
            : length(LINEAR_UNIT));
    if (!METHODS.containsKey(code(METHOD, 0))) {
      throw new UnsupportedFormException(
          "the projection is not stereographic, equirectangular, geographic or orthographic");
    }
    return Optional.of(new Crs(name, Objects.requireNonNull(METHODS.get(code(METHOD, 0))), values));
  }

  private double length(int key) throws IOException {
    if (!LENGTHS.containsKey(code(key, METRE))) {
      throw new UnsupportedFormException(
          "its unit of length has the code "
              + code(key, METRE)
              + ", which is neither metres nor kilometres");
    }
    return LENGTHS.getOrDefault(code(key, METRE), 1.0);
  }

  private int code(int key, int fallback) {
    return keys.getOrDefault(key, (double) fallback).intValue();
  }
}
