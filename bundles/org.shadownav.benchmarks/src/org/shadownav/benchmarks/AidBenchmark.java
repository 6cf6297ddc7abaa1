package org.shadownav.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Setting;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.application.replay.LogReplay;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Status;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;
import picocli.CommandLine.Option;

/** Replays one tracked drive many times as {@code localize} does, each time with new odometry. */
final class AidBenchmark {
  /**
   * The share of a step by which it errs on each axis, and the radians by which the drift turns.
   */
  private static final double NOISE = 0.014;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      order = 8,
      description = "For aids: a drive log from track.")
  private Path file = Path.of("drive.jsonl");

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      order = 8,
      description = "For aids: its true positions.")
  private Path truthFile = Path.of("truth.csv");

  @Option(
      names = "--every",
      paramLabel = "N",
      order = 8,
      description = "For aids: use only the picture of every Nth frame.")
  private int every = 1;

  void run(Main main, Mission mission, int runs) {
    InputException.at("--every", () -> Setting.integer("every", "", 1, 1, 1000).parse(every));
    DriveLog log = DriveLog.read(file);
    TaskMonitor monitor = new TerminalMonitor(main);
    List<Replay> replays = new ArrayList<>();
    try (OpenSite site =
        OpenSite.open(
            mission.withSite(mission.site().withImages(List.of())), main.plugins(), monitor)) {
      List<MapPoint> truth =
          Replay.readTruth(truthFile, log, site.terrain().projection(), Terminal::warn);
      long seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
      for (int run = 1; run <= runs; run++) {
        DriveLog drawn =
            redrawn(
                log,
                truth,
                ErrorModel.trueIn(mission),
                Seeds.stream(Seeds.of(seed, run), "odometry"));
        replays.add(
            new LogReplay(file, drawn, Optional.of(truthFile), 0)
                .onSite(site.with(mission), Optional.empty(), note -> {}, monitor)
                .replay());
      }
    }
    double limit = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT);
    Proportion within =
        new Proportion(
            replays.stream().filter(run -> run.shareOf(step -> step.error() > limit) == 0).count(),
            runs);
    Replay all =
        new Replay(replays.stream().flatMap(run -> run.steps().stream()).toList(), List.of(), true);
    double covered = all.shareOf(DriveStep::isCovered);
    double lost = all.shareOf(step -> step.status() == Status.LOST);
    main.print(
        new JsonObject()
            .put("runs", runs)
            .put("withinLimit", within.share(), 4)
            .put("medianError", all.medianError(), 3)
            .put("coverage95", covered, 4)
            .put("saysLost", lost, 4),
        Text.format(
            "%s of %s within the limit; median error %.2f m; %s of frames inside the ellipse; says"
                + " lost in %s%n",
            Text.percent(within.share()),
            Text.count(runs, "run"),
            all.medianError(),
            Text.percent(covered),
            Text.percent(lost)));
  }

  /**
   * The drift has the size of the mission's rover's, and keeps to a slowly turning direction on the
   * map.
   */
  private DriveLog redrawn(
      DriveLog log, List<MapPoint> truth, ErrorModel errors, RandomGenerator random) {
    double drift = errors.rover().driftOf(random.nextGaussian());
    double direction = random.nextDouble(2 * Math.PI);
    List<Frame> frames = new ArrayList<>();
    List<DriveLog.Extras> extras = new ArrayList<>();
    for (Frame old : log.frames()) {
      int index = frames.size();
      MapPoint from = truth.get(Math.max(0, index - 1));
      MapPoint to = truth.get(index);
      double length = from.distanceTo(to);
      direction += NOISE * random.nextGaussian();
      Offset step =
          Offset.of(
              to.x()
                  - from.x()
                  + length * (drift * Math.cos(direction) + NOISE * random.nextGaussian()),
              to.y()
                  - from.y()
                  + length * (drift * Math.sin(direction) + NOISE * random.nextGaussian()),
              old.heading());
      boolean pictured = old.pictured() && index % every == 0;
      frames.add(
          new Frame(
              step,
              old.heading(),
              pictured ? old.edges() : List.of(),
              pictured ? old.confidences() : List.of(),
              pictured,
              old.tilt(),
              0));
      extras.add(pictured ? log.extras().get(index) : DriveLog.Extras.NONE);
    }
    double sigma = errors.rover().startError();
    return new DriveLog(
        errors.prior(
            truth.get(0).plus(sigma * random.nextGaussian(), sigma * random.nextGaussian())),
        frames,
        extras);
  }
}
