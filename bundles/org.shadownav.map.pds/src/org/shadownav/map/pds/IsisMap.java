package org.shadownav.map.pds;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Crs.Parameter;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.LengthUnit;

/** Where an ISIS cube lies, by its label's Mapping group. */
record IsisMap(Pds3Label map) {
  Crs crs() throws IOException {
    String name = map.text("PROJECTIONNAME");
    Crs.Method method = Crs.Method.named(name);
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    double radius = length("EQUATORIALRADIUS");
    if (method == Crs.Method.EQUIRECTANGULAR) {
      // ISIS projects on to a sphere here, and y is 0 at the equator.
      values.put(
          Parameter.RADIUS,
          map.has("CENTERLATITUDERADIUS") ? length("CENTERLATITUDERADIUS") : radius);
      values.put(
          Parameter.STANDARD_PARALLEL,
          name.startsWith("SIMPLE") ? 0 : map.number("CENTERLATITUDE", 0));
    } else {
      values.put(Parameter.RADIUS, radius);
      values.put(Parameter.POLAR_RADIUS, map.has("POLARRADIUS") ? length("POLARRADIUS") : radius);
      values.put(Parameter.LATITUDE, map.number("CENTERLATITUDE"));
      values.put(Parameter.SCALE, map.number("SCALEFACTOR", 1));
    }
    values.put(
        Parameter.LONGITUDE,
        (map.text("LONGITUDEDIRECTION").equals("POSITIVEWEST") ? -1 : 1)
            * map.number("CENTERLONGITUDE"));
    return new Crs(map.text("TARGETNAME"), method, values);
  }

  /** The label gives the outer corner of the first cell. */
  GeoTransform placement(int columns, int rows) throws IOException {
    if (map.number("ROTATION", 0) != 0) {
      throw new IOException("the map is rotated; project it again with map2map and no rotation");
    }
    double cell = length("PIXELRESOLUTION");
    if (!(cell > 0)) {
      throw new IOException("PixelResolution is " + cell + "; expected more than 0");
    }
    return new GeoTransform(
        length("UPPERLEFTCORNERX"), length("UPPERLEFTCORNERY"), cell, -cell, columns, rows);
  }

  private double length(String key) throws IOException {
    return map.number(key) * LengthUnit.of(map.unit(key).replaceFirst("/.*", "")).orElse(1);
  }
}
