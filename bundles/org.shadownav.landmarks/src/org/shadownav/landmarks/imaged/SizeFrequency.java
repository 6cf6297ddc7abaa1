package org.shadownav.landmarks.imaged;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;

/**
 * One point of a cumulative size-frequency plot.
 *
 * @param diameter metres
 * @param count the craters of that size and more, on ground where that size is visible
 * @param area km² of that ground
 */
public record SizeFrequency(double diameter, int count, double area) {
  private static final int LATTICE = 300;
  private static final double STEP = Math.pow(2, 0.25);

  /** The points for the craters in a rectangle, from the smallest visible size to the widest. */
  public static List<SizeFrequency> of(ImagedMap map, Bounds bounds) {
    double[] visible =
        IntStream.range(0, LATTICE * LATTICE)
            .mapToDouble(
                i ->
                    map.smallestVisible(
                        new MapPoint(
                            bounds.minX() + (i % LATTICE + 0.5) * bounds.width() / LATTICE,
                            bounds.minY()
                                + (Math.floorDiv(i, LATTICE) + 0.5) * bounds.height() / LATTICE)))
            .sorted()
            .toArray();
    double cell = bounds.width() * bounds.height() / 1e6 / visible.length;
    List<Crater> craters =
        map.catalogue().craters().stream()
            .filter(crater -> bounds.contains(crater.centre().x(), crater.centre().y()))
            .toList();
    double[] limits =
        craters.stream().mapToDouble(crater -> map.smallestVisible(crater.centre())).toArray();
    double widest = craters.stream().mapToDouble(Crater::diameter).max().orElse(0);
    List<SizeFrequency> points = new ArrayList<>();
    for (double size = 1.01 * visible[0]; size <= widest; size *= STEP) {
      double diameter = size;
      int count =
          (int)
              IntStream.range(0, limits.length)
                  .filter(i -> limits[i] <= diameter && craters.get(i).diameter() >= diameter)
                  .count();
      if (count > 0) {
        points.add(
            new SizeFrequency(
                diameter,
                count,
                cell * DoubleStream.of(visible).filter(least -> least <= diameter).count()));
      }
    }
    return points;
  }

  public double perSquareKilometre() {
    return count / area;
  }

  /** The Poisson standard deviation of {@link #perSquareKilometre}. */
  public double error() {
    return Math.sqrt(count) / area;
  }

  /** What the law of statistical craters gives for each km², at some density setting. */
  public static double assumed(double density, double diameter) {
    return 1e6 * density / (diameter * diameter);
  }
}
