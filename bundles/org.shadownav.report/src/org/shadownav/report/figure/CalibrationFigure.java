package org.shadownav.report.figure;

import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.drive.Calibration;

/** A small plot of the error that the filter claimed against the error that it made. */
public final class CalibrationFigure {
  private static final int LEFT = 52;
  private static final int SIDE = 190;

  private final double[] decades;

  private CalibrationFigure(double[] decades) {
    this.decades = decades;
  }

  public static Markup of(List<Calibration.Point> points) {
    return new CalibrationFigure(Calibration.decades(points)).draw(points);
  }

  private Markup draw(List<Calibration.Point> points) {
    Markup svg = Markup.svg("calibration", "0 -8 258 238", "Claimed against real error");
    for (double tick : decades) {
      svg.level(LEFT, LEFT + SIDE, SIDE - at(tick), Text.plain(tick));
      svg.add("<path class=\"grid\" d=\"M%.1f 0v%d\"/>", LEFT + at(tick), SIDE);
      if (decades.length <= 4 || Math.round(Math.log10(tick)) % 2 == 0) {
        svg.label(LEFT + at(tick), SIDE + 16, "middle", Text.plain(tick));
      }
    }
    svg.add("<path stroke=\"#8a94a0\" d=\"M%d %dl%d -%d\"/>", LEFT, SIDE, SIDE, SIDE);
    svg.label(LEFT + 5, 14, "start", "overconfident");
    svg.label(LEFT + SIDE - 4, SIDE - 6, "end", "cautious");
    svg.label(LEFT + SIDE / 2.0, SIDE + 34, "middle", "Claimed error (m)");
    svg.axisTitle(12, SIDE / 2, "Real error (m)");
    for (Calibration.Point point : points) {
      double radius = 2 + 8 * Math.sqrt(point.share());
      svg.circle("claim", LEFT + at(point.claimed()), SIDE - at(point.real()), radius);
    }
    return svg.add("</svg>");
  }

  private double at(double metres) {
    return SIDE * Math.max(0, Math.log10(metres / decades[0])) / (decades.length - 1);
  }
}
