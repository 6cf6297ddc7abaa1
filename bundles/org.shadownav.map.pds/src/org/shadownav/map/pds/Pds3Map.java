package org.shadownav.map.pds;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Crs.Parameter;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.LengthUnit;

/** Where a PDS3 image lies, by its IMAGE_MAP_PROJECTION. */
record Pds3Map(Pds3Label map) {
  Crs crs(String target) throws IOException {
    if (map.number("MAP_PROJECTION_ROTATION", 0) != 0) {
      throw new UnsupportedFormException("the grid is rotated");
    }
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.RADIUS, radius("A_AXIS_RADIUS"));
    values.put(
        Parameter.POLAR_RADIUS,
        radius(map.has("C_AXIS_RADIUS") ? "C_AXIS_RADIUS" : "A_AXIS_RADIUS"));
    values.put(Parameter.LONGITUDE, eastwards() * degrees("CENTER_LONGITUDE"));
    // In PDS3, an equirectangular map is true at its centre's latitude, but y is 0 at the equator.
    values.put(
        isCylindrical() ? Parameter.STANDARD_PARALLEL : Parameter.LATITUDE,
        isCylindrical() ? parallel() : degrees("CENTER_LATITUDE"));
    return new Crs(target, method(), values);
  }

  private Crs.Method method() throws IOException {
    return Crs.Method.named(map.text("MAP_PROJECTION_TYPE"));
  }

  private boolean isCylindrical() throws IOException {
    return method() == Crs.Method.EQUIRECTANGULAR;
  }

  private double parallel() throws IOException {
    return map.text("MAP_PROJECTION_TYPE").startsWith("SIMPLE") ? 0 : degrees("CENTER_LATITUDE");
  }

  private double degrees(String key) throws IOException {
    return map.unit(key).startsWith("rad") ? Math.toDegrees(map.number(key)) : map.number(key);
  }

  private double eastwards() {
    return map.text("POSITIVE_LONGITUDE_DIRECTION").equals("WEST") ? -1 : 1;
  }

  /** Kilometres unless it says otherwise, or can only be metres. */
  private double radius(String key) throws IOException {
    return map.number(key) * LengthUnit.of(map.unit(key)).orElse(map.number(key) > 1e5 ? 1 : 1000);
  }

  /** The offsets count cells from the centre of the first one to the projection's origin. */
  StatedBounds.Settled placement(int columns, int rows) throws IOException {
    double cell = cell();
    double across = map.number("SAMPLE_PROJECTION_OFFSET");
    double down = map.number("LINE_PROJECTION_OFFSET");
    double north = map.number("MAXIMUM_LATITUDE", Double.NaN);
    StatedBounds.Settled settled =
        new StatedBounds(
                map.number("MINIMUM_LATITUDE", Double.NaN),
                north,
                eastwards() * map.number("WESTERNMOST_LONGITUDE", Double.NaN),
                eastwards() * map.number("EASTERNMOST_LONGITUDE", Double.NaN),
                StatedBounds.rounding(map.text("MINIMUM_LATITUDE"), map.text("MAXIMUM_LATITUDE")))
            .settle(
                (x, y) ->
                    new GeoTransform(
                        -(x * across + 0.5) * cell,
                        (y * down + 0.5) * cell,
                        cell,
                        -cell,
                        columns,
                        rows),
                () -> Optional.of(crs("")));
    if (settled.miss() > 0 && isCylindrical()) {
      throw new IOException(
          "the label's projection offsets and its bounds put the image "
              + Math.round(settled.miss())
              + " m apart");
    }
    return settled;
  }

  /** Metres. Cylindrical maps have an exact number of cells to the degree, and a rounded scale. */
  private double cell() throws IOException {
    double byDegree =
        Math.toRadians(radius("A_AXIS_RADIUS")) / map.number("MAP_RESOLUTION", Double.NaN);
    if (!map.has("MAP_SCALE") && isCylindrical()) {
      return byDegree;
    }
    String unit = map.unit("MAP_SCALE").replaceFirst("/.*", "");
    double scale = map.number("MAP_SCALE");
    double cell =
        scale * LengthUnit.of(unit).orElse(Math.abs(scale / byDegree - 1) < 0.5 ? 1 : 1000);
    if (!(cell > 0)) {
      throw new IOException("MAP_SCALE is " + scale + "; expected more than 0");
    }
    double rounding = cell / scale * new BigDecimal(map.text("MAP_SCALE")).ulp().doubleValue();
    return isCylindrical()
            && map.number("MAP_RESOLUTION", 0.5) % 1 == 0
            && Math.abs(cell - byDegree) < Math.min(rounding, cell / 1000)
        ? byDegree
        : cell;
  }
}
