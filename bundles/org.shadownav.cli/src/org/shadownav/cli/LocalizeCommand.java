package org.shadownav.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.base.CsvText;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonObject;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Text;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Status;
import org.shadownav.mission.Demo;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Replay;
import org.shadownav.simulation.Step;
import org.shadownav.terrain.Catalogue;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.Footprint;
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

  @Option(names = "--crater-unit", paramLabel = "m|km", order = 2, description = CraterOptions.UNIT)
  private Optional<String> craterUnit = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 3,
      description =
          "The estimates: CSV with x,y,varX,covXY,varY for each frame, then ambiguous and lost as 0"
              + " or 1.")
  private Path out = Path.of("");

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      order = 4,
      description =
          "CSV with the true x,y of each frame, to score the estimates. The filter never sees it.")
  private Optional<Path> truthFile = Optional.empty();

  @Mixin private FilterOptions options = new FilterOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission settings = main.seeded(options.applyTo(Demo.mission(), plugins));
    DriveLog log = DriveLog.read(logFile);
    InputException.at("--crater-unit", () -> settings.site().withCraterUnit(craterUnit));
    CraterFile.Imported imported =
        CraterFile.read(craters, Footprint.everywhere(Projection.southPolar()), craterUnit);
    Catalogue map = new Catalogue(imported.craters());
    Settings evaluation = settings.get(SettingGroup.EVALUATION);
    double limit = evaluation.get(EvaluationSettings.LIMIT);
    Replay replay;
    try (ProgressBar bar = new ProgressBar("Replaying")) {
      replay =
          Replay.of(
              log,
              Estimator.of(settings, plugins)
                  .start(log.prior(), map::near, evaluation.get(EvaluationSettings.SEED)),
              truthFile.map(file -> Replay.readTruth(file, log, Projection.southPolar())),
              0,
              bar);
    }
    CsvText csv = new CsvText("x,y,varX,covXY,varY,ambiguous,lost");
    for (Step step : replay.steps()) {
      Estimate estimate = step.estimate();
      csv.row(
          estimate.mean().x(),
          estimate.mean().y(),
          estimate.varX(),
          estimate.covXY(),
          estimate.varY(),
          Status.isAmbiguous(estimate) ? 1 : 0,
          step.status(limit) == Status.LOST ? 1 : 0);
    }
    OutputFiles.replace(
        out,
        csv.toString(),
        Stream.concat(Stream.of(logFile, craters), truthFile.stream()).toList());
    print(main, replay, limit);
    Terminal.say(imported.understood());
  }

  private void print(Main main, Replay replay, double limit) {
    Step end = replay.last();
    Estimate last = end.estimate();
    double lost = replay.shareOf(step -> step.status(limit) == Status.LOST);
    double ambiguous = replay.shareOf(step -> step.status(limit) == Status.AMBIGUOUS);
    JsonObject json =
        new JsonObject()
            .put("frames", replay.steps().size())
            .put("x", last.mean().x(), 3)
            .put("y", last.mean().y(), 3)
            .put("finalUncertainty", last.uncertainty(), 3)
            .put("status", end.status(limit).id())
            .put("saysLost", lost, 4)
            .put("saysAmbiguous", ambiguous, 4);
    String text =
        Text.format(
            "%s written to %s\n"
                + "Last estimate: x %.2f, y %.2f, uncertainty %.2f m, %s\n"
                + "The filter said that it was lost in %s of frames, and ambiguous in %s\n",
            Text.count(replay.steps().size(), "estimate"),
            out,
            last.mean().x(),
            last.mean().y(),
            last.uncertainty(),
            end.status(limit).id(),
            Text.percent(lost),
            Text.percent(ambiguous));
    if (replay.hasTruth()) {
      double coverage = replay.shareOf(Step::isCovered);
      json.put("finalError", end.error(), 3)
          .put("finalMahalanobis", last.mahalanobis(end.truth()), 3)
          .put("medianError", replay.medianError(), 3)
          .put("coverage95", coverage, 4);
      text +=
          Text.format(
              "Final error %.2f m, Mahalanobis distance %.2f; median error %.2f m; truth inside the"
                  + " 95%% ellipse in %s of frames\n",
              end.error(),
              last.mahalanobis(end.truth()),
              replay.medianError(),
              Text.percent(coverage));
    }
    main.print(json, text);
  }
}
