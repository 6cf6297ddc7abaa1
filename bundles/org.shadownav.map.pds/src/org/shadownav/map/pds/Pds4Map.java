package org.shadownav.map.pds;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.shadownav.base.file.Xml;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Crs.Parameter;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.LengthUnit;

/** Where a PDS4 image lies, by its label's Cartography. */
record Pds4Map(Xml map) {
  private static final Map<String, Parameter> PARAMETERS =
      Map.of(
          "latitude_of_projection_origin",
          Parameter.LATITUDE,
          "longitude_of_central_meridian",
          Parameter.LONGITUDE,
          "straight_vertical_longitude_from_pole",
          Parameter.LONGITUDE,
          "standard_parallel_1",
          Parameter.STANDARD_PARALLEL,
          "scale_factor_at_projection_origin",
          Parameter.SCALE,
          "false_easting",
          Parameter.EASTING,
          "false_northing",
          Parameter.NORTHING);

  Crs crs() throws IOException {
    if (map.text("longitude_direction").contains("West")) {
      throw new IOException("its longitudes are west-positive");
    }
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.RADIUS, radius());
    for (Xml polar : map.all("c_axis_radius", "polar_radius")) {
      values.put(Parameter.POLAR_RADIUS, value(polar));
    }
    if (map.find("Planar").isEmpty()) {
      return new Crs(map.text("spheroid_name"), Crs.Method.GEOGRAPHIC, values);
    }
    Xml projection = map.get("Map_Projection");
    for (Xml rotation : projection.all("map_projection_rotation")) {
      if (value(rotation) != 0) {
        throw new UnsupportedFormException("the grid is rotated");
      }
    }
    for (Map.Entry<String, Parameter> parameter : new TreeMap<>(PARAMETERS).entrySet()) {
      for (Xml given : projection.all(parameter.getKey())) {
        values.put(parameter.getValue(), value(given));
      }
    }
    return new Crs(
        map.text("spheroid_name"),
        Crs.Method.named(projection.text("map_projection_name")),
        values);
  }

  private double radius() throws IOException {
    return value(
        map.find("semi_major_radius").isPresent()
            ? map.get("semi_major_radius")
            : map.get("a_axis_radius"));
  }

  /** The label gives the outer corner at the top left, also where rows are stored upwards. */
  StatedBounds.Settled placement(int columns, int rows, boolean upwards) throws IOException {
    boolean planar = map.find("Planar").isPresent();
    double dx = cell(map.get(planar ? "pixel_resolution_x" : "longitude_resolution"), planar);
    double dy = cell(map.get(planar ? "pixel_resolution_y" : "latitude_resolution"), planar);
    double top = value(map.get(planar ? "upperleft_corner_y" : "north_bounding_coordinate"));
    double left = value(map.get(planar ? "upperleft_corner_x" : "west_bounding_coordinate"));
    return new StatedBounds(
            bound("south"),
            bound("north"),
            bound("west"),
            bound("east"),
            StatedBounds.rounding(
                map.text("south_bounding_coordinate"), map.text("north_bounding_coordinate")))
        .settle(
            (x, y) ->
                new GeoTransform(
                    x * left,
                    y * top - (upwards ? rows * dy : 0),
                    dx,
                    upwards ? dy : -dy,
                    columns,
                    rows),
            () -> Optional.of(crs()));
  }

  private double bound(String side) throws IOException {
    Optional<Xml> bound = map.find(side + "_bounding_coordinate");
    return bound.isPresent() && !bound.get().text().isEmpty() ? value(bound.get()) : Double.NaN;
  }

  private double cell(Xml size, boolean planar) throws IOException {
    return Math.abs(value(size))
        * (planar && size.attribute("unit").startsWith("deg") ? Math.toRadians(radius()) : 1);
  }

  /** A length in metres, an angle in degrees, or a plain number. */
  static double value(Xml element) throws IOException {
    String unit = element.attribute("unit").replaceFirst("/.*", "");
    try {
      double number = new BigDecimal(element.text()).doubleValue();
      return switch (unit) {
        case "deg", "byte" -> number;
        case "rad" -> Math.toDegrees(number);
        default -> number * LengthUnit.of(unit).orElse(1);
      };
    } catch (NumberFormatException e) {
      throw new IOException(
          "line "
              + element.line()
              + ": "
              + element.name()
              + " is \""
              + element.text()
              + "\"; expected a number",
          e);
    }
  }
}
