package org.shadownav.perception;

import java.util.List;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;

/** The whole chain, with its plug-ins and settings chosen. Safe to use from many threads. */
public record Perception(
    InstalledPlugin<StereoMatcher> stereo,
    Settings stereoSettings,
    InstalledPlugin<CraterDetector> detector,
    Settings detectorSettings,
    Settings settings) {
  /** The far wall of a crater lies up to this many times further than its edge may. */
  private static final double FAR_WALL = 1.8;

  /**
   * What was found in a pair.
   *
   * @param candidates the detector's pixels, before any was rejected
   */
  public record Detection(FloatImage disparity, List<Pixel> candidates, List<RimArc> arcs) {
    /** The points of all the arcs. */
    public List<GroundPoint> edges() {
      return arcs.stream().flatMap(arc -> arc.edges().stream()).toList();
    }
  }

  /** Finds the rims in a pair. */
  public Detection detect(StereoPair pair) {
    return detect(pair, match(pair));
  }

  /** The first step alone. */
  public FloatImage match(StereoPair pair) {
    return PluginGuard.match(stereo, pair, stereoSettings);
  }

  /** The steps after the first. */
  public Detection detect(StereoPair pair, FloatImage disparity) {
    return screen(pair, disparity, PluginGuard.detect(detector, pair, disparity, detectorSettings));
  }

  /** The steps after the detector's. */
  public Detection screen(StereoPair pair, FloatImage disparity, List<Pixel> candidates) {
    EdgeRanging ranging = new EdgeRanging(pair.camera(), disparity);
    double farthest = settings.get(PerceptionSettings.FARTHEST);
    // A bowl's fit asks the same of the whole far wall, and loses fewer true edges.
    boolean screened =
        settings.get(PerceptionSettings.REJECT_OBSTACLES)
            && !settings.get(PerceptionSettings.FIT_BOWLS);
    List<GroundPoint> edges =
        RimGrouping.thinned(
            candidates.stream()
                .filter(pixel -> !screened || ranging.risesBeyond(pixel))
                .flatMap(pixel -> ranging.spotOf(pixel).stream())
                .filter(spot -> spot.forward() > 0 && spot.range() <= farthest)
                .toList(),
            RimGrouping.SPACING);
    if (!settings.get(PerceptionSettings.FIT_BOWLS)) {
      return new Detection(
          disparity, candidates, List.of(new RimArc(edges, Double.POSITIVE_INFINITY)));
    }
    List<RimArc> arcs =
        RimGrouping.onBowls(
            edges, ranging.cloud(FAR_WALL * farthest), settings.get(PerceptionSettings.SMALLEST));
    return new Detection(
        disparity,
        candidates,
        arcs.stream()
            .map(
                arc ->
                    new RimArc(
                        arc.edges().stream()
                            .filter(spot -> isInside(spot.seenBy(pair.camera()), pair.left()))
                            .toList(),
                        arc.diameter()))
            .toList());
  }

  private static boolean isInside(Pixel pixel, FloatImage image) {
    return pixel.column() >= 0
        && pixel.column() < image.width()
        && pixel.row() >= 0
        && pixel.row() < image.height();
  }
}
