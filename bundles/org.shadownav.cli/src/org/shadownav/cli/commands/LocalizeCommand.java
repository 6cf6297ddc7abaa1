package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.CraterOptions;
import org.shadownav.cli.options.FilterOptions;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Status;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;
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
public final class LocalizeCommand extends Subcommand {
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
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission settings = main.seeded(options.applyTo(Mission.defaults(), plugins));
    DriveLog log = DriveLog.read(logFile);
    InputException.at("--crater-unit", () -> settings.site().withCraterUnit(craterUnit));
    CraterFile.Imported imported =
        CraterFile.read(craters, Footprint.everywhere(Projection.southPolar()), craterUnit);
    CraterCatalogue map = new CraterCatalogue(imported.craters());
    Settings evaluation = settings.get(SettingGroup.EVALUATION);
    double limit = evaluation.get(EvaluationSettings.LIMIT);
    Replay replay;
    try (ProgressBar bar = new ProgressBar("Replaying")) {
      replay =
          Replay.of(
              log,
              FilterConfiguration.of(settings, plugins)
                  .start(log.prior(), map::near, evaluation.get(EvaluationSettings.SEED)),
              truthFile.map(file -> Replay.readTruth(file, log, Projection.southPolar())),
              0,
              bar);
    }
    CsvText csv = new CsvText("x,y,varX,covXY,varY,ambiguous,lost");
    for (DriveStep step : replay.steps()) {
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
    DriveStep end = replay.last();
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
      double coverage = replay.shareOf(DriveStep::isCovered);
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
