package org.shadownav.cli.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shadownav.api.AidKind;
import org.shadownav.api.Estimate;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.application.replay.LogReplay;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.FilterOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.localization.Status;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav localize}. */
@Command(
    name = "localize",
    description =
        "Replays a drive log through a filter, against a crater catalogue, orbital pictures or a"
            + " DEM. Coordinates are in the projection of the mission or --dem; with neither, in"
            + " that of the first --image, or else south polar stereographic.",
    footer = {
      "%nExamples:",
      "  shadownav localize --log drive.jsonl --craters craters.csv --out estimates.csv",
      "  shadownav localize --log drive.jsonl --dem site.tif --image shadowcam.tif \\",
      "    --aids relief,tilt --out estimates.csv"
    })
public final class LocalizeCommand extends Subcommand {
  private static final String NO_CRATERS =
      "the aid \"craters\" needs a catalogue (--craters) or an orbital picture (--image)";

  @Option(
      names = "--log",
      required = true,
      paramLabel = "FILE",
      order = 0,
      description = "A drive log.")
  private Path logFile = Path.of("");

  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description =
          "The estimates: CSV with x,y,varX,covXY,varY for each frame, then ambiguous and lost as 0"
              + " or 1, and risk. A name that ends in .tum gives a TUM trajectory.")
  private Path out = Path.of("");

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      order = 11,
      description =
          "CSV with the true x,y of each frame, or a TUM trajectory named .tum, to score the"
              + " estimates. The filter never sees it.")
  private Optional<Path> truthFile = Optional.empty();

  @Mixin private FilterOptions options = new FilterOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !List.of("--far", "--keep-out", "--layer", "--require").contains(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return isAmong(
        setting,
        "map",
        "landmarks.imaged",
        "landmarks.smallestImaged",
        "landmarks.sizeGate",
        "landmarks.demOffset",
        "landmarks.demResolution",
        "believed.landmarks.demOffset",
        "finder",
        "filter",
        "resampler",
        "evaluation.aids",
        "evaluation.finder",
        "evaluation.filter",
        "evaluation.resampler",
        "evaluation.seed",
        "evaluation.errorLimit",
        "evaluation.alarmRisk");
  }

  @Override
  protected void run(Main main) {
    LogReplay log = new LogReplay(logFile, truthFile, 0);
    PluginSet plugins = main.plugins();
    Mission mission = main.using(main.seeded(options.applyTo(site.mission(plugins), plugins)));
    TaskMonitor monitor = new TerminalMonitor(main);
    List<String> notes = new ArrayList<>();
    List<Path> inputs = new ArrayList<>(mission.site().files());
    boolean craters =
        EvaluationSettings.aids(mission.get(SettingGroup.EVALUATION)).contains(AidKind.CRATERS);
    boolean unmapped =
        craters && mission.site().craters().isEmpty() && mission.site().images().isEmpty();
    final Replay replay;
    if (site.isGiven()) {
      // The replay searches the pictures itself, and only if craters are an aid.
      Mission unpictured = mission.withSite(mission.site().withImages(List.of()));
      try (OpenSite opened = site.request(unpictured, List.of()).open(plugins, monitor)) {
        if (unmapped && options.namesAids() && opened.ground().catalogue().craters().isEmpty()) {
          throw new InputException(NO_CRATERS);
        }
        main.workOn(opened);
        inputs.addAll(opened.inputs());
        Recording recording =
            log.onSite(opened.with(mission), Optional.empty(), notes::add, monitor);
        if (craters && recording.map().isEmpty()) {
          Terminal.warn(
              "no catalogued crater lies near the drive; give a catalogue with --craters");
        }
        replay = recording.replay();
      }
    } else if (unmapped) {
      throw new InputException(
          options.namesAids()
              ? NO_CRATERS
              : "give --craters, a mission file or --dem (see shadownav localize --help)");
    } else if (mission.site().dems().size() > 1 || mission.site().centre().isPresent()) {
      throw new InputException("--coarse, --far and --centre need a mission file or --dem");
    } else {
      replay = log.withoutDem(mission, plugins, notes::add, monitor);
    }

    log.write(replay, out, inputs);
    main.note(notes);
    log.doubts().forEach(doubt -> Terminal.warn(logFile + ": " + doubt));
    if (log.convention().isEmpty()) {
      warnIfUnaided(mission, replay);
    }
    print(main, replay, log.convention(), craters ? log.edgesGated(replay) : 0);
  }

  private static void warnIfUnaided(Mission mission, Replay replay) {
    if (!EvaluationSettings.aids(mission.get(SettingGroup.EVALUATION))
            .equals(Set.of(AidKind.CRATERS))
        && replay.after(0.5).shareOf(step -> step.status() == Status.LOST) == 1) {
      Terminal.warn(
          "the filter is lost throughout the second half of the drive. The ground may be too plain;"
              + " or check the prior, the place and the light of a picture, and the sign of the"
              + " pitch");
    }
  }

  private void print(Main main, Replay replay, Optional<String> convention, int gated) {
    DriveStep end = replay.last();
    Estimate last = end.estimate();
    double lost = replay.shareOf(step -> step.status() == Status.LOST);
    double ambiguous = replay.shareOf(step -> step.status() == Status.AMBIGUOUS);
    JsonObject json =
        new JsonObject()
            .put("frames", replay.steps().size())
            .put("x", last.mean().x(), 3)
            .put("y", last.mean().y(), 3)
            .put("finalUncertainty", last.uncertainty(), 3)
            .put("status", end.status().id())
            .put("condition", end.health().condition().id())
            .put("risk", end.health().risk(), 6)
            .put("saysLost", lost, 4)
            .put("saysAmbiguous", ambiguous, 4)
            .put("edgesGated", gated);
    convention.ifPresent(warning -> json.put("convention", warning));
    JsonObject conditions = new JsonObject();
    List<String> shares = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      double share = replay.shareOf(step -> step.health().condition() == condition);
      conditions.put(condition.id(), share, 4);
      shares.addAll(share > 0 ? List.of(condition.id() + " " + Text.percent(share)) : List.of());
    }
    json.put("conditions", conditions);
    String text =
        Text.format(
            "%s written to %s\n"
                + "Last estimate: x %.2f, y %.2f, uncertainty %.2f m, %s. %s; the risk of an error"
                + " over the limit is %s\n"
                + "The filter said that it was lost in %s of frames. It was %s\n",
            Text.count(replay.steps().size(), "estimate"),
            out,
            last.mean().x(),
            last.mean().y(),
            last.uncertainty(),
            end.status().id(),
            end.health().condition().words(),
            end.health().riskText(),
            Text.percent(lost),
            String.join(", ", shares));
    if (gated > 0) {
      text +=
          Text.count(gated, "edge point")
              + " of craters too small for this map were left out (landmarks.sizeGate)\n";
    }
    if (replay.hasTruth()) {
      double coverage = replay.shareOf(DriveStep::isCovered);
      json.put("finalError", end.error(), 3)
          .put("finalMahalanobis", last.mahalanobis(end.truth()), 3)
          .put("medianError", replay.medianError(), 3)
          .put("rmsError", replay.rmsError(), 4)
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
