package org.shadownav.kit;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoPair;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.kit.scoring.LabelledPair;
import org.shadownav.kit.scoring.SceneScore;
import org.shadownav.kit.scoring.StandardScene;
import org.shadownav.mission.Mission;
import org.shadownav.perception.Perception;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.plugins.DetectorGuard;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/**
 * How well a detector sees the craters of the standard scenes, by the rule of {@link SceneScore}.
 * It is never shown the truth.
 *
 * @param recall the arc of its own pixels, ranged on the ground with none rejected
 * @param recallAfter the arc of the whole chain, as {@code score} gives it
 * @param seconds the median time of the detector alone
 */
public record DetectorScore(
    String id,
    double recall,
    double precision,
    double recallAfter,
    double precisionAfter,
    double seconds) {
  static final int SCENES = StandardScene.cratered().size();

  private record Matched(LabelledPair scene, FloatImage disparity) {}

  static List<DetectorScore> of(
      List<InstalledPlugin<CraterDetector>> detectors, PluginSet plugins, Progress progress) {
    if (detectors.isEmpty()) {
      return List.of();
    }
    Mission usual = Mission.defaults();
    Perception chain = PerceptionPipeline.perception(usual, plugins);
    Perception bare =
        PerceptionPipeline.perception(
            usual
                .with(PerceptionPipeline.PERCEPTION, PerceptionSettings.FIT_BOWLS.key(), false)
                .with(
                    PerceptionPipeline.PERCEPTION,
                    PerceptionSettings.REJECT_OBSTACLES.key(),
                    false),
            plugins);
    List<Matched> scenes =
        StandardScene.cratered().stream()
            .map(scene -> scene.render(usual))
            .map(scene -> new Matched(scene, chain.match(scene.pair())))
            .toList();
    List<DetectorScore> scores = new ArrayList<>();
    for (InstalledPlugin<CraterDetector> detector : detectors) {
      progress.reached((double) scores.size() / detectors.size());
      scores.add(of(detector, bare, chain, scenes));
    }
    return scores;
  }

  private static DetectorScore of(
      InstalledPlugin<CraterDetector> detector,
      Perception bare,
      Perception chain,
      List<Matched> scenes) {
    List<SceneScore> before = new ArrayList<>();
    List<SceneScore> after = new ArrayList<>();
    for (Matched one : scenes) {
      StereoPair pair = one.scene().pair();
      long began = System.nanoTime();
      Detections found =
          DetectorGuard.examine(detector, pair, one.disparity(), CommonChecks.defaults(detector));
      double seconds = (System.nanoTime() - began) / 1e9;
      before.add(one.scene().score(bare.screen(pair, one.disparity(), found).edges(), seconds));
      after.add(one.scene().score(chain.screen(pair, one.disparity(), found).edges(), seconds));
    }
    return new DetectorScore(
        detector.id(),
        SceneScore.mean(before, SceneScore::arc),
        SceneScore.mean(before, SceneScore::precision),
        SceneScore.mean(after, SceneScore::arc),
        SceneScore.mean(after, SceneScore::precision),
        Percentiles.of(before, SceneScore::seconds).median());
  }
}
