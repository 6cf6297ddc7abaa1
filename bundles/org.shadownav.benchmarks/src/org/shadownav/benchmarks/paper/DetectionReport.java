package org.shadownav.benchmarks.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlPage;

/** A {@link DetectionStudy} as a page of plots, and as a table. */
public final class DetectionReport {
  record Plot(String title, Chart chart) {}

  private final List<DetectionStudy.Result> results;

  public DetectionReport(List<DetectionStudy.Result> results) {
    this.results = results;
  }

  /** The methods, in the study's order. */
  public List<String> methods() {
    return results.stream().map(DetectionStudy.Result::method).distinct().toList();
  }

  /** The ranges, in metres. */
  public List<Double> ranges() {
    return results.stream().map(DetectionStudy.Result::range).distinct().toList();
  }

  /** The mean over the craters. */
  public double mean(String method, double range, ToDoubleFunction<DetectionStudy.Result> metric) {
    return mean(result -> result.method().equals(method) && result.range() == range, metric);
  }

  private double mean(
      Predicate<DetectionStudy.Result> chosen, ToDoubleFunction<DetectionStudy.Result> metric) {
    return results.stream().filter(chosen).mapToDouble(metric).average().orElse(Double.NaN);
  }

  /** Prepares detection.html and detection.csv in a folder. */
  public void addTo(OutputFiles files, Path folder) {
    CsvText csv = new CsvText("method,crater,range,score,arc");
    results.forEach(
        result ->
            csv.row(
                result.method(),
                result.crater(),
                result.range(),
                Text.round(result.score(), 3),
                Text.round(result.arc(), 3)));
    files.add(folder.resolve("detection.csv"), csv.toString());
    files.add(folder.resolve("detection.html"), HtmlPage.of("Crater detection", "detection", this));
  }

  List<Plot> plots() {
    String arc = "Share of the front arc found, ";
    return List.of(
        plot(arc + "mean of the craters", result -> true, DetectionStudy.Result::arc),
        plot("Edge score, mean of the craters", result -> true, DetectionStudy.Result::score),
        plot(
            arc + "crater 1 (9.2 m wide, 1 m deep)",
            result -> result.crater() == 1,
            DetectionStudy.Result::arc),
        plot(
            arc + "crater 6 (8.3 m wide, 0.27 m deep)",
            result -> result.crater() == 6,
            DetectionStudy.Result::arc));
  }

  private Plot plot(
      String title,
      Predicate<DetectionStudy.Result> chosen,
      ToDoubleFunction<DetectionStudy.Result> metric) {
    List<Mark> lines = new ArrayList<>();
    for (String method : methods()) {
      lines.add(
          new Mark.Line(
              Style.line(Palette.route(lines.size()), 2).named(method),
              Point.of(
                  ranges(),
                  range -> range,
                  range ->
                      mean(
                          chosen.and(at -> at.method().equals(method) && at.range() == range),
                          metric))));
    }
    Axis range =
        Axis.linear(
            "Range to the near rim (m)", Collections.min(ranges()), Collections.max(ranges()));
    return new Plot(title, Chart.of(range, new Chart.Lane(Axis.linear("", 0, 1.02), 210, lines)));
  }
}
