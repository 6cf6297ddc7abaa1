package org.shadownav.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;

/** Paints a chart for a page. The style sheet gives its text a size of 12 pixels. */
public final class SvgPainter implements Painter {
  /** Of a figure across a page, in pixels. */
  public static final int PAGE_WIDTH = 1000;

  private final Markup svg = new Markup();

  private SvgPainter() {}

  public static Markup of(Chart chart) {
    return of(chart, PAGE_WIDTH);
  }

  public static Markup of(Chart chart, int width) {
    SvgPainter painter = new SvgPainter();
    ChartLayout layout = new ChartLayout(chart, painter, width);
    int height = (int) Math.ceil(layout.preferredHeight());
    layout.paint(height);
    String titles =
        chart.lanes().stream().map(lane -> lane.up().title()).collect(Collectors.joining("; "));
    return Markup.svg("chart", "0 0 " + width + " " + height, titles.isEmpty() ? "Chart" : titles)
        .add("%s</svg>", painter.svg);
  }

  @Override
  public double lineHeight() {
    return 16;
  }

  /** The reader's font is unknown, so these are the widths of a wide one, DejaVu Sans. */
  @Override
  public double widthOf(String text) {
    return text.chars()
        .mapToDouble(
            letter ->
                " ',.:;()fijlrt".indexOf(letter) >= 0
                    ? 4.2
                    : "%MWmw".indexOf(letter) >= 0 ? 11.4 : 7.6)
        .sum();
  }

  @Override
  public void text(String text, Point at, double anchor, int colour) {
    svg.add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        at.x(),
        at.y() + 4,
        List.of("start", "middle", "end").get((int) (2 * anchor)),
        Palette.css(colour),
        text);
  }

  @Override
  public void polyline(Style style, List<Point> points) {
    String dashes = style.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
    svg.add(
        "<polyline stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\" points=\"%s\"/>",
        Palette.css(style.colour()),
        style.width(),
        dashes.isEmpty() ? "none" : dashes,
        list(points));
  }

  @Override
  public void polygon(Style style, List<Point> corners) {
    svg.add(
        "<polygon fill=\"%s\" opacity=\"%s\" points=\"%s\"/>",
        Palette.css(style.colour()), style.opacity(), list(corners));
  }

  @Override
  public void disc(Style style, Point centre, double radius) {
    svg.add(
        "<circle fill=\"%s\" opacity=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>",
        Palette.css(style.colour()), style.opacity(), centre.x(), centre.y(), radius);
  }

  /** An inner svg clips, and needs no id that is unique on the page. */
  @Override
  public void clipped(Rectangle2D area, Runnable painting) {
    svg.add(
        "<svg x=\"%1$.1f\" y=\"%2$.1f\" width=\"%3$.1f\" height=\"%4$.1f\" viewBox=\"%1$.1f %2$.1f"
            + " %3$.1f %4$.1f\">",
        area.getX(), area.getY(), area.getWidth(), area.getHeight());
    painting.run();
    svg.add("</svg>");
  }

  @Override
  public void tip(Rectangle2D area, String text) {
    svg.add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\""
            + " opacity=\"0\"><title>%s</title></rect>",
        area.getX(), area.getY(), area.getWidth(), area.getHeight(), text);
  }

  private static String list(List<Point> points) {
    return points.stream()
        .map(point -> Math.round(10 * point.x()) / 10.0 + "," + Math.round(10 * point.y()) / 10.0)
        .collect(Collectors.joining(" "));
  }
}
