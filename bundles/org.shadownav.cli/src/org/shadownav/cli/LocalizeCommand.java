package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.CsvText;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonObject;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Table;
import org.shadownav.base.Text;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Frame;
import org.shadownav.localization.Localizer;
import org.shadownav.mission.Demo;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Spread;
import org.shadownav.terrain.Catalogue;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.PointColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav localize}. */
@Command(
    name = "localize",
    description = "Replays a drive log through a filter.",
    footer = {
      "%nExample:",
      "  shadownav localize --log drive.jsonl --craters craters.csv --out estimates.csv"
    })
final class LocalizeCommand extends Subcommand {
  @Option(
      names = "--log",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "A drive log.")
  private Path logFile = Path.of("");

  @Option(
      names = "--craters",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description =
          "The orbital map: CSV with diameter, and x,y or lat,lon (taken to south polar"
              + " stereographic).")
  private Path craters = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 3,
      description = "The estimates: CSV with x,y,varX,covXY,varY for each frame.")
  private Path out = Path.of("");

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      order = 4,
      description =
          "CSV with the true x,y of each frame, to score the estimates. The filter never sees it.")
  private @Nullable Path truthFile;

  @Mixin private FilterOptions options = new FilterOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission settings = main.seeded(options.applyTo(Demo.mission(), plugins));
    DriveLog log = DriveLog.read(logFile);
    Catalogue map = new Catalogue(CraterFile.read(craters, Projection.southPolar()));
    Optional<Path> truthPath = Optional.ofNullable(truthFile);
    Optional<List<MapPoint>> truth = truthPath.map(file -> truth(file, log.frames().size()));
    Localizer filter =
        Estimator.of(settings, plugins)
            .start(
                log.prior(),
                map::near,
                settings.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED));
    List<Estimate> estimates = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Replaying")) {
      for (Frame frame : log.frames()) {
        estimates.add(filter.update(frame));
        bar.reached((double) estimates.size() / log.frames().size());
      }
    }
    CsvText csv = new CsvText("x,y,varX,covXY,varY");
    estimates.forEach(
        estimate ->
            csv.row(
                estimate.mean().x(),
                estimate.mean().y(),
                estimate.varX(),
                estimate.covXY(),
                estimate.varY()));
    OutputFiles.replace(
        out,
        csv.toString(),
        Stream.concat(Stream.of(logFile, craters), truthPath.stream()).toList());
    print(main, estimates, truth);
  }

  private static List<MapPoint> truth(Path file, int frames) {
    Table table = Table.read(file);
    if (!PointColumns.areIn(table)) {
      throw table.expected("the columns x,y");
    }
    if (table.rows().size() != frames) {
      throw new InputException(
          file,
          Text.count(table.rows().size(), "row")
              + "; expected one for each of the log's "
              + frames
              + " frames");
    }
    return table.rows().stream()
        .map(row -> PointColumns.point(table, row, Projection.southPolar()))
        .toList();
  }

  private void print(Main main, List<Estimate> estimates, Optional<List<MapPoint>> truth) {
    int frames = estimates.size();
    Estimate last = estimates.get(frames - 1);
    JsonObject json =
        new JsonObject()
            .put("frames", frames)
            .put("x", last.mean().x(), 3)
            .put("y", last.mean().y(), 3)
            .put("finalUncertainty", last.uncertainty(), 3);
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%s written to %s\nLast estimate: x %.2f, y %.2f, uncertainty %.2f m\n",
                Text.count(frames, "estimate"),
                out,
                last.mean().x(),
                last.mean().y(),
                last.uncertainty()));
    truth.ifPresent(
        points -> {
          MapPoint end = points.get(frames - 1);
          Spread error =
              Spread.of(
                  IntStream.range(0, frames).boxed().toList(),
                  i -> estimates.get(i).error(points.get(i)));
          double coverage =
              (double)
                      IntStream.range(0, frames)
                          .filter(i -> estimates.get(i).covers(points.get(i)))
                          .count()
                  / frames;
          json.put("finalError", last.error(end), 3)
              .put("finalMahalanobis", last.mahalanobis(end), 3)
              .put("medianError", error.median(), 3)
              .put("coverage95", coverage, 4);
          text.append(
              Text.format(
                  "Final error %.2f m, Mahalanobis distance %.2f; median error %.2f m; truth inside"
                      + " the 95%% ellipse in %s of frames\n",
                  last.error(end), last.mahalanobis(end), error.median(), Text.percent(coverage)));
        });
    main.print(json, text.toString());
  }
}
