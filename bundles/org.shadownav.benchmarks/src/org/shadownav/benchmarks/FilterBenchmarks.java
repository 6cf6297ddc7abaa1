package org.shadownav.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.logs.SyntheticLog;
import org.shadownav.benchmarks.paper.PaperReport;
import org.shadownav.benchmarks.paper.PaperStudy;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.kit.logs.LogScore;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginWatchdog;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** The benchmarks of the filters. All their drives are synthetic. */
final class FilterBenchmarks {
  private static final int TIMED = 10;
  private static final int MANY_CRATERS = 1_000_000;

  private final Main main;
  private final PluginSet plugins;
  private final Mission mission;
  private final long seed;

  FilterBenchmarks(Main main, SettingOptions settings) {
    this.main = main;
    plugins = main.plugins();
    mission = main.seeded(settings.applyTo(Mission.defaults(), plugins));
    seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
  }

  void paper(int seeds, Path out) {
    OutputFiles.requireFolder(out);
    PaperReport report;
    try (ProgressBar bar = new ProgressBar("Rendering and detecting");
        OutputFiles files = new OutputFiles(List.of())) {
      report =
          new PaperReport(
              PaperStudy.run(
                  PaperStudy.look(PerceptionPipeline.of(mission, plugins), bar),
                  mission,
                  plugins,
                  seeds));
      report.addTo(files, out);
      files.commit();
    }
    main.print(
        report.json(),
        "A reconstruction on synthetic terrain. At the last frame, mean ± standard deviation:\n"
            + Terminal.table(report.table())
            + "\nResamplers under the paper's filter, mean ± 95% margin:\n"
            + Terminal.table(report.resamplers(PaperStudy.FILTERS.get(0)))
            + "\nPlots: "
            + out.resolve(PaperReport.PAGE)
            + "\n");
  }

  /** Replays so many logs of each kind. */
  void logs(int runs) {
    FilterConfiguration estimator = FilterConfiguration.of(mission, plugins);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Synthetic logs",
                    "Median error",
                    "End within 3 m",
                    "End within 5 m",
                    "Inside the ellipse",
                    "Says lost",
                    "Logs lost unawares")));
    List<JsonObject> json = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Replaying")) {
      for (SyntheticLog.Kind kind : SyntheticLog.Kind.values()) {
        bar.reached((double) kind.ordinal() / SyntheticLog.Kind.values().length);
        addRow(
            kind.name().toLowerCase(Locale.ROOT),
            IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> Seeds.of(seed, run))
                .map(
                    own ->
                        LogScore.of(SyntheticLog.of(kind, own), kind.scoredFrom(), estimator, own))
                .toList(),
            rows,
            json);
      }
    }
    double small = framesPerSecond(0);
    double large = framesPerSecond(MANY_CRATERS);
    main.print(
        new JsonObject()
            .put("logs", json)
            .put("framesPerSecond", small, 0)
            .put("framesPerSecondWithLargeMap", large, 0),
        Terminal.table(rows)
            + Text.format(
                "\n"
                    + "On one thread, on the cluttered logs: %.0f frames a second; %.0f with a"
                    + " million more craters on the map.\n",
                small, large));
  }

  private static void addRow(
      String kind, List<LogScore> scores, List<List<String>> rows, List<JsonObject> json) {
    double median = Percentiles.of(scores, LogScore::median).median();
    double within3 = SampleMean.of(scores, score -> score.last() <= 3 ? 1 : 0).value();
    double within5 = SampleMean.of(scores, score -> score.last() <= 5 ? 1 : 0).value();
    double covered = SampleMean.of(scores, LogScore::covered).value();
    double lost = SampleMean.of(scores, LogScore::saysLost).value();
    long unawares = scores.stream().filter(LogScore::lostUnawares).count();
    rows.add(
        List.of(
            kind,
            Text.format("%.2f m", median),
            Text.percent(within3),
            Text.percent(within5),
            Text.percent(covered),
            Text.percent(lost),
            unawares + " of " + scores.size()));
    json.add(
        new JsonObject()
            .put("kind", kind)
            .put("medianError", median, 3)
            .put("endWithin3", within3, 4)
            .put("endWithin5", within5, 4)
            .put("coverage95", covered, 4)
            .put("unwarned", SampleMean.of(scores, LogScore::unwarned).value(), 5)
            .put("saysLost", lost, 4)
            .put("lostUnawares", (double) unawares / scores.size(), 4));
  }

  /** The further craters lie 5 km and more from the drive, at a natural density. */
  double framesPerSecond(int moreCraters) {
    return framesPerSecond(mission, moreCraters, TIMED);
  }

  /** Of the paper's filter with so many particles, on the first of those logs. */
  double paperFramesPerSecond(int particles) {
    return framesPerSecond(
        FilterConfiguration.choose(mission, "shadownav", "systematic")
            .withGroup("filter.shadownav", Map.of("particles", particles)),
        0,
        1);
  }

  /** One of the logs that are timed, counting from 0. */
  MappedLog timedLog(int run) {
    return SyntheticLog.of(SyntheticLog.Kind.CLUTTERED, Seeds.of(seed, run));
  }

  private double framesPerSecond(Mission chosen, int moreCraters, int logs) {
    FilterConfiguration estimator = FilterConfiguration.of(chosen, plugins);
    RandomGenerator random = Seeds.stream(seed, "far craters");
    List<Crater> far =
        Stream.generate(
                () ->
                    new Crater(
                        new MapPoint(
                            random.nextDouble(5000, 35_000), random.nextDouble(-15_000, 15_000)),
                        4 / Math.sqrt(1 - random.nextDouble())))
            .limit(moreCraters)
            .toList();

    long frames = 0;
    long nanoseconds = 0;
    for (int run = 0; run < logs; run++) {
      MappedLog drive = timedLog(run);
      CraterCatalogue map =
          new CraterCatalogue(Stream.concat(drive.map().stream(), far.stream()).toList());
      long began = System.nanoTime();
      Localizer filter = estimator.start(drive.log().prior(), map::near, run);
      PluginWatchdog.run(() -> drive.log().frames().stream().map(filter::update).toList());
      nanoseconds += System.nanoTime() - began;
      frames += drive.log().frames().size();
    }
    return frames * 1e9 / nanoseconds;
  }
}
