package org.shadownav.benchmarks.orbital;

import java.nio.file.Path;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import picocli.CommandLine.Option;

/** The benchmarks of a finder of craters in orbital pictures, with their own options. */
public final class FinderBenchmarks {

  @Option(
      names = "--tiles",
      paramLabel = "DIR",
      order = 6,
      description =
          "For tiles: PNG files of 0.5 m a pixel, each with a CSV of column,row,diameter.")
  private Path tiles = Path.of(".");

  @Option(
      names = "--finder",
      paramLabel = "ID",
      order = 7,
      description =
          "For tiles, loop and depths: the finder (default: " + SearchOptions.DEFAULT_FINDER + ").")
  private String finder = SearchOptions.DEFAULT_FINDER;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 8,
      description = "For scenes: how many (default: 900).")
  private int count = 900;

  /** Runs tiles, loop, depths or scenes. */
  public void run(String name, Main main, Mission mission, Path out) {
    SearchOptions options =
        SearchOptions.of(
            finder,
            main.plugins(),
            plugin -> mission.get(SettingGroup.of(plugin.kind(), plugin)),
            main.threads());
    switch (name) {
      case "tiles" -> new FinderBenchmark(options).run(main, tiles);
      case "loop" -> new ClosedLoopBenchmark(main, mission, options).run();
      case "depths" ->
          DepthBenchmark.run(
              main,
              mission.with(SettingGroup.EVALUATION, EvaluationSettings.FINDER.key(), finder),
              options);
      default -> {
        TrainingScenes.write(
            out, count, mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED));
        main.print(
            new JsonObject().put("scenes", count),
            "Wrote " + Text.count(count, "synthetic scene") + " to " + out + "\n");
      }
    }
  }
}
