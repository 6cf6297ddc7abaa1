package org.shadownav.map.pds;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;

/** The bounds that a polar label states, in degrees. The longitudes are NaN if it gives none. */
record PolarBounds(double south, double north, double west, double east) {
  private static final int STEPS = 720;

  /** Metres by which a grid is neither the box around these bounds nor enclosed tightly by them. */
  double miss(Grid grid, Projection plane) throws IOException {
    if (!(Math.abs(south) <= 90 && Math.abs(north) <= 90)
        || Double.isInfinite(west)
        || Double.isInfinite(east)) {
      throw new IOException("the label's bounds are not latitudes and longitudes");
    }
    Bounds image = Bounds.of(grid);
    return Math.min(missAsBox(image, plane), missAsExtent(image, plane));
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
