package org.shadownav.benchmarks.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.Perception;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.CameraRig;
import org.shadownav.render.RenderedPair;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** The paper's study of detectors: its ten craters, on a synthetic plain, from 5 to 20 m away. */
public final class DetectionStudy {
  /** Diameter and depth in metres, from Table 1 of Cauligi et al. */
  private static final double[][] CRATERS = {
    {9.2, 1.0},
    {9.1, 0.75},
    {11.3, 0.84},
    {4.4, 0.55},
    {3.7, 0.4},
    {8.3, 0.27},
    {11.9, 0.44},
    {3.9, 0.48},
    {4.1, 0.49},
    {2.3, 0.25}
  };

  /** Metres: the paper's Gaussian. A rim point is found if an edge lies within twice this. */
  private static final double SIGMA = 0.25;

  /**
   * Detector, stereo matcher, and whether craters are fitted: the paper's five, then our default.
   */
  private static final List<String> METHODS =
      List.of(
          "disparity sgbm",
          "disparity block",
          "hed sgbm",
          "hed block",
          "hybrid block",
          "contour sgbm craters");

  /**
   * One method on one crater, counting from 1, at one range.
   *
   * @param score the mean Gaussian of its edges' distances from the rim; 0 if it found none
   * @param arc the share of the rim's near half that it found
   */
  public record Result(String method, int crater, double range, double score, double arc) {}

  private DetectionStudy() {}

  /** Uses a mission's rig, at ranges so many metres apart. */
  public static List<Result> run(
      Mission mission, PluginSet plugins, double step, Progress progress) {
    CameraRig rig = PerceptionPipeline.rig(mission);
    int ranges = 1 + (int) (15 / step + 1e-9);
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, ranges * CRATERS.length)
        .parallel()
        .mapToObj(
            index -> {
              progress.reached((double) done.getAndIncrement() / (ranges * CRATERS.length));
              double[] crater = CRATERS[index / ranges];
              double range = Text.round(5 + index % ranges * step, 3);
              MapPoint centre = new MapPoint(100 * (index / ranges), 0);
              RenderedPair rendered =
                  RenderedPair.of(
                      new LocalSurface(
                          (x, y) -> 0,
                          List.of(new SurfaceFeature.Pit(centre, crater[0], crater[1]))),
                      centre.plus(0, -range - crater[0] / 2),
                      0,
                      rig,
                      index);
              Map<String, FloatImage> disparities = new HashMap<>();
              return METHODS.stream()
                  .map(
                      method -> {
                        Perception perception = perception(method, mission, plugins);
                        List<Pixel> found =
                            perception
                                .detect(
                                    rendered.pair(),
                                    disparities.computeIfAbsent(
                                        perception.stereo().group(),
                                        id -> perception.match(rendered.pair())))
                                .edges()
                                .stream()
                                .map(edge -> edge.seenBy(rig.camera()))
                                .toList();
                        List<RenderedPair.RimPoint> rim = rendered.rims();
                        double score =
                            found.stream()
                                .mapToDouble(
                                    pixel ->
                                        rim.stream()
                                            .mapToDouble(point -> metres(pixel, point, rig))
                                            .min()
                                            .orElseThrow())
                                .map(miss -> Math.exp(-miss * miss / (2 * SIGMA * SIGMA)))
                                .average()
                                .orElse(0);
                        return new Result(
                            method,
                            1 + index / ranges,
                            range,
                            score,
                            rim.stream()
                                .mapToDouble(
                                    point ->
                                        found.stream()
                                                .anyMatch(
                                                    pixel -> metres(pixel, point, rig) < 2 * SIGMA)
                                            ? 1
                                            : 0)
                                .average()
                                .orElse(0));
                      })
                  .toList();
            })
        .flatMap(List::stream)
        .toList();
  }

  private static Perception perception(String method, Mission mission, PluginSet plugins) {
    String[] parts = method.split(" ");
    return PerceptionPipeline.perception(
        mission
            .with(SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), parts[0])
            .with(SettingGroup.EVALUATION, EvaluationSettings.STEREO.key(), parts[1])
            .with(
                PerceptionPipeline.PERCEPTION,
                PerceptionSettings.FIT_BOWLS.key(),
                parts.length > 2),
        plugins);
  }

  /** As the paper has it: the distance in the picture, scaled by the true range. */
  private static double metres(Pixel found, RenderedPair.RimPoint truth, CameraRig rig) {
    return Math.hypot(found.column() - truth.pixel().column(), found.row() - truth.pixel().row())
        * truth.forward()
        / rig.camera().focalLength();
  }
}
