package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.PairFiles;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.RenderedPair;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shadownav scenes}. */
@Command(
    name = "scenes",
    description =
        "Writes synthetic scenes with varied rigs and their true edges, to train a detector on.",
    footer = {"%nExample:", "  shadownav scenes --count 160 --out scenes"})
public final class ScenesCommand extends Subcommand {
  /** The share of the scenes that have a low Sun. */
  private static final double SUNLIT = 0.1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "Gets a folder for each scene: left.png, disparity.png (in sixteenths of a pixel),"
              + " edges.png and camera.json.")
  private Path out = Path.of("");

  @Option(names = "--count", paramLabel = "N", order = 2, description = "How many (default: 160).")
  private int count = 160;

  @Option(
      names = "--small",
      order = 3,
      description =
          "Render only 320 by 192 pixels of each, towards its largest crater, which is many times"
              + " faster.")
  private boolean small;

  @Override
  protected void run(Main main) {
    if (count < 1) {
      throw new InputException("--count is " + count + "; expected 1 or more");
    }
    PluginSet plugins = main.plugins();
    long seed =
        Seeds.stream(
                main.seeded(Mission.defaults())
                    .get(SettingGroup.EVALUATION)
                    .get(EvaluationSettings.SEED),
                "training")
            .nextLong();
    try (ProgressBar bar = new ProgressBar("Rendering")) {
      for (int scene = 0; scene < count; scene++) {
        PerceptionPipeline pipeline =
            PerceptionPipeline.of(
                varied(Seeds.stream(Seeds.of(seed, scene), "rig"), plugins), plugins);
        LocalSurface surface = LocalSurface.random(Seeds.of(seed, scene));
        double heading =
            small
                ? towardsLargest(surface)
                    + Seeds.stream(Seeds.of(seed, scene), "heading").nextDouble(-15, 15)
                : 0;
        RenderedPair rendered =
            RenderedPair.of(surface, new MapPoint(0, 0), heading, pipeline.rig(), scene);
        write(
            rendered,
            pipeline.perception().match(rendered.pair()),
            out.resolve(Text.format("%04d", scene)));
        bar.reached((scene + 1.0) / count);
      }
    }
    main.print(
        new JsonObject().put("scenes", count).put("synthetic", true),
        "Wrote " + Text.count(count, "synthetic scene") + " to " + out + "\n");
  }

  private static double towardsLargest(LocalSurface surface) {
    MapPoint centre =
        surface.features().stream()
            .max(Comparator.comparingDouble(SurfaceFeature::reach))
            .orElseThrow()
            .centre();
    return Math.toDegrees(Math.atan2(centre.x(), centre.y()));
  }

  private Mission varied(RandomGenerator random, PluginSet plugins) {
    List<String> matchers = PluginSet.ids(plugins.stereoMatchers());
    Map<String, Object> rig = new TreeMap<>();
    new TreeMap<>(
            Map.of(
                "cameraHeight",
                List.of(1.2, 2.6),
                "fieldOfView",
                List.of(55.0, 95.0),
                "pitch",
                List.of(8.0, 18.0),
                "baseline",
                List.of(0.22, 0.4),
                "lampDrop",
                List.of(0.08, 0.45),
                "beam",
                List.of(12.0, 40.0),
                "exposure",
                List.of(-1.0, 0.7),
                "imageNoise",
                List.of(0.5, 2.5)))
        .forEach((key, range) -> rig.put(key, random.nextDouble(range.get(0), range.get(1))));
    if (random.nextDouble() < SUNLIT) {
      rig.put("sunElevation", random.nextDouble(2, 12));
      rig.put("sunAzimuth", random.nextDouble(360));
    }
    if (small) {
      // A narrow view, so that a pixel covers as much ground as one of a whole picture does.
      rig.putAll(
          Map.of(
              "imageWidth",
              320,
              "imageHeight",
              192,
              "fieldOfView",
              random.nextDouble(20, 38),
              "pitch",
              random.nextDouble(6, 11)));
    }
    return Mission.defaults()
        .withGroup(SettingGroup.RIG.name(), rig)
        .with(
            SettingGroup.EVALUATION,
            EvaluationSettings.STEREO.key(),
            matchers.get(random.nextInt(matchers.size())));
  }

  private static void write(RenderedPair rendered, FloatImage disparity, Path folder) {
    float[] edges = new float[disparity.width() * disparity.height()];
    rendered.brinks().forEach(pixel -> edges[pixel.row() * disparity.width() + pixel.column()] = 1);
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(folder.resolve("left.png"), Png.of(CameraPictures.grey(rendered.pair().left())));
      files.add(folder.resolve("disparity.png"), Png.of(CameraPictures.deep(disparity, 16)));
      files.add(
          folder.resolve("edges.png"),
          Png.of(
              CameraPictures.grey(new FloatImage(disparity.width(), disparity.height(), edges))));
      files.add(folder.resolve("camera.json"), PairFiles.text(rendered.pair().camera()));
      files.commit();
    }
  }
}
