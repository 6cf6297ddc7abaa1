package org.shadownav.ui;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.application.LocalizabilityMap;
import org.shadownav.application.OpenSite;
import org.shadownav.application.ReportExport;
import org.shadownav.application.RouteExport;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.report.Report;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.views.Dialogs;

/** What the window writes, apart from missions. */
final class Exports {
  private final PlannerModel planner;
  private final Dialogs dialogs;

  Exports(PlannerModel planner, Dialogs dialogs) {
    this.planner = planner;
    this.dialogs = dialogs;
  }

  /** In the format that the name's ending gives. */
  void route() {
    Route route = planner.document().route().orElseThrow();
    dialogs
        .fileToSave(
            "Export Route",
            Dialogs.Kind.of(
                "Routes: .geojson, .csv, .kml, .gpkg or .xpjson",
                "geojson",
                "csv",
                "kml",
                "gpkg",
                "xpjson"),
            route.name() + ".geojson")
        .ifPresent(
            file ->
                write(
                    "The route could not be exported",
                    file,
                    inputs -> RouteExport.write(List.of(route), file, inputs),
                    RouteFile.scheduleLoss(List.of(route), file)));
  }

  /** A result that was read from a file lacks its runs, so the routes are driven again first. */
  void report() {
    EvaluationState results = planner.results();
    Optional<Evaluation> held = results.evaluation();
    String question =
        held.isPresent()
            ? "Export the report on things as they were then?"
            : "Evaluate the mission as it stands, and export that?";
    if (results.isOutdated()
        && dialogs.choose(
                "Export Report",
                "Since the evaluation, " + results.whatChanged() + " has changed. " + question,
                "&Export",
                "Cancel")
            != 0) {
      return;
    }
    dialogs
        .folder("Export Report into Folder")
        .filter(
            folder ->
                !Files.exists(folder.resolve(Report.PAGE))
                    || dialogs.choose(
                            "Export Report",
                            folder + " already holds a report. Replace it?",
                            "&Replace",
                            "Cancel")
                        == 0)
        .ifPresent(
            folder ->
                held.ifPresentOrElse(
                    evaluation -> report(evaluation, folder),
                    () -> results.evaluate(fresh -> report(fresh, folder))));
  }

  private void report(Evaluation evaluation, Path folder) {
    MissionDocument document = planner.document();
    // The mission's file is an input only while it says what was evaluated.
    List<Path> sources =
        document
            .file()
            .filter(file -> !document.isDirty() && !planner.results().isOutdated())
            .stream()
            .toList();
    Scenario scenario = evaluation.scenario();
    OpenSite site =
        new OpenSite(
            scenario.mission(), scenario.ground(), planner.plugins(), sources, document.notes());
    ReportExport export = new ReportExport(folder, List.of(), Optional.empty());
    write(
        "The report could not be exported",
        folder.resolve(Report.PAGE),
        inputs -> export.write(site, evaluation, inputs));
  }

  /** Of the whole site. */
  void localizability() {

    OpenSite site = planner.document().openSite(planner.plugins());
    String failed = "The map could not be exported";
    dialogs
        .fileToSave(
            "Export Localizability", Dialogs.Kind.of("GeoTIFF: .tif", "tif"), "localizability.tif")
        .ifPresent(
            file ->
                planner
                    .jobs()
                    .start(
                        "Mapping localizability",
                        failed,
                        job -> LocalizabilityMap.of(site, site.terrain().bounds(), job),
                        map -> write(failed, file, inputs -> map.write(file, inputs))));
  }

  void picture(BufferedImage image) {
    dialogs
        .fileToSave(
            "Save Map as Picture",
            new Dialogs.Kind("PNG pictures", "*.png"),
            planner.document().mission().name() + ".png")
        .ifPresent(
            file ->
                write(
                    "The picture could not be saved",
                    file,
                    inputs -> {
                      try (OutputFiles files = new OutputFiles(inputs)) {
                        files.add(file, Png.of(image));
                        files.commit();
                      }
                    }));
  }

  private void write(String titleIfFailed, Path named, Consumer<List<Path>> writer) {
    write(titleIfFailed, named, writer, Optional.empty());
  }

  private void write(
      String titleIfFailed, Path named, Consumer<List<Path>> writer, Optional<String> warning) {
    List<Path> inputs =
        Stream.concat(
                planner.document().mission().site().files().stream(),
                planner.document().file().stream())
            .toList();
    planner
        .background()
        .run(
            titleIfFailed,
            () -> {
              writer.accept(inputs);
              return "Wrote "
                  + warning.map(own -> "the route, but " + own).orElse(named.toString());
            },
            planner::say);
  }
}
