package org.shadownav.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoPair;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.DetectorGuard;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.render.PixelLabels;
import org.shadownav.render.RenderedPair;

/**
 * How well a detector sees on rendered scenes. It is never shown the truth.
 *
 * @param recall the share of the pixels where a rim hides the ground that have one of its near them
 * @param precision the share of its pixels that are near the near half of a rim
 * @param recallAfter the same of the edges that the rest of the chain keeps
 * @param seconds the median time of the detector alone
 */
public record DetectorScore(
    String id,
    double recall,
    double precision,
    double recallAfter,
    double precisionAfter,
    double seconds) {
  static final int SCENES = 8;

  /** Metres, measured in the picture at the rim's range. */
  private static final double NEAR = 0.5;

  /** Rims beyond the chain's reach count neither way for recall. */
  private static final double FARTHEST = 20;

  /** Hits and totals. */
  private static final class Tally {
    private double found;
    private double wanted;
    private double right;
    private double given;

    void add(List<Pixel> pixels, RenderedPair rendered) {
      double focal = rendered.pair().camera().focalLength();
      List<RenderedPair.RimPoint> rims =
          rendered.rims().stream().filter(RenderedPair.RimPoint::visible).toList();
      given += pixels.size();
      right +=
          pixels.stream()
              .filter(
                  pixel ->
                      rims.stream()
                          .anyMatch(
                              rim -> isNear(pixel, rim.pixel(), NEAR * focal / rim.forward())))
              .count();
      for (Pixel brink : new PixelLabels(rendered).edges()) {
        double range = rendered.depth().get(brink.column(), brink.row());
        if (range <= FARTHEST) {
          wanted++;
          found +=
              pixels.stream().anyMatch(pixel -> isNear(pixel, brink, NEAR * focal / range)) ? 1 : 0;
        }
      }
    }

    /** Rows are much foreshortened, so they count for more. */
    private static boolean isNear(Pixel one, Pixel other, double pixels) {
      return Math.abs(one.column() - other.column()) <= pixels
          && Math.abs(one.row() - other.row()) <= Math.max(2, pixels / 5);
    }

    double recall() {
      return found / Math.max(1, wanted);
    }

    double precision() {
      return right / Math.max(1, given);
    }
  }

  static List<DetectorScore> of(
      List<InstalledPlugin<CraterDetector>> detectors, TestPairs pairs, Progress progress) {
    List<TestPairs.Matched> scenes =
        IntStream.range(0, detectors.isEmpty() ? 0 : SCENES).mapToObj(pairs::full).toList();
    List<DetectorScore> scores = new ArrayList<>();
    for (InstalledPlugin<CraterDetector> detector : detectors) {
      progress.reached((double) scores.size() / detectors.size());
      scores.add(of(detector, pairs.perception(), scenes));
    }
    return scores;
  }

  private static DetectorScore of(
      InstalledPlugin<CraterDetector> detector, Perception usual, List<TestPairs.Matched> scenes) {
    Perception chain =
        new Perception(
            usual.stereo(),
            usual.stereoSettings(),
            detector,
            CommonChecks.defaults(detector),
            usual.settings());
    Tally before = new Tally();
    Tally after = new Tally();
    List<Double> times = new ArrayList<>();
    for (TestPairs.Matched scene : scenes) {
      StereoPair pair = scene.rendered().pair();
      long began = System.nanoTime();
      Detections found =
          DetectorGuard.examine(detector, pair, scene.disparity(), chain.detectorSettings());
      times.add((System.nanoTime() - began) / 1e9);
      before.add(found.pixels(), scene.rendered());
      after.add(
          chain.screen(pair, scene.disparity(), found).edges().stream()
              .map(edge -> edge.seenBy(pair.camera()))
              .toList(),
          scene.rendered());
    }
    return new DetectorScore(
        detector.id(),
        before.recall(),
        before.precision(),
        after.recall(),
        after.precision(),
        Percentiles.of(times, time -> time).median());
  }
}
