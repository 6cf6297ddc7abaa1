package org.shadownav.cli.commands;

import java.nio.file.Path;
import org.shadownav.application.detectors.SceneRendering;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shadownav scenes}. */
@Command(
    name = "scenes",
    description =
        "Writes synthetic scenes with varied rigs and their true edges, to train a detector on.",
    footer = {"%nExample:", "  shadownav scenes --count 160 --out scenes"})
public final class ScenesCommand extends Subcommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "Gets a folder for each scene: left.png, right.png, disparity.png (in sixteenths of a"
              + " pixel), camera.json, and the labels edges.png, mask.png and truth.json.")
  private Path out = Path.of("");

  @Option(names = "--count", paramLabel = "N", order = 2, description = "How many (default: 160).")
  private int count = 160;

  @Option(
      names = "--small",
      order = 3,
      description =
          "Render only 320 by 192 pixels of each, towards one of its craters, which is many times"
              + " faster.")
  private boolean small;

  @Override
  protected void run(Main main) {
    if (count < 1) {
      throw new InputException("--count is " + count + "; expected 1 or more");
    }
    int seed =
        main.seeded(Mission.defaults()).get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    try (ProgressBar bar = new ProgressBar("Rendering")) {
      SceneRendering.write(count, small, seed, main.plugins(), out, bar);
    }
    main.print(
        new JsonObject().put("scenes", count).put("synthetic", true),
        "Wrote " + Text.count(count, "synthetic scene") + " to " + out + "\n");
  }
}
