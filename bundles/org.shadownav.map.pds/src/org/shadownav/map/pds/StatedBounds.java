package org.shadownav.map.pds;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.gis.Crs;
import org.shadownav.gis.OtherBodyException;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.RasterFile;

/**
 * The bounds that a label states, in degrees. The longitudes are NaN if it gives none.
 *
 * @param rounding degrees by which they may be off
 */
record StatedBounds(double south, double north, double west, double east, double rounding) {
  private static final int STEPS = 720;
  private static final double COARSEST = 0.01;
  private static final double FAR_CLOSER = 100;

  /**
   * Where an image lies, with what to tell the user, and by how many metres that misses the bounds.
   */
  record Settled(GeoTransform placement, List<String> notes, double miss) {}

  /**
   * Holds a label's corner against its bounds. Archives have published corners with the wrong sign,
   * so the bounds decide where another sign fits them.
   *
   * @param placed the placement, given the signs by which to multiply the corner's x and y
   */
  Settled settle(BiFunction<Integer, Integer, GeoTransform> placed, RasterFile.CrsReader system)
      throws IOException {
    List<GeoTransform> signs =
        List.of(placed.apply(1, 1), placed.apply(-1, 1), placed.apply(1, -1), placed.apply(-1, -1));
    Settled stated = new Settled(signs.get(0), List.of(), 0);
    if (Double.isNaN(north)) {
      return stated;
    }
    try {
      Crs crs = system.read().orElseThrow();
      boolean comparable =
          crs.method() == Crs.Method.EQUIRECTANGULAR
              ? !Double.isNaN(west)
              : crs.method() == Crs.Method.POLAR_STEREOGRAPHIC && !Double.isNaN(south);
      return comparable ? choose(signs, crs) : stated;
    } catch (OtherBodyException e) {
      // The import says so, or takes another system from the settings.
      return stated;
    }
  }

  /** Degrees in the last digit of the finer of two numbers, up to a hundredth. */
  static double rounding(String first, String second) {
    return Stream.of(first, second)
        .mapToDouble(
            number -> Math.pow(10, -number.replaceFirst("^[^.]*\\.?(\\d*).*", "$1").length()))
        .reduce(COARSEST, Math::min);
  }

  private Settled choose(List<GeoTransform> signs, Crs crs) throws IOException {
    boolean cylindrical = crs.method() == Crs.Method.EQUIRECTANGULAR;
    double miss = miss(signs.get(0), crs);
    String contradiction =
        "The label's projection offsets contradict its stated bounds of latitude and longitude by "
            + Text.distance(miss);
    // Labels round their bounds, and give them for either the edges or the centres of cells.
    double slack =
        2 * Math.abs(signs.get(0).dx())
            + Math.toRadians(cylindrical ? COARSEST : rounding) * Place.MOON_RADIUS;
    if (!(miss > slack)) {
      return new Settled(signs.get(0), List.of(), 0);
    }
    for (GeoTransform placement : signs) {
      if (miss(placement, crs) <= Math.max(slack, miss / FAR_CLOSER)) {
        return new Settled(
            placement,
            List.of(
                contradiction
                    + ", and fit them with the opposite sign. The image is placed by the bounds."),
            0);
      }
    }
    return new Settled(
        signs.get(0),
        List.of(
            contradiction
                + ". The image is placed by the offsets, so check the position of a known"
                + " feature."),
        miss);
  }

  /**
   * Metres by which an image is neither the box around these bounds nor enclosed tightly by them:
   * labels give either the bounds of the image or those of the area that it was cut to.
   */
  private double miss(GeoTransform placement, Crs crs) throws IOException {
    if (Math.abs(south) > 90
        || Math.abs(north) > 90
        || Double.isInfinite(west)
        || Double.isInfinite(east)) {
      throw new IOException("the label's bounds are not latitudes and longitudes");
    }
    Grid grid = placement.grid(crs);
    if (crs.method() == Crs.Method.EQUIRECTANGULAR) {
      return missAtCorner(placement, crs);
    }

    Projection plane = crs.projection(grid);
    Bounds image = Bounds.of(grid);
    return Math.min(missAsBox(image, plane), missAsExtent(image, plane));
  }

  private double missAtCorner(GeoTransform placement, Crs crs) {
    double top = Math.max(placement.y(), placement.y() + placement.rows() * placement.dy());
    double across =
        Math.IEEEremainder(crs.toPlace(placement.x(), 0).longitude() - west, 360)
            * Math.cos(Math.toRadians(Double.isNaN(south) ? north : (south + north) / 2));
    return Math.max(
        Math.abs(top - Math.toRadians(north) * crs.sphereRadius().orElse(Place.MOON_RADIUS)),
        Math.abs(Math.toRadians(across)) * Place.MOON_RADIUS);
  }

  /** Degrees eastwards from the western bound to the eastern. */
  private double span() {
    double span = ((east - west) % 360 + 360) % 360;
    return span > 0 ? span : 360;
  }

  private double missAsBox(Bounds image, Projection plane) {
    double first = Double.isNaN(west) ? 0 : west;
    Bounds box =
        Bounds.around(
            IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> Math.IEEEremainder(first + span() * i / STEPS, 360))
                .flatMap(
                    longitude ->
                        Stream.of(new Place(south, longitude), new Place(north, longitude)))
                .map(plane::toMap)
                .toList());
    return Math.max(
        Math.max(Math.abs(box.minX() - image.minX()), Math.abs(box.maxX() - image.maxX())),
        Math.max(Math.abs(box.minY() - image.minY()), Math.abs(box.maxY() - image.maxY())));
  }

  private double missAsExtent(Bounds image, Projection plane) {
    List<Place> corners =
        Stream.of(image.minX(), image.maxX())
            .flatMap(x -> Stream.of(new MapPoint(x, image.minY()), new MapPoint(x, image.maxY())))
            .map(plane::toPlace)
            .toList();
    Place nearest =
        plane.toPlace(
            new MapPoint(
                Math.max(image.minX(), Math.min(image.maxX(), 0)),
                Math.max(image.minY(), Math.min(image.maxY(), 0))));
    DoubleSummaryStatistics all =
        Stream.concat(corners.stream(), Stream.of(nearest))
            .mapToDouble(Place::latitude)
            .summaryStatistics();
    // Some writers look only at the corners, and so miss the point that is nearest to the pole.
    double degrees =
        Math.min(
            miss(all), miss(corners.stream().mapToDouble(Place::latitude).summaryStatistics()));
    if (span() < 360 && !image.contains(0, 0)) {
      for (Place corner : corners) {
        double beyond =
            Math.abs(Math.IEEEremainder(corner.longitude() - west - span() / 2, 360)) - span() / 2;
        degrees = Math.max(degrees, beyond * Math.cos(Math.toRadians(corner.latitude())));
      }
    }
    return Math.toRadians(degrees) * Place.MOON_RADIUS;
  }

  private double miss(DoubleSummaryStatistics latitudes) {
    return Math.max(
        Math.abs(latitudes.getMin() - Math.min(south, north)),
        Math.abs(latitudes.getMax() - Math.max(south, north)));
  }
}
