package org.shadownav.report.figure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.evaluation.Station;

/** An SVG chart of something against the distance along a route. */
public final class Chart {
  private static final int WIDTH = 1000;
  private static final int LEFT = 58;
  private static final int RIGHT = 16;
  private static final int TOP = 10;
  private static final int BOTTOM = 24;

  private final Markup body = new Markup();

  private final String title;
  private final int height;
  private final double length;
  private final double least;
  private final double most;

  public Chart(double length, String title, int height, double least, double most) {
    this.length = length;
    this.title = title;
    this.height = height;
    this.least = least;
    this.most = most;
  }

  /** Shades some stretches, each given by its two distances. */
  public <T> Chart shade(
      String style, List<T> stretches, ToDoubleFunction<T> from, ToDoubleFunction<T> to) {
    return boxes(style, stretches, from, to, TOP);
  }

  /** The same as a thin bar along the bottom. */
  public <T> Chart strip(
      String style, List<T> stretches, ToDoubleFunction<T> from, ToDoubleFunction<T> to) {
    return boxes(style, stretches, from, to, height - BOTTOM - 4);
  }

  /** Marks whole pixels, so that any number of stretches makes a small figure. */
  private <T> Chart boxes(
      String style, List<T> stretches, ToDoubleFunction<T> from, ToDoubleFunction<T> to, int top) {
    BitSet covered = new BitSet();
    for (T stretch : stretches) {
      int left = (int) x(from.applyAsDouble(stretch));
      covered.set(left, Math.max(left + 2, (int) Math.round(x(to.applyAsDouble(stretch)))));
    }
    for (int left = covered.nextSetBit(0);
        left >= 0;
        left = covered.nextSetBit(covered.nextClearBit(left))) {
      body.add(
          "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>",
          style, left, top, covered.nextClearBit(left) - left, height - top - BOTTOM);
    }
    return this;
  }

  /** A line through means at some distances, in a band of their 95% intervals. */
  public Chart interval(int colour, List<Double> distances, List<SampleMean> means) {
    DoubleFunction<List<String>> side =
        sign ->
            IntStream.range(0, means.size())
                .mapToObj(
                    i ->
                        point(
                            distances.get(i), means.get(i).value() + sign * means.get(i).margin()))
                .toList();
    List<String> back = new ArrayList<>(side.apply(-1));
    Collections.reverse(back);
    String css = Palette.css(colour);
    String outline = String.join(" ", side.apply(1)) + " " + String.join(" ", back);
    body.add("<polygon fill=\"%s\" fill-opacity=\"0.15\" points=\"%s\"/>", css, outline);
    body.line(css, 2, side.apply(0));
    return this;
  }

  public Chart line(String style, List<Station> stations, ToDoubleFunction<Station> value) {
    return line(style, stations, Station::middle, value);
  }

  /** Of the items that fall in one pixel, only the lowest and the highest are drawn. */
  public <T> Chart line(
      String style, List<T> items, ToDoubleFunction<T> distance, ToDoubleFunction<T> value) {
    Map<Integer, List<T>> columns =
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item -> (int) x(distance.applyAsDouble(item)),
                    TreeMap::new,
                    Collectors.toList()));
    Comparator<T> order = Comparator.comparingDouble(value);
    List<String> points = new ArrayList<>();
    for (List<T> column : columns.values()) {
      List<T> extremes = List.of(Collections.min(column, order), Collections.max(column, order));
      column.stream()
          .filter(extremes::contains)
          .forEach(
              item -> points.add(point(distance.applyAsDouble(item), value.applyAsDouble(item))));
    }
    body.add("<polyline class=\"%s\" points=\"%s\"/>", style, String.join(" ", points));
    return this;
  }

  public Chart band(
      String style,
      List<Station> stations,
      ToDoubleFunction<Station> lower,
      ToDoubleFunction<Station> upper) {
    List<Station> back = new ArrayList<>(stations);
    Collections.reverse(back);
    body.add(
        "<polygon class=\"%s\" points=\"%s %s\"/>",
        style, points(stations, upper), points(back, lower));
    return this;
  }

  /** Marks one point, with a tooltip. */
  public Chart cross(double distance, double value, String label) {
    body.add(
        "<path class=\"loss\" d=\"M%.1f %.1fm-4 -4l8 8m0 -8l-8 8\"><title>%s</title></path>",
        x(distance), y(value), label);
    return this;
  }

  public Chart limit(double value, String label) {
    body.add("<path class=\"limit\" d=\"M%d %.1fH%d\"/>", LEFT, y(value), WIDTH - RIGHT);
    body.add(
        "<text class=\"limit-label\" x=\"%d\" y=\"%.1f\">%s</text>", LEFT + 6, y(value) - 4, label);
    return this;
  }

  public Markup svg() {
    Markup svg = Markup.svg("chart", "0 0 " + WIDTH + " " + height, title);
    for (double tick : Ticks.within(least, most, height > 150 ? 4 : 2)) {
      svg.level(LEFT, WIDTH - RIGHT, y(tick), Text.plain(tick, 3));
    }
    for (double tick : Ticks.within(0, length, 6)) {
      svg.add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x(tick), TOP, height - BOTTOM + 4);
      svg.label(Math.min(x(tick), WIDTH - 30), height - 6, "middle", Ticks.length(tick));
    }
    svg.axisTitle(11, (height - BOTTOM + TOP) / 2, title);
    int inner = height - TOP - BOTTOM;
    // An inner svg clips what runs off the top.
    return svg.add(
        "<svg y=\"%d\" height=\"%d\" width=\"%d\" viewBox=\"0 %d %d %d\">%s</svg></svg>",
        TOP, inner, WIDTH, TOP, WIDTH, inner, body);
  }

  private String points(List<Station> ordered, ToDoubleFunction<Station> value) {
    return ordered.stream()
        .map(station -> point(station.middle(), value.applyAsDouble(station)))
        .collect(Collectors.joining(" "));
  }

  private String point(double distance, double value) {
    return Text.format("%.1f,%.1f", x(distance), y(value));
  }

  private double x(double distance) {
    return LEFT + distance / length * (WIDTH - LEFT - RIGHT);
  }

  private double y(double value) {
    return height - BOTTOM - (value - least) / (most - least) * (height - TOP - BOTTOM);
  }
}
