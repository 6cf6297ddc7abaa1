package org.shadownav.simulation.layers;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * The values of a raster in any projection, or of a plug-in, on a site's plane. NaN is unknown.
 * Safe to use from many threads.
 */
public final class LayerValues implements AutoCloseable {
  /** The site is sampled at so many points to a side, to stretch the colours. */
  private static final int SAMPLES = 128;

  /** The share of the values that lies beyond each end of the colours. */
  private static final double CLIPPED = 0.02;

  private final Terrain cells;
  private final Terrain site;
  private final Optional<ComputedLayer> computed;
  private final UnaryOperator<MapPoint> own;
  private final double resolution;

  /** Takes charge of a file's cells. */
  public LayerValues(Terrain cells, Terrain site) {
    this(cells, site, Optional.empty());
  }

  public LayerValues(ComputedLayer layer, Terrain site) {
    this(layer.cells(), site, Optional.of(layer));
  }

  private LayerValues(Terrain cells, Terrain site, Optional<ComputedLayer> computed) {
    this.cells = cells;
    this.site = site;
    this.computed = computed;
    own =
        cells.projection().equals(site.projection())
            ? UnaryOperator.identity()
            : point -> cells.projection().toMap(site.projection().toPlace(point));
    MapPoint middle = site.bounds().centre();
    double across =
        Stream.of(middle.plus(1, 0), middle.plus(0, 1), middle.plus(-1, 0), middle.plus(0, -1))
            .mapToDouble(next -> own.apply(next).distanceTo(own.apply(middle)))
            .sorted()
            .skip(2)
            .findFirst()
            .orElseThrow();
    resolution =
        Math.min(cells.grid().cellWidth(), cells.grid().cellHeight())
            / (Double.isFinite(across) ? across : 1);
  }

  /** Empty for a file. */
  public Optional<ComputedLayer> computed() {
    return computed;
  }

  /** The shorter side of a cell, in metres of the site's plane. */
  public double resolution() {
    return resolution;
  }

  /** The value of the cell that holds a point. */
  public double at(MapPoint point) {
    MapPoint there = own.apply(point);
    return cells.cellAt(there.x(), there.y());
  }

  /**
   * For a picture whose pixels are so many metres apart. A file's cells are shown as they are,
   * until they are too small to see.
   */
  public double shownAt(double x, double y, double spacing) {
    MapPoint there = own.apply(new MapPoint(x, y));
    return computed.isEmpty() && spacing < 2 * resolution
        ? cells.cellAt(there.x(), there.y())
        : cells.overview(
            there.x(),
            there.y(),
            spacing / resolution * Math.min(cells.grid().cellWidth(), cells.grid().cellHeight()));
  }

  /**
   * Some of its known values all over the site, or else over the part that it covers, in rising
   * order.
   */
  public double[] sample() {
    double[] whole = sample(site.bounds());
    MapPoint middle = site.projection().toMap(cells.projection().toPlace(cells.bounds().centre()));
    return whole.length > 0 || !site.contains(middle)
        ? whole
        : sample(
            Bounds.at(middle)
                .grow(resolution * Math.max(cells.grid().columns(), cells.grid().rows()) / 2));
  }

  private double[] sample(Bounds area) {
    return IntStream.range(0, SAMPLES * SAMPLES)
        .mapToDouble(
            i ->
                shownAt(
                    area.minX() + (i % SAMPLES + 0.5) * area.width() / SAMPLES,
                    area.minY() + (i / SAMPLES + 0.5) * area.height() / SAMPLES,
                    area.width() / SAMPLES))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /**
   * The ends of the colours for some values in rising order. They leave out a few outliers, unless
   * nothing else varies.
   */
  public static List<Double> rangeOf(double[] sorted) {
    return DoubleStream.of(CLIPPED, 0)
        .filter(any -> sorted.length > 0)
        .mapToObj(
            share ->
                List.of(
                    sorted[(int) (share * sorted.length)],
                    sorted[sorted.length - 1 - (int) (share * sorted.length)]))
        .filter(ends -> ends.get(0) < ends.get(1))
        .findFirst()
        .orElseGet(
            () ->
                sorted.length > 0
                    ? List.of(sorted[0], sorted[0] + Math.max(1, Math.abs(sorted[0])))
                    : List.of(0.0, 1.0));
  }

  public String unit() {
    return computed.map(ComputedLayer::unit).orElse("");
  }

  /** A value to five significant figures, with its unit. */
  public String text(double value) {
    return Double.isNaN(value)
        ? "unknown"
        : Text.significant(value, 5)
            + (unit().isEmpty() || unit().matches("[°%]") ? "" : " ")
            + unit();
  }

  /** What the user should be told about how its file was read. */
  public List<String> notes() {
    return cells.notes();
  }

  @Override
  public void close() {
    cells.close();
  }
}
