package org.shadownav.benchmarks.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlPage;

/** A {@link DetectionStudy} as a page of plots, and as a table. */
public final class DetectionReport {
  record Plot(String title, Markup svg) {}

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

  List<Palette.Swatch> legend() {
    return Palette.routeLegend(methods());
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
    Markup svg = new Markup();
    for (int i = 0; i <= 5; i++) {
      svg.level(50, 980, 220 - 42 * i, Text.format("%.1f", i / 5.0));
      svg.label(50 + 186 * i, 240, "middle", (5 + 3 * i) + " m");
    }

    for (String method : methods()) {
      List<String> points = new ArrayList<>();
      for (double range : ranges()) {
        double mean =
            mean(chosen.and(at -> at.method().equals(method) && at.range() == range), metric);
        points.add(Text.format("%.1f,%.1f", 50 + 62 * (range - 5), 220 - 210 * mean));
      }
      svg.line(Palette.css(Palette.route(methods().indexOf(method))), 2, points);
    }
    return new Plot(title, svg);
  }
}
