package org.shadownav.benchmarks.orbital;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav benchmark-finder}. */
@Component(service = Subcommand.class)
@Command(
    name = "benchmark-finder",
    description = "Measures a finder of craters in orbital pictures.",
    footer = {"%nExample:", "  shadownav benchmark-finder tiles --tiles marked-tiles"})
public final class FinderBenchmarkCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description = {
        "tiles: precision, recall and speed on marked NAC tiles.",
        "loop: renders a world from orbit, finds its craters, and drives there with that map.",
        "scenes: writes the synthetic pictures that the built-in finder is trained on."
      })
  private String name = "";

  @Option(
      names = "--tiles",
      paramLabel = "DIR",
      order = 1,
      description =
          "For tiles: PNG files of 0.5 m a pixel, each with a CSV of column,row,diameter.")
  private Path tiles = Path.of(".");

  @Option(
      names = "--finder",
      paramLabel = "ID",
      order = 2,
      description = "The finder (default: " + SearchOptions.DEFAULT_FINDER + ").")
  private String finder = SearchOptions.DEFAULT_FINDER;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 3,
      description = "For scenes: how many (default: 900).")
  private int count = 900;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 4,
      description = "For scenes: where they go (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected void run(Main main) {
    Mission mission = main.seeded(settings.applyTo(Mission.defaults(), main.plugins()));
    SearchOptions options =
        SearchOptions.of(
            finder,
            main.plugins(),
            plugin -> mission.get(SettingGroup.of(plugin.kind(), plugin)),
            main.threads());
    switch (name) {
      case "tiles" -> new FinderBenchmark(options).run(main, tiles);
      case "loop" -> new ClosedLoopBenchmark(main, mission, options).run();
      case "scenes" -> {
        TrainingScenes.write(
            out, count, mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED));
        main.print(
            new JsonObject().put("scenes", count),
            "Wrote " + Text.count(count, "synthetic scene") + " to " + out + "\n");
      }
      default ->
          throw new InputException(
              "there is no benchmark "
                  + Text.quote(name)
                  + "; shadownav benchmark-finder --help lists them");
    }
  }
}
