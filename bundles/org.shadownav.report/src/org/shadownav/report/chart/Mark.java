package org.shadownav.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.shadownav.report.figure.Palette;

/** Something that a lane shows, in the values of its axes. */
public sealed interface Mark {
  Style style();

  void paint(Plot plot);

  /** Paints its key for the legend. */
  default void key(Painter painter, Rectangle2D room) {
    painter.rectangle(style(), room);
  }

  /** Whether there is nothing of it to see, and so nothing for the legend to explain. */
  default boolean isEmpty() {
    return false;
  }

  /** The words that it may write beyond the right edge of its lane. */
  default String caption() {
    return "";
  }

  /** A line, broken where a value is unknown. */
  record Line(Style style, List<Point> points) implements Mark {
    @Override
    public void paint(Plot plot) {
      Painter painter = plot.painter();
      painter.clipped(
          plot.area(), () -> plot.pieces(points).forEach(piece -> painter.polyline(style, piece)));
    }

    @Override
    public void key(Painter painter, Rectangle2D room) {
      Point left = new Point(room.getX(), room.getCenterY());
      painter.polyline(style, List.of(left, left.plus(room.getWidth(), 0)));
    }
  }

  /** The area between two lines. */
  record Band(Style style, List<Point> lower, List<Point> upper) implements Mark {
    @Override
    public void paint(Plot plot) {
      List<Point> outline = new ArrayList<>();
      plot.pieces(lower).forEach(outline::addAll);
      Collections.reverse(outline);
      plot.pieces(upper).forEach(outline::addAll);
      plot.painter().clipped(plot.area(), () -> plot.painter().polygon(style, outline));
    }
  }

  /**
   * Parts of the horizontal axis, shaded from the foot of the lane.
   *
   * @param ends of each part: its beginning as x, and its end as y
   * @param height a share of the lane's
   */
  record Stretches(Style style, List<Point> ends, double height) implements Mark {
    /** Shades whole pixels, so that a short stretch is seen and many make a small figure. */
    @Override
    public void paint(Plot plot) {
      BitSet covered = new BitSet();
      for (Point stretch : ends) {
        int left = (int) plot.within(new Point(stretch.x(), 0)).x();
        covered.set(left, Math.max(left + 2, (int) plot.within(new Point(stretch.y(), 0)).x()));
      }
      double tall = height * plot.area().getHeight();
      for (int left = covered.nextSetBit(0); left >= 0; ) {
        int right = covered.nextClearBit(left);
        plot.painter()
            .rectangle(
                style,
                new Rectangle2D.Double(left, plot.area().getMaxY() - tall, right - left, tall));
        left = covered.nextSetBit(right);
      }
    }

    @Override
    public boolean isEmpty() {
      return ends.isEmpty();
    }
  }

  /** A horizontal line, labelled at its left (0) or its right (1). */
  record Level(Style style, double value, String label, double anchor) implements Mark {
    /** One that must not be passed. */
    public static Level limit(double value, String label) {
      return new Level(Style.line(Palette.ALERT, 1), value, label, 1);
    }

    @Override
    public void paint(Plot plot) {
      plot.horizontal(style, value);
      plot.label(label, new Point(plot.across().valueAt(anchor), value), anchor, style.colour());
    }
  }

  /** Words that begin (0) or end (1) at a point. */
  record Label(Style style, String text, Point at, double anchor) implements Mark {
    @Override
    public void paint(Plot plot) {
      plot.label(text, at, anchor, style.colour());
    }
  }

  /** A dot, whose radius is in pixels. */
  record Dot(Style style, Point at, double radius) implements Mark {
    /** A value, on a line through its interval. */
    public static List<Mark> inInterval(Style style, Point at, double low, double high) {
      return List.of(
          new Line(style.named(""), List.of(new Point(at.x(), low), new Point(at.x(), high))),
          new Dot(style, at, 3));
    }

    @Override
    public void paint(Plot plot) {
      plot.painter().disc(style, plot.within(at), radius);
    }

    @Override
    public void key(Painter painter, Rectangle2D room) {
      painter.disc(style, new Point(room.getCenterX(), room.getCenterY()), 3.5);
    }
  }

  /** An event, which tells of itself under the pointer. */
  record Cross(Style style, Point at, String tip) implements Mark {
    @Override
    public void paint(Plot plot) {
      Point pixel = plot.within(at);
      Rectangle2D room = new Rectangle2D.Double(pixel.x() - 4, pixel.y() - 4, 8, 8);
      key(plot.painter(), room);
      plot.painter().tip(room, tip);
    }

    @Override
    public void key(Painter painter, Rectangle2D room) {
      Point centre = new Point(room.getCenterX(), room.getCenterY());
      for (double down : new double[] {-3.5, 3.5}) {
        painter.polyline(style, List.of(centre.plus(-3.5, -down), centre.plus(3.5, down)));
      }
    }
  }

  /** A bar along one category of the vertical axis. The caption and the tip may be empty. */
  record Bar(Style style, int row, double from, double to, String caption, String tip)
      implements Mark {
    @Override
    public void paint(Plot plot) {
      Point first = plot.within(new Point(from, row + 0.4));
      Point last = plot.within(new Point(to, row - 0.4));
      double left = Math.rint(first.x());
      Rectangle2D bar =
          new Rectangle2D.Double(
              left, first.y(), Math.max(2, Math.rint(last.x()) - left), last.y() - first.y());
      plot.painter().rectangle(style, bar);
      if (!caption.isEmpty()) {
        plot.painter()
            .text(caption, new Point(bar.getMaxX() + 6, bar.getCenterY()), 0, Palette.INK);
      }
      if (!tip.isEmpty()) {
        plot.painter().tip(bar, tip);
      }
    }
  }

  /** Words in a span of one category, cut short to fit it, or left out. */
  record Inscription(Style style, int row, double from, double to, String text) implements Mark {
    @Override
    public void paint(Plot plot) {
      double room = plot.x(to) - plot.x(from) - 2;
      String shown = text;
      while (shown.length() > 2 && plot.painter().widthOf(shown) > room) {
        shown = shown.substring(0, shown.offsetByCodePoints(shown.length(), -2)) + "…";
      }
      if (plot.painter().widthOf(shown) <= room && (shown.length() > 2 || shown.equals(text))) {
        plot.painter()
            .text(shown, plot.within(new Point((from + to) / 2, row)), 0.5, style.colour());
      }
    }
  }

  /** A key in the legend alone, for one end of a ramp of colours. */
  record Key(Style style) implements Mark {
    @Override
    public void paint(Plot plot) {
      // The marks in the ramp's colours paint themselves.
    }
  }
}
