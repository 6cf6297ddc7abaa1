package org.shadownav.report.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.Product;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.SvgPainter;
import org.shadownav.report.figure.Markup;
import org.shadownav.simulation.evaluation.RunTotals;
import org.shadownav.study.Factor;
import org.shadownav.study.Study;
import org.shadownav.study.StudyCell;

/** A finished trade study as a page of plots, a table and a summary. */
public record StudyReport(Study study, List<StudyCell> cells, boolean synthetic) {
  public static final String PAGE = "study.html";

  /** More lines than this in a chart cannot be told apart, so the rest go in further charts. */
  private static final int MOST_LINES = 6;

  record Section(String route, List<Figure> figures, List<List<String>> rows) {}

  record Figure(Markup error, Markup withinLimit) {}

  /** Prepares study.html, study.csv and study.json in a folder. */
  public void addTo(OutputFiles files, Path folder) {
    files.add(
        folder.resolve(PAGE), HtmlPage.of("Trade study: " + study.mission().name(), "study", this));
    files.add(folder.resolve("study.csv"), csv());
    files.add(folder.resolve("study.json"), JsonObject.document(summary()));
  }

  /** What the figures rest on, a sentence for each thing. */
  public List<String> caveats() {
    List<String> caveats =
        new ArrayList<>(
            List.of(
                Text.count(study.runs(), "run")
                    + " of each route under each combination, with the same seeds. Intervals are"
                    + " 95%, and cover the luck of the runs, not the faults of the model."));
    caveats.add(
        "Sensing is "
            + study.variants().stream()
                .map(
                    variant ->
                        variant
                            .mission()
                            .get(SettingGroup.EVALUATION)
                            .get(EvaluationSettings.SENSING))
                .distinct()
                .collect(Collectors.joining(" or "))
            + "; any camera pictures behind it are synthetic.");
    if (synthetic) {
      caveats.add("The terrain is synthetic.");
    }
    if (study.variants().stream()
        .anyMatch(
            variant ->
                variant.mission().get(SettingGroup.LANDMARKS).get(LandmarkSettings.STATISTICAL))) {
      caveats.add("Statistical landmarks are synthetic, and drawn anew in each run.");
    }
    study.warnings().forEach(warning -> caveats.add("Warning: " + warning + "."));
    return caveats;
  }

  /** A header, and a row for each cell. */
  public List<List<String>> table() {
    return table(cells);
  }

  private List<List<String>> table(List<StudyCell> shown) {
    List<List<String>> rows = new ArrayList<>();
    List<String> header = new ArrayList<>(List.of("Route"));
    study.factors().forEach(factor -> header.add(factor.setting().label()));
    header.addAll(List.of("Within the limit", "Mean error (m)", "Against the first (m)"));
    header.addAll(List.of("Greatest error (m)", "Craters seen"));
    rows.add(header);
    for (StudyCell cell : shown) {
      List<String> row = new ArrayList<>(List.of(cell.route()));
      for (int i = 0; i < cell.values().size(); i++) {
        row.add(study.factors().get(i).text(cell.values().get(i)));
      }
      row.add(
          Text.percent(cell.withinLimit().share()) + " (" + cell.withinLimit().interval() + ")");
      row.add(text("%.2f", cell.mean(RunTotals::meanError)));
      row.add(cell.values().equals(cells.get(0).values()) ? "" : text("%+.2f", cell.change()));
      row.add(text("%.2f", cell.mean(RunTotals::maxError)));
      row.add(Text.format("%.1f", cell.mean(RunTotals::landmarksSeen).value()));
      rows.add(row);
    }
    return rows;
  }

  /** One run has no interval. */
  private static double margin(SampleMean mean) {
    return mean.count() > 1 ? mean.margin() : Double.NaN;
  }

  private static String text(String format, SampleMean mean) {
    return Text.format(format, mean.value())
        + (mean.count() > 1 ? Text.format(" ± %.2f", mean.margin()) : "");
  }

  private static Map<String, Double> figures(StudyCell cell) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("withinLimit", cell.withinLimit().share());
    figures.put("withinLimitLow", cell.withinLimit().low());
    figures.put("withinLimitHigh", cell.withinLimit().high());
    for (Map.Entry<String, SampleMean> mean :
        List.of(
            Map.entry("meanError", cell.mean(RunTotals::meanError)),
            Map.entry("change", cell.change()),
            Map.entry("finalError", cell.mean(RunTotals::finalError)),
            Map.entry("maxError", cell.mean(RunTotals::maxError)),
            Map.entry("coverage95", cell.mean(RunTotals::coverage)),
            Map.entry("landmarksSeen", cell.mean(RunTotals::landmarksSeen)))) {
      figures.put(mean.getKey(), mean.getValue().value());
      figures.put(mean.getKey() + "Margin", margin(mean.getValue()));
    }
    figures.replaceAll((name, value) -> Text.round(value, 4));
    return figures;
  }

  private String csv() {
    CsvText csv =
        new CsvText(
            Stream.of(
                    Stream.of("route"),
                    study.factors().stream().map(Factor::name),
                    figures(cells.get(0)).keySet().stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining(",")));
    cells.forEach(
        cell ->
            csv.row(
                Stream.of(List.of(cell.route()), cell.values(), figures(cell).values())
                    .flatMap(Collection::stream)
                    .toArray()));
    return csv.toString();
  }

  /** What {@code --json} prints. */
  public JsonObject summary() {
    return new JsonObject()
        .put("mission", study.mission().name())
        .put("runs", study.runs())
        .put("seed", study.mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED))
        .put("version", Product.VERSION)
        .put("caveats", caveats())
        .put("results", cells.stream().map(this::json).toList());
  }

  private JsonObject json(StudyCell cell) {
    JsonObject settings = new JsonObject();
    for (int i = 0; i < cell.values().size(); i++) {
      settings.put(study.factors().get(i).name(), cell.values().get(i));
    }
    return new JsonObject()
        .put("route", cell.route())
        .put("settings", settings)
        .putAll(new LinkedHashMap<>(figures(cell)));
  }

  /** The sections of study.mustache, one for each route. */
  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    for (String route : cells.stream().map(StudyCell::route).distinct().toList()) {
      List<StudyCell> own = cells.stream().filter(cell -> cell.route().equals(route)).toList();
      List<Figure> figures = new ArrayList<>();
      IntStream.range(0, study.factors().size()).forEach(i -> addCharts(figures, own, i));
      sections.add(
          new Section(
              route, figures, table(own).stream().map(row -> row.subList(1, row.size())).toList()));
    }
    return sections;
  }

  /** Plots against one factor, with a line for each combination of the other factors. */
  private void addCharts(List<Figure> figures, List<StudyCell> own, int index) {
    Factor factor = study.factors().get(index);
    Map<String, List<StudyCell>> lines = new LinkedHashMap<>();
    for (StudyCell cell : own) {
      List<String> others = new ArrayList<>();
      for (int i = 0; i < cell.values().size(); i++) {
        Factor other = study.factors().get(i);
        others.add(other.setting().label() + " " + other.text(cell.values().get(i)));
      }
      others.remove(index);
      lines.computeIfAbsent(String.join(", ", others), name -> new ArrayList<>()).add(cell);
    }
    List<String> names = List.copyOf(lines.keySet());
    for (int first = 0; first < names.size(); first += MOST_LINES) {
      List<String> shown = names.subList(first, Math.min(names.size(), first + MOST_LINES));
      Function<Function<StudyCell, SweepChart.Estimate>, List<List<SweepChart.Estimate>>> series =
          point ->
              shown.stream()
                  .map(name -> lines.getOrDefault(name, List.of()).stream().map(point).toList())
                  .toList();
      Chart error =
          SweepChart.of(
              "Mean error (m)",
              factor,
              shown,
              series.apply(cell -> estimate(cell.mean(RunTotals::meanError))),
              0.1);
      Chart within =
          SweepChart.of(
              "Runs within the limit (%)",
              factor, shown, series.apply(cell -> estimate(cell.withinLimit())), 100);
      int half = SvgPainter.PAGE_WIDTH / 2;
      figures.add(new Figure(SvgPainter.of(error, half), SvgPainter.of(within, half)));
    }
  }

  private static SweepChart.Estimate estimate(Proportion share) {
    return new SweepChart.Estimate(100 * share.low(), 100 * share.share(), 100 * share.high());
  }

  private static SweepChart.Estimate estimate(SampleMean mean) {
    return new SweepChart.Estimate(
        mean.value() - mean.margin(), mean.value(), mean.value() + mean.margin());
  }
}
