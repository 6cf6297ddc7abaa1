package org.shadownav.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.shadownav.api.Place;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.files.GeoJsonRoutes;
import org.shadownav.report.figure.ErrorSpan;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.Handover;
import org.shadownav.report.html.HtmlReport;
import org.shadownav.report.html.Provenance;
import org.shadownav.report.sheet.OperatorSheet;
import org.shadownav.report.sheet.SegmentTable;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.evaluation.RunExecutor;

/** All the files that an evaluation is reported in. */
public final class Report {
  /** The name of the page. */
  public static final String PAGE = "report.html";

  /** The name of the pages for operators, one for each route. */
  public static final String HANDOVER = "handover.html";

  private final Evaluation evaluation;
  private final Provenance provenance;
  private final List<String> notes;

  /**
   * Takes the files that the mission was read from, to record their fingerprints, and the notes on
   * how they were read.
   */
  public Report(Evaluation evaluation, List<Path> inputs, List<String> notes) {
    this.notes = notes;
    this.evaluation = evaluation;
    provenance = Provenance.of(evaluation.scenario(), inputs);
  }

  /** The summary that scripts read. */
  public JsonObject summary() {
    return JsonSummary.of(evaluation, provenance).put("importNotes", notes);
  }

  /** Prepares the files in a folder. They appear when the caller commits them. */
  public void addTo(OutputFiles files, Path folder) {
    GeoJsonRoutes features = features();
    // Loading SQLite takes about as long as making the page.
    CompletableFuture<byte[]> geoPackage = CompletableFuture.supplyAsync(features::geoPackage);
    List<OperatorSheet> sheets =
        evaluation.routes().stream()
            .map(route -> OperatorSheet.of(evaluation.scenario(), route))
            .toList();
    files.add(folder.resolve(PAGE), HtmlReport.text(evaluation, provenance, notes));
    List<SegmentTable> segments =
        sheets.stream().map(sheet -> SegmentTable.of(evaluation.scenario(), sheet)).toList();
    files.add(folder.resolve(HANDOVER), Handover.text(evaluation, segments));
    files.add(folder.resolve("report-segments.csv"), SegmentTable.csv(segments));
    files.add(folder.resolve("report-stations.csv"), CsvTables.stations(evaluation));
    files.add(folder.resolve("report-legs.csv"), OperatorSheet.csv(sheets));
    files.add(folder.resolve("report.json"), JsonObject.document(summary()));
    files.add(folder.resolve("report-routes.csv"), CsvTables.routes(evaluation));
    files.add(folder.resolve("report-profile.csv"), CsvTables.profile(evaluation));
    files.add(folder.resolve("report-weak-stretches.csv"), CsvTables.weakStretches(evaluation));
    files.add(folder.resolve("report.geojson"), features.text());
    files.add(folder.resolve("report.gpkg"), RunExecutor.await(geoPackage));
  }

  /** The routes alone, each with its figures. */
  public GeoJsonRoutes routes() {
    GeoJsonRoutes json = new GeoJsonRoutes();
    boolean synthetic = evaluation.scenario().terrain().isSynthetic();
    for (RouteResult route : evaluation.routes()) {
      json.add(
          route.course().route(),
          JsonSummary.route(evaluation, route).put("kind", "route").put("synthetic", synthetic));
    }
    return json;
  }

  private GeoJsonRoutes features() {
    GeoJsonRoutes json = routes();
    for (RouteResult route : evaluation.routes()) {
      for (ErrorSpan span : ErrorSpan.along(route.bins(), evaluation.scenario().limit())) {
        json.add(
            places(route, span.from(), span.to()),
            new JsonObject()
                .put("kind", "error")
                .put("route", route.name())
                .put("from", span.from(), 1)
                .put("to", span.to(), 1)
                .put("errorP95", span.error(), 3)
                .put("stroke", Palette.css(span.colour())));
      }
      route
          .weakStretches()
          .forEach(
              weak ->
                  json.add(
                      places(route, weak.from(), weak.to()),
                      JsonSummary.weak(weak)
                          .put("kind", "weak-stretch")
                          .put("route", route.name())));
    }
    return json;
  }

  private List<Place> places(RouteResult route, double from, double to) {
    return route.course().between(from, to).stream()
        .map(evaluation.scenario().terrain().projection()::toPlace)
        .toList();
  }

  /** Prepares one run as a drive log, with its map and its truth, in a folder of its own. */
  public static void addLog(Recording recording, Instant start, OutputFiles files, Path folder) {
    CsvText truth = new CsvText("x,y");
    recording
        .steps()
        .forEach(
            step -> truth.row(Text.round(step.truth().x(), 4), Text.round(step.truth().y(), 4)));
    files.add(folder.resolve("drive.jsonl"), recording.log(Optional.of(start)).text());
    files.add(folder.resolve("craters.csv"), CraterFile.text(recording.map()));
    files.add(folder.resolve("truth.csv"), truth.toString());
  }
}
