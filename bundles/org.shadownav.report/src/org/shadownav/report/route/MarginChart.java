package org.shadownav.report.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shadownav.base.text.Text;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Style;
import org.shadownav.simulation.evaluation.RouteMargins;

/** A route's margins: how many times each assumption may grow or shrink, the tightest on top. */
public final class MarginChart {
  private static final int ROW = 22;

  private MarginChart() {}

  public static Chart of(RouteMargins margins) {
    List<RouteMargins.Margin> rising = new ArrayList<>(margins.margins());
    Collections.reverse(rising);
    List<Mark> bars = new ArrayList<>();
    for (RouteMargins.Margin margin : rising) {
      int colour = margin.breaksAt().isEmpty() ? 0xd5dae0 : margins.holds() ? 0x2c7bb6 : 0xe69f00;
      bars.add(
          new Mark.Bar(
              Style.fill(colour, 1),
              bars.size(),
              1,
              margin.factor(),
              caption(margins, margin),
              ""));
    }
    List<String> names = rising.stream().map(margin -> margin.assumption().label()).toList();
    return Chart.of(
        Axis.logarithmic(
            "", DoubleStream.of(1, 1.5, 2, 3, 5, 10, 20), factor -> "×" + Text.plain(factor)),
        new Chart.Lane(Axis.categories("Margins", names), ROW * names.size(), bars));
  }

  private static String caption(RouteMargins margins, RouteMargins.Margin margin) {
    if (margin.breaksAt().isEmpty()) {
      return margin.valueText()
          + (margins.holds() ? "; holds at any value" : "; no value mends it");
    }
    return margin.valueText()
        + (margins.holds() ? "; falls at " : "; mended at ")
        + margin.breaksAtText();
  }
}
