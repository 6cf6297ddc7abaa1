package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.base.Threads;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.RimArc;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.RoverPose;
import org.shadownav.render.SyntheticGround;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Measures a detector: two frames a short way apart, in each of many synthetic scenes. */
public final class DetectorProfiler {
  /** Metres between the two frames of a scene. */
  static final double SPACING = 2;

  private static final int SCENES = 140;
  private static final int SAMPLED = 3;

  private static final int MOST_FALSE_ARCS = 60;

  /** A crater in view, with the arc that was found on it. */
  private record Trial(CraterView view, Optional<MeasuredArc> arc) {
    double found() {
      return arc.isPresent() ? 1 : 0;
    }
  }

  private record FrameResult(List<Trial> trials, List<RimArc> falseArcs) {}

  /** A crater in view: the chance that a profile gives of finding it, and whether the chain did. */
  public record Prediction(double diameter, double chance, boolean found) {}

  private DetectorProfiler() {}

  /** Tries a profile on one view up the map, of any ground. */
  public static List<Prediction> predict(
      DetectionProfile profile,
      PerceptionPipeline pipeline,
      LocalSurface surface,
      MapPoint position,
      long seed) {
    return look(pipeline, surface, position, seed).trials().stream()
        .map(
            trial ->
                new Prediction(
                    trial.view().pit().diameter(),
                    profile.chanceOf(trial.view()),
                    trial.arc().isPresent()))
        .toList();
  }

  /** It takes a minute or two. The result depends on nothing but the vision. */
  public static DetectionProfile measure(PerceptionPipeline pipeline, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    List<List<FrameResult>> pairs =
        Threads.limited(
            () ->
                IntStream.range(0, SCENES)
                    .parallel()
                    .mapToObj(
                        scene -> {
                          progress.reached((double) done.getAndIncrement() / SCENES);
                          LocalSurface surface = SyntheticGround.typical(scene).surface();
                          return IntStream.range(0, 2)
                              .mapToObj(
                                  metres ->
                                      look(
                                          pipeline,
                                          surface,
                                          new MapPoint(0, SPACING * metres),
                                          Seeds.of(scene, metres)))
                              .toList();
                        })
                    .toList());
    List<Trial> trials =
        pairs.stream().flatMap(List::stream).flatMap(look -> look.trials().stream()).toList();
    List<List<MeasuredArc>> found =
        pairs.stream()
            .map(
                pair ->
                    pair.stream()
                        .flatMap(look -> look.trials().stream())
                        .flatMap(trial -> trial.arc().stream())
                        .toList())
            .toList();
    List<RimArc> falseArcs =
        pairs.stream().flatMap(List::stream).flatMap(look -> look.falseArcs().stream()).toList();
    double[] finding = logistic(trials);
    LeastSquares coverage = CraterView.regression();
    found.stream()
        .flatMap(List::stream)
        .forEach(
            arc ->
                coverage.add(
                    arc.view().traits(),
                    Math.min(1, arc.points().size() / (arc.view().length() / CraterView.SPACING)),
                    1));
    return new DetectionProfile(
        finding,
        coverage.solve(),
        persistence(pairs, finding),
        ArcErrors.fit(found),
        falseArcs.size() / (2.0 * SCENES),
        falsePersistence(pairs),
        falseArcs.stream().limit(MOST_FALSE_ARCS).toList(),
        sample(pipeline));
  }

  /**
   * A few figures of the first scenes, which change whenever the world, the renderer or the chain
   * does: for each, the mean grey level, the number of edges and their mean range.
   */
  static double[] sample(PerceptionPipeline pipeline) {
    return IntStream.range(0, SAMPLED)
        .mapToObj(
            scene -> {
              RenderedPair rendered = SyntheticGround.typical(scene).render(pipeline.rig(), scene);
              List<GroundPoint> edges = pipeline.perception().detect(rendered.pair()).edges();
              FloatImage left = rendered.pair().left();
              double grey =
                  IntStream.range(0, left.width() * left.height())
                      .mapToDouble(i -> left.get(i % left.width(), i / left.width()))
                      .average()
                      .orElseThrow();
              return DoubleStream.of(
                  255 * grey,
                  edges.size(),
                  edges.stream().mapToDouble(GroundPoint::range).average().orElse(0));
            })
        .flatMapToDouble(figures -> figures)
        .toArray();
  }

  private static FrameResult look(
      PerceptionPipeline pipeline, LocalSurface surface, MapPoint position, long seed) {
    RenderedPair rendered = RenderedPair.of(surface, position, 0, pipeline.rig(), seed);
    List<RimArc> rest = new ArrayList<>(pipeline.perception().detect(rendered.pair()).arcs());
    List<Trial> trials = new ArrayList<>();
    for (SurfaceFeature feature :
        surface.features().stream()
            .sorted(Comparator.comparingDouble(any -> -any.reach()))
            .toList()) {
      if (feature instanceof SurfaceFeature.Pit pit) {
        CraterView.of(pit, position, 0, CraterView.FieldOfRegard.of(pipeline), surface.dem())
            .map(view -> claim(view, rest, rendered.pose()))
            // The modelled sensor tests the line of sight by itself.
            .filter(
                trial ->
                    trial.arc().isPresent()
                        || isInSight(
                            surface,
                            pipeline.rig().camera().height(),
                            position,
                            trial.view().rim().crest(0)))
            .ifPresent(trials::add);
      }
    }
    return new FrameResult(trials, rest.stream().filter(arc -> !arc.edges().isEmpty()).toList());
  }

  /**
   * Whether the ground, without its craters, leaves the line from a camera so high to a point
   * clear.
   */
  private static boolean isInSight(
      LocalSurface surface, double cameraHeight, MapPoint from, MapPoint to) {
    DoubleUnaryOperator ground =
        share ->
            surface
                .dem()
                .applyAsDouble(
                    from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    return DoubleStream.of(0.2, 0.4, 0.6, 0.8)
        .allMatch(
            share ->
                ground.applyAsDouble(share)
                    < (1 - share) * (ground.applyAsDouble(0) + cameraHeight)
                        + share * ground.applyAsDouble(1));
  }

  /** Takes a crater's own edges out of the arcs: a fitted arc whole, and loose edges one by one. */
  private static Trial claim(CraterView view, List<RimArc> arcs, RoverPose pose) {
    Function<GroundPoint, MapPoint> placed = edge -> pose.toMap(edge.forward(), edge.left());
    Predicate<GroundPoint> isOwn =
        edge ->
            view.pit()
                .isOnUpperWall(
                    placed.apply(edge),
                    Math.min(view.pit().diameter() / 4, 0.6 + 0.03 * edge.range()));
    for (RimArc arc : arcs) {
      List<GroundPoint> own = arc.edges().stream().filter(isOwn).toList();
      boolean loose = Double.isInfinite(arc.diameter());
      if (own.size() >= (loose ? 3 : Math.max(1, 0.6 * arc.edges().size()))) {
        arcs.remove(arc);
        if (loose) {
          arcs.add(
              new RimArc(
                  arc.edges().stream().filter(isOwn.negate()).toList(),
                  arc.diameter(),
                  arc.confidence()));
        }
        return new Trial(
            view,
            Optional.of(
                MeasuredArc.of(
                    view, arc, (loose ? own : arc.edges()).stream().map(placed).toList())));
      }
    }
    return new Trial(view, Optional.empty());
  }

  /** By iteratively reweighted least squares. */
  private static double[] logistic(List<Trial> trials) {
    double[] weights = new double[CraterView.TRAITS];
    for (int round = 0; round < 15; round++) {
      LeastSquares fit = CraterView.regression();
      for (Trial trial : trials) {
        double odds = LeastSquares.dot(weights, trial.view().traits());
        double chance = 1 / (1 + Math.exp(-odds));
        double variance = Math.max(1e-6, chance * (1 - chance));
        fit.add(trial.view().traits(), odds + (trial.found() - chance) / variance, variance);
      }
      weights = fit.solve();
    }
    return weights;
  }

  /** The correlation, from one frame to the next, of what the traits do not explain. */
  private static double persistence(List<List<FrameResult>> pairs, double[] finding) {
    ToDoubleFunction<Trial> surprise =
        trial ->
            trial.found() - 1 / (1 + Math.exp(-LeastSquares.dot(finding, trial.view().traits())));
    double both = 0;
    double each = 1e-9;
    for (List<FrameResult> pair : pairs) {
      for (Trial first : pair.get(0).trials()) {
        for (Trial second :
            pair.get(1).trials().stream()
                .filter(trial -> trial.view().pit() == first.view().pit())
                .toList()) {
          both += surprise.applyAsDouble(first) * surprise.applyAsDouble(second);
          each +=
              (Math.pow(surprise.applyAsDouble(first), 2)
                      + Math.pow(surprise.applyAsDouble(second), 2))
                  / 2;
        }
      }
    }
    return Math.max(0, both / each);
  }

  private static double falsePersistence(List<List<FrameResult>> pairs) {
    return pairs.stream()
        .flatMapToDouble(
            pair ->
                pair.get(0).falseArcs().stream()
                    .flatMap(arc -> arc.edges().stream())
                    .mapToDouble(
                        edge ->
                            pair.get(1).falseArcs().stream()
                                    .flatMap(arc -> arc.edges().stream())
                                    .anyMatch(
                                        again ->
                                            again.distanceTo(edge.forward() - SPACING, edge.left())
                                                < 0.5)
                                ? 1
                                : 0))
        .average()
        .orElse(0);
  }
}
