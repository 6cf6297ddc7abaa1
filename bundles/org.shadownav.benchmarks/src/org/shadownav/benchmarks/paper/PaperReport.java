package org.shadownav.benchmarks.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlPage;
import org.shadownav.simulation.drive.DriveStep;

/** A {@link PaperStudy} as a page of tables and plots, and as CSV. */
public final class PaperReport {
  /** The name of the page. */
  public static final String PAGE = "localization.html";

  private static final String BASELINE = PaperStudy.RESAMPLERS.get(0);
  private static final int TRAJECTORIES = PaperStudy.TRAJECTORIES.size();

  private record Metric(String key, String title, ToDoubleFunction<DriveStep> measure) {}

  record ResamplerTable(String filter, List<List<String>> rows) {}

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
    files.add(
        folder.resolve(PAGE),
        HtmlPage.of("The ShadowNav experiment, reconstructed", "localization", this));
  }

  int seeds() {
    return study.trials().get(0).drives().size();
  }

  List<Chart> filterFigures() {
    return IntStream.range(0, TRAJECTORIES)
        .mapToObj(i -> figure(PaperStudy.FILTERS, id -> study.trial(i, id, BASELINE)))
        .toList();
  }

  List<ResamplerTable> resamplerTables() {
    return PaperStudy.FILTERS.stream().map(id -> new ResamplerTable(id, resamplers(id))).toList();
  }

  List<Chart> resamplerFigures() {
    String filter = PaperStudy.FILTERS.get(0);
    return IntStream.range(0, TRAJECTORIES)
        .mapToObj(i -> figure(PaperStudy.RESAMPLERS, id -> study.trial(i, filter, id)))
        .toList();
  }

  private static Chart figure(List<String> names, Function<String, PaperStudy.Trial> trials) {
    List<Chart.Lane> lanes = new ArrayList<>();
    for (Metric metric : METRICS.subList(0, 2)) {
      List<List<SampleMean>> lines =
          names.stream().map(trials).map(trial -> meansByFrame(trial, metric)).toList();
      double most =
          lines.stream()
              .flatMap(List::stream)
              .mapToDouble(mean -> mean.value() + mean.margin())
              .max()
              .orElse(1);
      Chart.Lane lane = new Chart.Lane(Axis.linear(metric.title(), 0, 1.05 * most), 140);
      for (int i = 0; i < lines.size(); i++) {
        List<SampleMean> means = lines.get(i);
        lane =
            lane.with(
                new Mark.Band(
                    Style.fill(Palette.route(i), 0.15), points(means, -1), points(means, 1)),
                new Mark.Line(
                    Style.line(Palette.route(i), 2).named(names.get(i)), points(means, 0)));
      }
      lanes.add(lane);
    }
    int metres = trials.apply(names.get(0)).drives().get(0).steps().size();
    return Chart.of(Axis.distance(metres), lanes.toArray(Chart.Lane[]::new));
  }

  /** Frames are a metre apart. Each mean is moved by so many of its margins. */
  private static List<Point> points(List<SampleMean> means, int margins) {
    return IntStream.range(0, means.size())
        .mapToObj(i -> new Point(i + 1, means.get(i).value() + margins * means.get(i).margin()))
        .toList();
  }

  private static List<SampleMean> meansByFrame(PaperStudy.Trial trial, Metric metric) {
    return IntStream.range(0, trial.drives().get(0).steps().size())
        .mapToObj(
            i ->
                SampleMean.of(
                    trial.drives(), drive -> metric.measure().applyAsDouble(drive.steps().get(i))))
        .toList();
  }

  /** The craters and the trajectories, at three pixels to the metre. */
  Markup site() {
    Markup svg = new Markup();
    for (int i = 0; i < PaperStudy.CRATERS.size(); i++) {
      MapPoint centre = PaperStudy.CRATERS.get(i).centre();
      double radius = 1.5 * PaperStudy.CRATERS.get(i).diameter();
      double x = 3 * centre.x();
      double y = -3 * centre.y();
      svg.circle("crater", x, y, radius);
      svg.label(x, y - radius - 3, "middle", i < PaperStudy.MAPPED ? "" + (i + 1) : "unmapped");
    }
    for (int i = 0; i < TRAJECTORIES; i++) {
      List<MapPoint> corners = PaperStudy.TRAJECTORIES.get(i);
      List<String> points =
          corners.stream().map(at -> Text.format("%.0f,%.0f", 3 * at.x(), -3 * at.y())).toList();
      svg.line(Palette.css(Palette.route(i + 2)), 2, points);
      svg.label(
          3 * corners.get(0).x() + 5, 10 - 3 * corners.get(0).y(), "start", "Start " + (i + 1));
    }
    return svg;
  }
}
