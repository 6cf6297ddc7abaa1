package org.shadownav.map.geotiff;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/** Where a GeoTIFF lies on the Moon. Projections are told by their parameters, not their names. */
final class GeoKeys {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int TRANSFORMATION_TAG = 34264;
  private static final int DIRECTORY_TAG = 34735;
  private static final int NUMBERS_TAG = 34736;
  private static final int TEXTS_TAG = 34737;

  private static final int RASTER_TYPE = 1025;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int STANDARD_PARALLEL = 3078;
  private static final int ORIGIN_LONGITUDE = 3080;
  private static final int ORIGIN_LATITUDE = 3081;
  private static final int FALSE_EASTING = 3082;
  private static final int FALSE_NORTHING = 3083;
  private static final int CENTRE_LONGITUDE = 3088;
  private static final int CENTRE_LATITUDE = 3089;
  private static final int SCALE = 3092;
  private static final int POLE_LONGITUDE = 3095;

  private static final int PIXEL_IS_POINT = 2;
  private static final int STEREOGRAPHIC = 14;
  private static final int POLAR_STEREOGRAPHIC = 15;
  private static final int ORTHOGRAPHIC = 21;
  private static final int METRE = 9001;

  private final Tags tags;
  private final Map<Integer, Double> keys = new HashMap<>();

  GeoKeys(Tags tags) throws IOException {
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

  Grid grid() throws IOException {
    double[] scale = tags.numbers(PIXEL_SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    double[] matrix = tags.numbers(TRANSFORMATION_TAG);
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
      scale = new double[] {matrix[0], -matrix[5]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
    } else if (matrix.length > 0) {
      throw unsupported("the grid is rotated");
    }
    if (scale.length < 2 || tie.length != 6) {
      throw new IOException("the file has no georeferencing, so its place on the Moon is unknown");
    }
    if (scale[0] < 0 || scale[1] < 0) {
      throw unsupported("its rows or columns are stored in reverse");
    }
    double toCorner = number(1, RASTER_TYPE) == PIXEL_IS_POINT ? 0.5 : 0;
    MapPoint topLeft =
        new MapPoint(
            tie[3] - (tie[0] + toCorner) * scale[0], tie[4] + (tie[1] + toCorner) * scale[1]);
    return new Grid(
        topLeft,
        scale[0],
        scale[1],
        tags.integer(Blocks.COLUMNS_TAG, 0),
        tags.integer(Blocks.ROWS_TAG, 0));
  }

  Projection projection() throws IOException {
    double radius = lunarRadius();
    double method = number(0, METHOD);
    double latitude = number(0, STANDARD_PARALLEL, ORIGIN_LATITUDE, CENTRE_LATITUDE);
    if (number(METRE, LINEAR_UNIT) != METRE) {
      throw unsupported("x and y are not in metres");
    }
    if (method == ORTHOGRAPHIC) {
      return nearlyOrthographic(latitude, radius);
    }
    if (latitude == 0
        || method != POLAR_STEREOGRAPHIC && (method != STEREOGRAPHIC || Math.abs(latitude) != 90)) {
      throw unsupported("the projection is neither polar stereographic nor orthographic");
    }
    // A latitude short of the pole is the one at which the scale is true.
    double scale = number(1, SCALE) * (1 + Math.sin(Math.toRadians(Math.abs(latitude)))) / 2;
    return Projection.polarStereographic(
        new Place(
            Math.copySign(90, latitude),
            number(0, POLE_LONGITUDE, ORIGIN_LONGITUDE, CENTRE_LONGITUDE)),
        scale * radius / Place.MOON_RADIUS,
        new MapPoint(number(0, FALSE_EASTING), number(0, FALSE_NORTHING)));
  }

  /** At a distance d from their centre, the two projections differ by d³/4R². */
  private Projection nearlyOrthographic(double latitude, double radius) throws IOException {
    MapPoint origin = new MapPoint(number(0, FALSE_EASTING), number(0, FALSE_NORTHING));
    Grid grid = grid();
    double farthest =
        grid.centreOf(grid.columns() / 2, grid.rows() / 2).distanceTo(origin)
            + Math.hypot(grid.columns() * grid.cellWidth(), grid.rows() * grid.cellHeight()) / 2;
    if (Math.pow(farthest, 3) / (4 * radius * radius) > grid.cellWidth() / 50) {
      throw unsupported("the orthographic grid reaches too far from its centre to keep shapes");
    }
    return Projection.stereographic(
        new Place(latitude, number(0, CENTRE_LONGITUDE, ORIGIN_LONGITUDE)),
        radius / Place.MOON_RADIUS,
        origin);
  }

  private double lunarRadius() throws IOException {
    if (keys.isEmpty()) {
      throw new IOException(
          "the georeferencing names no projection, so the file's place on the Moon is unknown");
    }
    double radius = number(0, SEMI_MAJOR_AXIS);
    if (!(Math.abs(radius - Place.MOON_RADIUS) < 2000)) {
      String name = tags.text(TEXTS_TAG).replaceAll("(?s)\\|.*", "");
      throw new IOException(
          "the coordinate system \""
              + name
              + "\" is for the Earth or another body, not for the Moon's sphere of 1737400 m");
    }
    if (Math.abs(number(radius, SEMI_MINOR_AXIS) - radius) > 0.01) {
      throw unsupported("the projection is of an ellipsoid, not a sphere");
    }
    return radius;
  }

  /** The first of these keys that the file has. */
  private double number(double fallback, int... ids) {
    return IntStream.of(ids)
        .filter(keys::containsKey)
        .mapToDouble(keys::get)
        .findFirst()
        .orElse(fallback);
  }

  private static IOException unsupported(String cause) {
    return new IOException(
        cause
            + "; near the south pole, convert it with: gdalwarp -t_srs IAU_2015:30135 -r bilinear"
            + " IN OUT");
  }
}
