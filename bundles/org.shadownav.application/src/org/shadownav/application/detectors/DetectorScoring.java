package org.shadownav.application.detectors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.api.FloatImage;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.kit.scoring.LabelledPair;
import org.shadownav.kit.scoring.SceneScore;
import org.shadownav.kit.scoring.StandardScene;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/**
 * Runs detectors on labelled pairs, each in a mission's chain and with the mission's settings for
 * it. None is shown the labels, and one that fails does not stop the others.
 */
public final class DetectorScoring {
  private final Mission mission;
  private final Map<String, Perception> chains = new LinkedHashMap<>();
  private final Map<String, List<SceneScore>> scores = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();
  private final List<SceneFigure> figures = new ArrayList<>();

  private DetectorScoring(Mission mission, List<String> detectors, PluginSet plugins) {
    this.mission = mission;
    for (String id : detectors.isEmpty() ? PluginSet.ids(plugins.detectors()) : detectors) {
      plugins.detector(id);
      chains.put(
          id,
          PerceptionPipeline.perception(
              mission.with(SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), id),
              plugins));
    }
  }

  /**
   * Scores on the standard set, which is rendered through the mission's rig.
   *
   * @param detectors ids; all that are installed if there is none
   */
  public static ScoreReport standard(
      Mission mission, List<String> detectors, PluginSet plugins, Progress progress) {
    DetectorScoring scoring = new DetectorScoring(mission, detectors, plugins);
    for (StandardScene scene : StandardScene.values()) {
      progress.reached((double) scene.ordinal() / StandardScene.values().length);
      scoring.add(scene.render(mission));
    }
    return scoring.report("the standard set", true);
  }

  /** Scores on each folder within one that has a pair and a {@code truth.json}. */
  public static ScoreReport inFolder(
      Path folder,
      Mission mission,
      List<String> detectors,
      PluginSet plugins,
      Consumer<String> warnings,
      Progress progress) {
    DetectorScoring scoring = new DetectorScoring(mission, detectors, plugins);
    List<SceneFolder> scenes = SceneFolder.in(folder, warnings);
    for (int i = 0; i < scenes.size(); i++) {
      progress.reached((double) i / scenes.size());
      scenes.get(i).read(warnings).ifPresent(scoring::add);
    }
    if (scoring.scores.isEmpty() && scoring.faults.isEmpty()) {
      throw new InputException(folder, "none of its pairs can be scored");
    }
    return scoring.report(folder.toString(), scenes.stream().allMatch(SceneFolder::synthetic));
  }

  private void add(LabelledPair scene) {
    if (faults.size() == chains.size()) {
      return;
    }
    Perception any = chains.values().iterator().next();
    if (scores.isEmpty()) {
      // The first call of each plug-in loads its libraries, and is not timed.
      FloatImage disparity = any.match(scene.pair());
      chains.keySet().forEach(id -> detect(id, scene, disparity));
    }
    long began = System.nanoTime();
    FloatImage disparity = any.match(scene.pair());
    long matching = System.nanoTime() - began;
    List<SceneFigure.Finding> findings = new ArrayList<>();
    for (String id : chains.keySet()) {
      long start = System.nanoTime() - matching;
      detect(id, scene, disparity)
          .ifPresent(
              found -> {
                double seconds = (System.nanoTime() - start) / 1e9;
                List<GroundPoint> edges = found.edges().stream().map(scene::level).toList();
                SceneScore score = scene.score(found.edges(), seconds);
                scores.computeIfAbsent(id, none -> new ArrayList<>()).add(score);
                findings.add(new SceneFigure.Finding(id, score, found.candidates(), edges));
              });
    }
    figures.add(new SceneFigure(scene, disparity, findings));
    if (figures.size() > ScoreReport.MOST_FIGURES) {
      figures.remove(Collections.min(figures, Comparator.comparingDouble(SceneFigure::error)));
    }
  }

  private Optional<Perception.Detection> detect(
      String id, LabelledPair scene, FloatImage disparity) {
    try {
      return Optional.ofNullable(chains.get(id))
          .filter(chain -> !faults.containsKey(id))
          .map(chain -> chain.detect(scene.pair(), disparity));
    } catch (InputException e) {
      faults.put(id, e.getMessage() + " (on the scene " + Text.quote(scene.name()) + ")");
      return Optional.empty();
    }
  }

  private ScoreReport report(String source, boolean synthetic) {
    return new ScoreReport(
        source,
        synthetic,
        mission,
        chains.keySet().stream()
            .map(
                id ->
                    new DetectorResult(
                        id,
                        faults.containsKey(id) ? List.of() : scores.getOrDefault(id, List.of()),
                        Optional.ofNullable(faults.get(id))))
            .sorted(DetectorResult.RANK)
            .toList(),
        figures);
  }
}
