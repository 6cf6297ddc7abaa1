package org.shadownav.benchmarks.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Product;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Chart;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlReport;
import org.shadownav.simulation.drive.DriveStep;

/** A {@link PaperStudy} as a page of tables and plots, and as CSV. */
public final class PaperReport {
  /** The name of the page. */
  public static final String PAGE = "localization.html";

  private static final String BASELINE = PaperStudy.RESAMPLERS.get(0);
  private static final int TRAJECTORIES = PaperStudy.TRAJECTORIES.size();

  private record Metric(String key, String title, ToDoubleFunction<DriveStep> measure) {}

  private static final List<Metric> METRICS =
      List.of(
          new Metric("error", "Error (m)", DriveStep::error),
          new Metric("uncertainty", "Uncertainty (m)", step -> step.estimate().uncertainty()),
          new Metric(
              "mahalanobis",
              "Mahalanobis distance",
              step -> step.estimate().mahalanobis(step.truth())));

  private final PaperStudy study;

  public PaperReport(PaperStudy study) {
    this.study = study;
  }

  /** The final values of every trial. */
  public List<JsonObject> json() {
    List<JsonObject> all = new ArrayList<>();
    for (PaperStudy.Trial trial : study.trials()) {
      JsonObject json =
          new JsonObject()
              .put("trajectory", trial.trajectory() + 1)
              .put("filter", trial.filter())
              .put("resampler", trial.resampler());
      for (Metric metric : METRICS) {
        SampleMean mean = trial.atEnd(metric.measure());
        json.put(
            metric.key(),
            new JsonObject()
                .put("mean", mean.value(), 3)
                .put("deviation", mean.deviation(), 3)
                .put("margin95", mean.margin(), 3));
      }
      all.add(json);
    }
    return all;
  }

  /** The paper's table beside ours: the mean and the standard deviation at the last frame. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>(List.of(header("Trajectory", "Filter")));
    for (int i = 0; i < TRAJECTORIES; i++) {
      List<Double> published = PaperStudy.PUBLISHED.get(i);
      List<String> row = new ArrayList<>(List.of(Integer.toString(i + 1), "as in the paper"));
      IntStream.range(0, METRICS.size())
          .forEach(j -> row.add(plusMinus(published.get(2 * j), published.get(2 * j + 1))));
      rows.add(row);
      for (String filter : PaperStudy.FILTERS) {
        rows.add(row(study.trial(i, filter, BASELINE), filter, SampleMean::deviation));
      }
    }
    return rows;
  }

  /** The resamplers under one filter: the mean and its 95% margin at the last frame. */
  public List<List<String>> resamplers(String filter) {
    List<List<String>> rows = new ArrayList<>(List.of(header("Trajectory", "Resampler")));
    IntStream.range(0, TRAJECTORIES)
        .forEach(
            i ->
                PaperStudy.RESAMPLERS.forEach(
                    id -> rows.add(row(study.trial(i, filter, id), id, SampleMean::margin))));
    return rows;
  }

  private static List<String> header(String... first) {
    return Stream.concat(Stream.of(first), METRICS.stream().map(Metric::title)).toList();
  }

  private static List<String> row(
      PaperStudy.Trial trial, String name, ToDoubleFunction<SampleMean> spread) {
    return Stream.concat(
            Stream.of(Integer.toString(trial.trajectory() + 1), name),
            METRICS.stream()
                .map(metric -> trial.atEnd(metric.measure()))
                .map(mean -> plusMinus(mean.value(), spread.applyAsDouble(mean))))
        .toList();
  }

  private static String plusMinus(double value, double spread) {
    return Text.format("%.2f ± %.2f", value, spread);
  }

  /** Prepares the page and localization.csv in a folder. */
  public void addTo(OutputFiles files, Path folder) {
    CsvText csv = new CsvText("trajectory,filter,resampler,seed,error,uncertainty,mahalanobis");
    for (PaperStudy.Trial trial : study.trials()) {
      for (int i = 0; i < trial.drives().size(); i++) {
        DriveStep last = trial.drives().get(i).last();
        csv.row(
            Stream.<Object>concat(
                    Stream.of(trial.trajectory() + 1, trial.filter(), trial.resampler(), i + 1),
                    METRICS.stream()
                        .map(metric -> Text.round(metric.measure().applyAsDouble(last), 3)))
                .toArray());
      }
    }
    files.add(folder.resolve("localization.csv"), csv.toString());
    Markup page =
        HtmlReport.head("The ShadowNav experiment, reconstructed")
            .add(
                "<h1>The ShadowNav experiment, reconstructed on synthetic night pairs</h1><p>The"
                    + " craters have the paper's sizes. Their places, the trajectories and the"
                    + " camera are ours, because the paper does not give them. Each line is the"
                    + " mean of %d seeds, and each band its 95%% interval.</p>%s",
                study.trials().get(0).drives().size(), site());
    page.add("<h2>At the last frame: mean ± standard deviation</h2>").table(table());
    for (int i = 0; i < TRAJECTORIES; i++) {
      int trajectory = i;
      plots(
          page.add("<h2>Trajectory %d: the two filters</h2>", i + 1),
          PaperStudy.FILTERS,
          id -> study.trial(trajectory, id, BASELINE));
    }
    for (String filter : PaperStudy.FILTERS) {
      page.add("<h2>Resamplers under %s: mean ± 95%% margin</h2>", filter)
          .table(resamplers(filter));
    }
    for (int i = 0; i < TRAJECTORIES; i++) {
      int trajectory = i;
      plots(
          page.add("<h2>Trajectory %d: the resamplers under the paper's filter</h2>", i + 1),
          PaperStudy.RESAMPLERS,
          id -> study.trial(trajectory, PaperStudy.FILTERS.get(0), id));
    }
    files.add(
        folder.resolve(PAGE),
        page.add("<footer>%s</footer></main></body></html>", Product.CREDIT).toString());
  }

  private static void plots(
      Markup page, List<String> names, Function<String, PaperStudy.Trial> trials) {
    page.add("<figure>");
    for (Metric metric : METRICS.subList(0, 2)) {
      List<List<SampleMean>> lines =
          names.stream().map(trials).map(trial -> alongTheWay(trial, metric)).toList();
      double most =
          lines.stream()
              .flatMap(List::stream)
              .mapToDouble(mean -> mean.value() + mean.margin())
              .max()
              .orElse(1);
      List<Double> metres =
          IntStream.rangeClosed(1, lines.get(0).size()).mapToObj(i -> (double) i).toList();
      Chart chart = new Chart(metres.size(), metric.title(), 170, 0, 1.05 * most);
      for (int i = 0; i < lines.size(); i++) {
        chart.interval(Palette.route(i), metres, lines.get(i));
      }
      page.add("%s", chart.svg());
    }
    page.add("<figcaption>");
    IntStream.range(0, names.size())
        .forEach(
            i ->
                page.add(
                    "<span><i style=\"background:%s\"></i>%s</span>",
                    Palette.css(Palette.route(i)), names.get(i)));
    page.add("</figcaption></figure>");
  }

  private static List<SampleMean> alongTheWay(PaperStudy.Trial trial, Metric metric) {
    return IntStream.range(0, trial.drives().get(0).steps().size())
        .mapToObj(
            i ->
                SampleMean.of(
                    trial.drives(), drive -> metric.measure().applyAsDouble(drive.steps().get(i))))
        .toList();
  }

  /** At three pixels to the metre. */
  private static Markup site() {
    Markup svg =
        new Markup()
            .add(
                "<figure style=\"max-width:480px\"><svg viewBox=\"0 -525 480 540\" role=\"img\""
                    + " aria-label=\"Craters and trajectories\">");
    for (int i = 0; i < PaperStudy.CRATERS.size(); i++) {
      MapPoint centre = PaperStudy.CRATERS.get(i).centre();
      double radius = 1.5 * PaperStudy.CRATERS.get(i).diameter();
      svg.add(
          "<circle class=\"crater\" cx=\"%.0f\" cy=\"%.0f\" r=\"%.1f\"/><text x=\"%.0f\" y=\"%.0f\""
              + " text-anchor=\"middle\">%s</text>",
          3 * centre.x(),
          -3 * centre.y(),
          radius,
          3 * centre.x(),
          -3 * centre.y() - radius - 3,
          i < PaperStudy.MAPPED ? Integer.toString(i + 1) : "unmapped");
    }
    for (int i = 0; i < TRAJECTORIES; i++) {
      List<MapPoint> corners = PaperStudy.TRAJECTORIES.get(i);
      svg.add(
          "<polyline stroke=\"%s\" stroke-width=\"2\" points=\"%s\"/><text x=\"%.0f\""
              + " y=\"%.0f\">Start %d</text>",
          Palette.css(Palette.route(i + 2)),
          corners.stream()
              .map(corner -> Text.format("%.0f,%.0f", 3 * corner.x(), -3 * corner.y()))
              .collect(Collectors.joining(" ")),
          3 * corners.get(0).x() + 5,
          -3 * corners.get(0).y() + 10,
          i + 1);
    }
    return svg.add("</svg><figcaption>The synthetic site, 160 m wide.</figcaption></figure>");
  }
}
