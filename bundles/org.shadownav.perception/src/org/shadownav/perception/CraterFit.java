package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.GroundCrater;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** Finds the craters that a pair's disparity and a detector's edges show. */
final class CraterFit {
  /**
   * The far wall of a crater is looked for up to this many times further than its near rim may be.
   */
  private static final double FAR_WALL = 1.8;

  /** Radians to each side of a rim's nearest point that are reported. */
  private static final double HALF_ARC = Math.toRadians(85);

  private final StereoPair pair;
  private final double smallest;
  private final double farthest;
  private final double leastConfidence;
  private final List<RangedEdge> edges;
  final RimEvidence evidence;

  CraterFit(StereoPair pair, FloatImage disparity, List<EdgePixel> pixels, Settings settings) {
    this.pair = pair;
    smallest = settings.get(PerceptionSettings.SMALLEST);
    farthest = settings.get(PerceptionSettings.FARTHEST);
    leastConfidence = settings.get(PerceptionSettings.LEAST_CONFIDENCE);
    FloatImage refined = SubpixelRefinement.of(pair, MatchCheck.of(pair, disparity));
    ElevationMap map = new ElevationMap(pair.camera(), refined, FAR_WALL * farthest);
    EdgeRanging ranging = new EdgeRanging(pair.camera(), refined);
    edges =
        pixels.stream()
            .flatMap(pixel -> ranging.ranged(pixel).stream())
            .filter(edge -> edge.point().range() < 1.12 * farthest && !map.isAbove(edge.point()))
            .toList();
    evidence = new RimEvidence(map, edges);
  }

  List<RimSearch.Candidate> candidates() {
    return edges.isEmpty() ? List.of() : RimSearch.find(evidence, smallest / 2, farthest);
  }

  /**
   * The detector's own craters as they stand, and those fitted elsewhere; the most certain first.
   */
  List<FoundCrater> craters(List<GroundCrater> given) {
    List<RimSearch.Candidate> all = candidates();
    Map<RimSearch.Candidate, Double> chances = new IdentityHashMap<>();
    all.forEach(one -> chances.put(one, RimConfidence.of(evidence, one, all)));
    List<Circle> taken = new ArrayList<>();
    List<FoundCrater> craters = new ArrayList<>();
    for (GroundCrater own : given) {
      if (own.confidence() >= leastConfidence && own.diameter() >= smallest) {
        Circle circle = new Circle(own.forward(), own.left(), own.diameter() / 2);
        taken.add(circle);
        crater(circle, own.confidence(), 0).ifPresent(craters::add);
      }
    }
    for (RimSearch.Candidate one :
        all.stream()
            .sorted(Comparator.comparing(any -> -chances.getOrDefault(any, 0.0)))
            .toList()) {
      Circle circle = one.circle();
      double chance = chances.getOrDefault(one, 0.0);
      if (chance >= leastConfidence
          && 2 * circle.radius() >= smallest
          && taken.stream().noneMatch(circle::overlaps)
          && edges.stream()
              .anyMatch(
                  edge ->
                      edge.point().distanceTo(circle.forward(), circle.left())
                          < RimStencil.FLANK * circle.radius())) {
        taken.add(circle);
        crater(RimSearch.mean(evidence, one), chance, Double.NaN).ifPresent(craters::add);
      }
    }
    craters.sort(Comparator.comparingDouble(any -> -any.arc().confidence()));
    return craters;
  }

  /**
   * With the points of its near half that are in the picture and in range; empty if few are. Where
   * stereo gives no height, a point has the one given, or is left out if that is NaN.
   */
  private Optional<FoundCrater> crater(Circle circle, double confidence, double unknownHeight) {
    double step = Math.min(RimGrouping.SPACING, 0.15 * smallest) / circle.radius();
    int count = (int) Math.min(HALF_ARC / step, 2 * farthest / (step * circle.radius()));
    List<GroundPoint> arc =
        IntStream.rangeClosed(-count, count)
            .mapToObj(
                i -> {
                  double forward =
                      circle.forward() - circle.radius() * Math.cos(circle.bearing() + i * step);
                  double left =
                      circle.left() - circle.radius() * Math.sin(circle.bearing() + i * step);
                  double up = evidence.height(forward, left);
                  return new GroundPoint(forward, left, Double.isNaN(up) ? unknownHeight : up);
                })
            .filter(
                point ->
                    Double.isFinite(point.up()) && point.range() <= farthest && isInView(point))
            .toList();
    return arc.size() < 3
        ? Optional.empty()
        : Optional.of(
            new FoundCrater(
                new GroundPoint(
                    circle.forward(),
                    circle.left(),
                    arc.stream().mapToDouble(GroundPoint::up).average().orElseThrow()),
                new RimArc(arc, 2 * circle.radius(), confidence)));
  }

  private boolean isInView(GroundPoint point) {
    Pixel pixel = point.seenBy(pair.camera());
    return !Float.isNaN(pair.left().get(pixel.column(), pixel.row()));
  }
}
