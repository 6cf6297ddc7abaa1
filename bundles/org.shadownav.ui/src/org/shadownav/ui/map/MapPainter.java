package org.shadownav.ui.map;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.report.figure.Palette;

/** Draws on a picture, in pixels of scale 1 or in points of the ground. */
final class MapPainter {
  static final int INK = 0x11161d;
  static final int WHITE = 0xffffff;

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final int MOST_PIECES = 150;
  private static final double LEADER_GAP = 6;

  private final Graphics2D graphics;
  private final MapSurface.Viewport viewport;
  private final MapScene scene;
  private final List<Rectangle2D> plates = new ArrayList<>();
  private final double width;
  private final double height;

  MapPainter(BufferedImage picture, double zoom, MapSurface.Viewport viewport, MapScene scene) {
    this.viewport = viewport;
    this.scene = scene;
    width = picture.getWidth() / zoom;
    height = picture.getHeight() / zoom;
    graphics = Pixels.pen(picture);
    graphics.scale(zoom, zoom);
    graphics.setFont(FONT);
  }

  /** Loads the font, which takes long the first time. */
  static void warmUp() {
    Graphics2D graphics = Pixels.pen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
    graphics.setFont(FONT);
    graphics.drawString("0", 0, 0);
    graphics.draw(circle(new Point2D.Double(), 1));
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  void setOpacity(double opacity) {
    graphics.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, (float) opacity));
  }

  Optional<Point2D> at(MapPoint point) {
    return viewport.toScreen(point);
  }

  /** A line through points that are close together. */
  Path2D path(List<MapPoint> points) {
    Path2D path = new Path2D.Double();
    boolean down = false;
    for (MapPoint point : points) {
      Optional<Point2D> pixel = at(point);
      if (pixel.isPresent() && down) {
        path.lineTo(pixel.get().getX(), pixel.get().getY());
      } else {
        pixel.ifPresent(start -> path.moveTo(start.getX(), start.getY()));
      }
      down = pixel.isPresent();
    }
    return path;
  }

  /** A line that follows the ground between its corners. */
  Path2D draped(List<MapPoint> corners) {
    double piece = Math.max(scene.terrain().resolution(), 6 * scene.camera().scale());
    List<MapPoint> points = new ArrayList<>(corners.subList(0, 1));
    for (int i = 1; i < corners.size(); i++) {
      MapPoint from = corners.get(i - 1);
      MapPoint to = corners.get(i);
      int pieces = (int) Math.min(MOST_PIECES, 1 + from.distanceTo(to) / piece);
      IntStream.rangeClosed(1, pieces)
          .forEach(
              j ->
                  points.add(
                      from.plus(
                          (to.x() - from.x()) * j / pieces, (to.y() - from.y()) * j / pieces)));
    }
    return path(points);
  }

  void stroke(Shape shape, int colour, double thickness) {
    graphics.setColor(Pixels.colour(colour, 1));
    graphics.setStroke(
        new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  /** A line with lengths of dash and gap, in pixels; solid if there are none. */
  void dashed(Shape shape, int colour, double thickness, float[] dashes) {
    if (dashes.length == 0) {
      stroke(shape, colour, thickness);
      return;
    }
    graphics.setColor(Pixels.colour(colour, 1));
    graphics.setStroke(
        new BasicStroke(
            (float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  /** A line with a dark edge, which shows on any ground. */
  void cased(Shape shape, int colour, double thickness) {
    stroke(shape, INK, thickness + 2);
    stroke(shape, colour, thickness);
  }

  void fill(Shape shape, int colour, double opacity) {
    graphics.setColor(Pixels.colour(colour, opacity));
    graphics.fill(shape);
  }

  static Shape circle(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  /** A disc with a dark edge. */
  void dot(MapPoint point, int colour, double radius) {
    at(point)
        .ifPresent(
            pixel -> {
              fill(circle(pixel, radius + 1.3), INK, 1);
              fill(circle(pixel, radius), colour, 1);
            });
  }

  /** A small diagonal cross with a dark edge. */
  void cross(MapPoint point, int colour) {
    at(point)
        .ifPresent(
            pixel -> {
              Path2D cross =
                  new Path2D.Double(
                      new Line2D.Double(
                          pixel.getX() - 3.5,
                          pixel.getY() - 3.5,
                          pixel.getX() + 3.5,
                          pixel.getY() + 3.5));
              cross.append(
                  new Line2D.Double(
                      pixel.getX() - 3.5,
                      pixel.getY() + 3.5,
                      pixel.getX() + 3.5,
                      pixel.getY() - 3.5),
                  false);
              cased(cross, colour, 1.6);
            });
  }

  /** A small diamond with a dark edge. */
  void diamond(MapPoint point, int colour) {
    at(point)
        .ifPresent(
            pixel -> {
              Shape diamond =
                  AffineTransform.getRotateInstance(Math.PI / 4, pixel.getX(), pixel.getY())
                      .createTransformedShape(
                          new Rectangle2D.Double(pixel.getX() - 3, pixel.getY() - 3, 6, 6));
              stroke(diamond, INK, 2.5);
              fill(diamond, colour, 1);
            });
  }

  double widthOf(String text) {
    return graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
  }

  /** White text from the left end of its baseline. */
  void text(String text, double x, double y) {
    graphics.setColor(Pixels.colour(WHITE, 1));
    graphics.drawString(text, (float) x, (float) y);
  }

  /** Text on a dark plate, unless that would cover a plate that is there already. */
  boolean label(String text, double x, double y) {
    boolean free = isFree(new Rectangle2D.Double(x - 4, y - 12, widthOf(text) + 8, 16));
    if (free) {
      plate(x - 4, y - 12, widthOf(text) + 8, 16);
      text(text, x, y);
    }
    return free;
  }

  private boolean isFree(Rectangle2D area) {
    return plates.stream().noneMatch(area::intersects);
  }

  /**
   * Text with coloured badges after it, joined to a point by a line, on whichever side has room.
   * False if none has.
   */
  boolean callout(Point2D at, String text, List<Palette.Swatch> badges) {
    double across =
        widthOf(text) + 8 + badges.stream().mapToDouble(badge -> widthOf(badge.label()) + 10).sum();
    Optional<Rectangle2D> room =
        Stream.of(-34, 18)
            .flatMap(
                down ->
                    Stream.of(18.0, -18 - across)
                        .<Rectangle2D>map(
                            right ->
                                new Rectangle2D.Double(
                                    at.getX() + right, at.getY() + down, across, 16)))
            .filter(
                area -> isFree(area) && new Rectangle2D.Double(0, 0, width, height).contains(area))
            .findFirst();
    room.ifPresent(
        area -> {
          Point2D end =
              new Point2D.Double(
                  area.getX() > at.getX() ? area.getX() : area.getMaxX(), area.getCenterY());
          // The line leaves a handle at the point uncovered.
          double gap = LEADER_GAP / at.distance(end);
          cased(
              new Line2D.Double(
                  at.getX() + gap * (end.getX() - at.getX()),
                  at.getY() + gap * (end.getY() - at.getY()),
                  end.getX(),
                  end.getY()),
              WHITE,
              1);
          plate(area.getX(), area.getY(), across, 16);
          text(text, area.getX() + 4, area.getY() + 12);
          double x = area.getX() + widthOf(text) + 8;
          for (Palette.Swatch badge : badges) {
            double wide = widthOf(badge.label()) + 10;
            fill(new Rectangle2D.Double(x, area.getY(), wide, 16), badge.colour(), 1);
            text(badge.label(), x + 5, area.getY() + 12);
            x += wide;
          }
        });
    return room.isPresent();
  }

  /** Keeps labels off a mark. */
  void reserve(Point2D at, double radius) {
    plates.add(circle(at, radius).getBounds2D());
  }

  void plate(double x, double y, double across, double down) {
    plates.add(new Rectangle2D.Double(x, y, across, down));
    fill(new RoundRectangle2D.Double(x, y, across, down, 6, 6), INK, 0.75);
  }
}
