package org.shadownav.perception;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.plugins.DetectorGuard;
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
   * @param craters those that the arcs belong to; loose edges belong to none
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
    return screen(
        pair, disparity, DetectorGuard.examine(detector, pair, disparity, detectorSettings));
  }

  /** The steps after the detector's. */
  public Detection screen(StereoPair pair, FloatImage disparity, Detections found) {
    boolean fitted = settings.get(PerceptionSettings.FIT_BOWLS);
    List<EdgePixel> toFit = fitted ? found.edges() : List.of();
    List<FoundCrater> craters =
        toFit.isEmpty() && found.craters().isEmpty()
            ? List.of()
            : new CraterFit(pair, disparity, toFit, settings).craters(found.craters());
    List<RimArc> arcs = new ArrayList<>(craters.stream().map(FoundCrater::arc).toList());
    if (!fitted) {
      arcs.addAll(looseArcs(new EdgeRanging(pair.camera(), disparity), found.edges()));
    }
    return new Detection(disparity, found.pixels(), List.copyOf(arcs), craters);
  }

  private List<RimArc> looseArcs(EdgeRanging ranging, List<EdgePixel> edges) {
    double farthest = settings.get(PerceptionSettings.FARTHEST);
    boolean screened = settings.get(PerceptionSettings.REJECT_OBSTACLES);
    return RimGrouping.loose(
        edges.stream()
            .filter(edge -> !screened || ranging.risesBeyond(edge.pixel()))
            .flatMap(edge -> ranging.ranged(edge).stream())
            .filter(edge -> edge.point().range() <= farthest)
            .toList());
  }
}
