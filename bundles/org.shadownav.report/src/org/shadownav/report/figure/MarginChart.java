package org.shadownav.report.figure;

import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.evaluation.RouteMargins;

/**
 * An SVG chart of a route's margins: how many times each assumption may grow or shrink, on a
 * logarithmic axis.
 */
public final class MarginChart {
  /** The factor at the end of the axis. */
  public static final double WIDEST = 20;

  /** The factors that are labelled. */
  public static final List<Double> TICKS = List.of(1.0, 1.5, 2.0, 3.0, 5.0, 10.0, WIDEST);

  private static final int WIDTH = 1000;
  private static final int LEFT = 190;
  private static final int RIGHT = 230;
  private static final int ROW = 24;

  private MarginChart() {}

  /** The share of the axis that a factor takes. */
  public static double share(double factor) {
    return Math.min(1, Math.log(factor) / Math.log(WIDEST));
  }

  /** The colour of a margin's bar. */
  public static int colour(RouteMargins margins, RouteMargins.Margin margin) {
    if (margin.breaksAt().isEmpty()) {
      return 0xd5dae0;
    }
    return margins.holds() ? 0x2c7bb6 : 0xe69f00;
  }

  /** What stands beside a margin's bar. */
  public static String caption(RouteMargins margins, RouteMargins.Margin margin) {
    if (margin.breaksAt().isEmpty()) {
      return margin.valueText()
          + (margins.holds() ? "; holds at any value" : "; no value mends it");
    }
    return margin.valueText()
        + (margins.holds() ? "; falls at " : "; mended at ")
        + margin.breaksAtText();
  }

  public static Markup of(RouteMargins margins) {
    int bottom = ROW * margins.margins().size();
    Markup svg =
        new Markup()
            .add(
                "<svg class=\"chart\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Margins\">",
                WIDTH, bottom + ROW);
    for (double tick : TICKS) {
      svg.add(
          "<path class=\"grid\" d=\"M%.1f 0V%d\"/><text x=\"%.1f\" y=\"%d\""
              + " text-anchor=\"middle\">×%s</text>",
          x(tick), bottom + 4, x(tick), bottom + 18, Text.plain(tick));
    }
    int top = 0;
    for (RouteMargins.Margin margin : margins.margins()) {
      svg.add(
          "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text><rect x=\"%d\" y=\"%d\""
              + " width=\"%.1f\" height=\"14\" fill=\"%s\"/><text x=\"%.1f\" y=\"%d\">%s</text>",
          LEFT - 8,
          top + 16,
          margin.assumption().label(),
          LEFT,
          top + 5,
          Math.max(2, x(margin.factor()) - LEFT),
          Palette.css(colour(margins, margin)),
          x(margin.factor()) + 8,
          top + 16,
          caption(margins, margin));
      top += ROW;
    }
    return svg.add("</svg>");
  }

  private static double x(double factor) {
    return LEFT + share(factor) * (WIDTH - LEFT - RIGHT);
  }
}
