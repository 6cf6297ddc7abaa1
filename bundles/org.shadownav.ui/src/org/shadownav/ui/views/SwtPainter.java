package org.shadownav.ui.views;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.shadownav.report.chart.Painter;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;

/** Paints a chart in the window, once. */
final class SwtPainter implements Painter {
  private final GC gc;
  private final Map<Rectangle2D, String> tips;

  /** The tips are put in a map, by their areas. */
  SwtPainter(GC gc, Map<Rectangle2D, String> tips) {
    this.gc = gc;
    this.tips = tips;
    gc.setAntialias(SWT.ON);
  }

  @Override
  public double lineHeight() {
    return gc.getFontMetrics().getHeight();
  }

  @Override
  public double widthOf(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public void text(String text, Point at, double anchor, int colour) {
    use(Style.fill(colour, 1));
    gc.drawString(
        text,
        (int) Math.round(at.x() - anchor * widthOf(text)),
        (int) Math.round(at.y() - lineHeight() / 2),
        true);
  }

  @Override
  public void polyline(Style style, List<Point> points) {
    use(style);
    LineAttributes line = new LineAttributes((float) style.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    gc.setLineAttributes(line);
    if (!style.dashes().isEmpty()) {
      gc.setLineDash(style.dashes().stream().mapToInt(pixels -> pixels).toArray());
    }
    gc.drawPolyline(pixels(points));
  }

  @Override
  public void polygon(Style style, List<Point> corners) {
    use(style);
    gc.fillPolygon(pixels(corners));
  }

  @Override
  public void disc(Style style, Point centre, double radius) {
    use(style);
    int size = (int) Math.round(2 * radius);
    gc.fillOval(
        (int) Math.round(centre.x() - radius), (int) Math.round(centre.y() - radius), size, size);
  }

  /** It stays inside the clip that GTK gave. With none, a resize would paint over other widgets. */
  @Override
  public void clipped(Rectangle2D area, Runnable painting) {
    Rectangle before = gc.getClipping();
    gc.setClipping(
        before.intersection(
            new Rectangle(
                (int) area.getX(),
                (int) area.getY(),
                (int) area.getWidth() + 1,
                (int) area.getHeight() + 2)));
    painting.run();
    gc.setClipping(before);
  }

  @Override
  public void tip(Rectangle2D area, String text) {
    tips.put(area, text);
  }

  private void use(Style style) {
    gc.setForeground(Widgets.colour(style.colour()));
    gc.setBackground(Widgets.colour(style.colour()));
    gc.setAlpha((int) (255 * style.opacity()));
  }

  private static int[] pixels(List<Point> points) {
    return points.stream()
        .flatMapToInt(point -> IntStream.of((int) point.x(), (int) point.y()))
        .toArray();
  }
}
