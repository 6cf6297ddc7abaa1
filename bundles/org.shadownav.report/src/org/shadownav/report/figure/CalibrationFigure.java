package org.shadownav.report.figure;

import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.evaluation.Calibration;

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
    Markup svg =
        new Markup()
            .add(
                "<svg class=\"calibration\" viewBox=\"0 -8 258 238\" role=\"img\""
                    + " aria-label=\"Claimed against real error\">");
    for (double tick : decades) {
      svg.add(
          "<path class=\"grid\" d=\"M%d %.1fh%dM%.1f 0v%d\"/><text x=\"%d\" y=\"%.1f\""
              + " text-anchor=\"end\">%s</text><text x=\"%.1f\" y=\"%d\""
              + " text-anchor=\"middle\">%s</text>",
          LEFT,
          SIDE - at(tick),
          SIDE,
          LEFT + at(tick),
          SIDE,
          LEFT - 5,
          SIDE - at(tick) + 4,
          Text.plain(tick),
          LEFT + at(tick),
          SIDE + 16,
          Text.plain(tick));
    }
    svg.add(
        "<path stroke=\"#8a94a0\" d=\"M%d %dl%d -%d\"/><text x=\"%d\""
            + " y=\"14\">overconfident</text><text x=\"%d\" y=\"%d\""
            + " text-anchor=\"end\">cautious</text>",
        LEFT, SIDE, SIDE, SIDE, LEFT + 5, LEFT + SIDE - 4, SIDE - 6);
    svg.add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">Claimed error (m)</text><text"
            + " transform=\"translate(12 %d) rotate(-90)\" text-anchor=\"middle\">Real error"
            + " (m)</text>",
        LEFT + SIDE / 2, SIDE + 34, SIDE / 2);
    points.forEach(
        point ->
            svg.add(
                "<circle fill=\"#0b5c99\" fill-opacity=\"0.7\" cx=\"%.1f\" cy=\"%.1f\""
                    + " r=\"%.1f\"/>",
                LEFT + at(point.claimed()),
                SIDE - at(point.real()),
                2 + 8 * Math.sqrt(point.share())));
    return svg.add("</svg>");
  }

  private double at(double metres) {
    return SIDE * Math.max(0, Math.log10(metres / decades[0])) / (decades.length - 1);
  }
}
