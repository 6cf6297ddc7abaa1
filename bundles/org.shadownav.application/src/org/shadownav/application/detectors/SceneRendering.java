package org.shadownav.application.detectors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shadownav.api.FloatImage;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.kit.scoring.CraterLabel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.PairFiles;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.PixelLabels;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.SurfaceFeature;

/** Writes synthetic scenes with their labels, to train a detector on and to score it by. */
public final class SceneRendering {
  /** A crater is difficult if it is narrower or further, in metres, or if less of it is in view. */
  private static final double NARROWEST = 3;

  private static final double FARTHEST = 20;
  private static final double LEAST_VISIBLE = 0.5;

  private SceneRendering() {}

  /** Writes a numbered folder for each scene. The matcher of each is drawn from those installed. */
  public static void write(
      int count, boolean small, int seed, PluginSet plugins, Path out, Progress progress) {
    OutputFiles.requireFolder(out);
    long first = Seeds.stream(seed, "training").nextLong();
    List<String> matchers = PluginSet.ids(plugins.stereoMatchers());
    for (int scene = 0; scene < count; scene++) {
      long own = Seeds.of(first, scene);
      RenderedPair rendered = TrainingView.render(own, small);
      Mission matched =
          Mission.defaults()
              .with(
                  SettingGroup.EVALUATION,
                  EvaluationSettings.STEREO.key(),
                  matchers.get(Seeds.stream(own, "matcher").nextInt(matchers.size())));
      write(
          rendered,
          PerceptionPipeline.perception(matched, plugins).match(rendered.pair()),
          out.resolve(Text.format("%04d", scene)));
      progress.reached((scene + 1.0) / count);
    }
  }

  private static void write(RenderedPair rendered, FloatImage disparity, Path folder) {
    float[] edges = new float[disparity.width() * disparity.height()];
    PixelLabels labels = new PixelLabels(rendered);
    labels.edges().forEach(pixel -> edges[pixel.row() * disparity.width() + pixel.column()] = 1);
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(folder.resolve("left.png"), Png.of(CameraPictures.grey(rendered.pair().left())));
      files.add(folder.resolve("right.png"), Png.of(CameraPictures.grey(rendered.pair().right())));
      files.add(folder.resolve("mask.png"), Png.of(CameraPictures.grey(labels.craters())));
      files.add(folder.resolve(SceneFolder.TRUTH), JsonObject.document(truth(rendered)));
      files.add(folder.resolve("disparity.png"), Png.of(CameraPictures.deep(disparity, 16)));
      files.add(
          folder.resolve("edges.png"),
          Png.of(
              CameraPictures.grey(new FloatImage(disparity.width(), disparity.height(), edges))));
      files.add(folder.resolve("camera.json"), PairFiles.text(rendered.pair().camera()));
      files.commit();
    }
  }

  private static JsonObject truth(RenderedPair rendered) {
    Map<SurfaceFeature.Pit, Double> visible =
        rendered.rims().stream()
            .collect(
                Collectors.groupingBy(
                    RenderedPair.RimPoint::crater,
                    LinkedHashMap::new,
                    Collectors.averagingDouble(point -> point.visible() ? 1 : 0)));
    List<JsonObject> craters = new ArrayList<>();
    visible.forEach(
        (pit, share) -> {
          if (share > 0 && pit.diameter() >= PixelLabels.SMALLEST) {
            boolean difficult =
                pit.diameter() < NARROWEST
                    || share < LEAST_VISIBLE
                    || pit.centre().distanceTo(SyntheticGround.ORIGIN) - pit.diameter() / 2
                        > FARTHEST;
            craters.add(
                CraterLabel.of(pit.centre(), pit.diameter(), rendered.pose(), difficult).toJson());
          }
        });
    return new JsonObject().put("synthetic", true).put("craters", craters);
  }
}
