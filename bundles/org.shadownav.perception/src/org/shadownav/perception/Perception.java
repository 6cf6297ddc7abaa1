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
  /**
   * What was found in a pair.
   *
   * @param candidates the detector's pixels, before any was rejected
   * @param craters those that the arcs belong to; none where no craters are fitted
   */
  public record Detection(
      FloatImage disparity, List<Pixel> candidates, List<RimArc> arcs, List<FoundCrater> craters) {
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
    if (settings.get(PerceptionSettings.FIT_BOWLS)) {
      List<FoundCrater> craters =
          candidates.isEmpty()
              ? List.of()
              : new CraterFit(pair, disparity, candidates, settings).craters();
      return new Detection(
          disparity, candidates, craters.stream().map(FoundCrater::arc).toList(), craters);
    }
    EdgeRanging ranging = new EdgeRanging(pair.camera(), disparity);
    double farthest = settings.get(PerceptionSettings.FARTHEST);
    boolean screened = settings.get(PerceptionSettings.REJECT_OBSTACLES);
    List<GroundPoint> edges =
        RimGrouping.thinned(
            candidates.stream()
                .filter(pixel -> !screened || ranging.risesBeyond(pixel))
                .flatMap(pixel -> ranging.spotOf(pixel).stream())
                .filter(spot -> spot.forward() > 0 && spot.range() <= farthest)
                .toList(),
            RimGrouping.SPACING);
    return new Detection(
        disparity, candidates, List.of(new RimArc(edges, Double.POSITIVE_INFINITY)), List.of());
  }
}
