package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.RimArc;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.RoverPose;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Measures a detector: two frames a short way apart, in each of many synthetic scenes. */
public final class DetectorProfiler {
  /** Metres between the two frames of a scene. */
  static final double SPACING = 2;

  private static final int SCENES = 140;
  private static final int SAMPLED = 3;

  /** Metres across a crater that could be a landmark, and the fewest of them that say anything. */
  private static final double WIDE = 6;

  private static final int FEWEST_WIDE = 30;

  private static final int MOST_FALSE_ARCS = 60;

  /** Keeps the weights finite where the data separate perfectly. */
  private static final double RIDGE = 0.15;

  /**
   * A crater in view, with the arc that was found on it, and how far outside its true edge each
   * point and the crest lie.
   */
  private record Trial(
      CraterView view, Optional<RimArc> arc, double[] misses, double[] angles, double gap) {
    /**
     * The offset, turn and bend that best explain the misses, and the scatter that is left, for
     * each metre of range.
     */
    double[] errors(double towardsCrest) {
      DoubleSummaryStatistics span = Arrays.stream(angles).summaryStatistics();
      IntFunction<double[]> shapes =
          i ->
              DetectionProfile.errorShapes(
                  (2 * angles[i] - span.getMin() - span.getMax())
                      / (span.getMax() - span.getMin() + 1e-9));
      LeastSquares fit = new LeastSquares(3);
      fit.add(new double[] {0, 1, 0}, 0, RIDGE);
      fit.add(new double[] {0, 0, 1}, 0, RIDGE);
      IntStream.range(0, misses.length).forEach(i -> fit.add(shapes.apply(i), misses[i], 1));
      double[] smooth = fit.solve();
      double left =
          rootMeanSquare(
              IntStream.range(0, misses.length)
                  .mapToDouble(i -> misses[i] - LeastSquares.dot(smooth, shapes.apply(i))));
      return DoubleStream.of(smooth[0] - towardsCrest * gap, smooth[1], smooth[2], left)
          .map(metres -> metres / view.errorRange())
          .toArray();
    }

    double found() {
      return arc.isPresent() ? 1 : 0;
    }
  }

  private record FrameResult(List<Trial> trials, List<RimArc> falseArcs) {}

  private DetectorProfiler() {}

  /** It takes a minute or two. The result depends on nothing but the vision. */
  public static DetectionProfile measure(PerceptionPipeline pipeline, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    List<List<FrameResult>> pairs =
        IntStream.range(0, SCENES)
            .parallel()
            .mapToObj(
                scene -> {
                  progress.reached((double) done.getAndIncrement() / SCENES);
                  LocalSurface surface = surface(Seeds.stream(scene, "profile"));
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
            .toList();
    List<Trial> trials =
        pairs.stream().flatMap(List::stream).flatMap(look -> look.trials().stream()).toList();
    List<Trial> found = trials.stream().filter(trial -> trial.arc().isPresent()).toList();
    List<RimArc> falseArcs =
        pairs.stream().flatMap(List::stream).flatMap(look -> look.falseArcs().stream()).toList();
    double[] finding = logistic(trials);
    LeastSquares coverage = ridged();
    found.forEach(
        trial ->
            coverage.add(
                trial.view().traits(),
                Math.min(
                    1,
                    (double) trial.misses().length / (trial.view().length() / CraterView.SPACING)),
                1));
    double towardsCrest =
        found.stream().mapToDouble(trial -> trial.gap() * mean(trial.misses())).sum()
            / (1e-9 + found.stream().mapToDouble(trial -> trial.gap() * trial.gap()).sum());
    // Errors are taken from the craters that are wide enough to be landmarks, where there are
    // enough of those.
    List<Trial> wide =
        found.stream().filter(trial -> trial.view().pit().diameter() >= WIDE).toList();
    List<double[]> errors =
        (wide.size() >= FEWEST_WIDE ? wide : found)
            .stream().map(trial -> trial.errors(towardsCrest)).toList();
    double bend = mean(errors.stream().mapToDouble(parts -> parts[2]).toArray());
    return new DetectionProfile(
        finding,
        coverage.solve(),
        persistence(pairs, finding),
        towardsCrest,
        rootMeanSquare(errors.stream().mapToDouble(parts -> parts[0])),
        rootMeanSquare(errors.stream().mapToDouble(parts -> parts[1])),
        new double[] {bend, rootMeanSquare(errors.stream().mapToDouble(parts -> parts[2] - bend))},
        rootMeanSquare(errors.stream().mapToDouble(parts -> parts[3])),
        List.of(sizeRatios(found, 0), sizeRatios(found, 1)),
        quantiles(found.stream().mapToDouble(trial -> trial.arc().orElseThrow().confidence())),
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
              RenderedPair rendered =
                  RenderedPair.of(
                      surface(Seeds.stream(scene, "profile")),
                      new MapPoint(0, 0),
                      0,
                      pipeline.rig(),
                      scene);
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

  /** With more large craters than nature has, since those are the landmarks. */
  private static LocalSurface surface(RandomGenerator random) {
    LocalSurface first = LocalSurface.random(random.nextLong());
    List<SurfaceFeature> features = new ArrayList<>(first.features());
    for (int i = 0; i < 3; i++) {
      SurfaceFeature extra = LocalSurface.landmark(random);
      if (features.stream()
          .noneMatch(
              other ->
                  other.reach() > 5
                      && other.centre().distanceTo(extra.centre())
                          < 0.65 * (other.reach() + extra.reach()))) {
        features.add(extra);
      }
    }
    return new LocalSurface(first.dem(), features);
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
            .ifPresent(view -> trials.add(claim(view, rest, rendered.pose())));
      }
    }
    return new FrameResult(trials, rest.stream().filter(arc -> !arc.edges().isEmpty()).toList());
  }

  /** Takes a crater's own edges out of the arcs: a fitted arc whole, and loose edges one by one. */
  private static Trial claim(CraterView view, List<RimArc> arcs, RoverPose pose) {
    MapPoint centre = view.pit().centre();
    Function<GroundPoint, MapPoint> placed = edge -> pose.toMap(edge.forward(), edge.left());
    ToDoubleFunction<GroundPoint> trueEdge =
        edge -> view.rim().edge(view.rim().angleOf(placed.apply(edge))).distanceTo(centre);
    ToDoubleFunction<GroundPoint> miss =
        edge -> placed.apply(edge).distanceTo(centre) - trueEdge.applyAsDouble(edge);
    ToDoubleFunction<GroundPoint> gap =
        edge ->
            view.rim().crest(view.rim().angleOf(placed.apply(edge))).distanceTo(centre)
                - trueEdge.applyAsDouble(edge);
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
            Optional.of(arc),
            (loose ? own : arc.edges()).stream().mapToDouble(miss).toArray(),
            (loose ? own : arc.edges())
                .stream().mapToDouble(edge -> view.rim().angleOf(placed.apply(edge))).toArray(),
            mean(own.stream().mapToDouble(gap).toArray()));
      }
    }
    return new Trial(view, Optional.empty(), new double[0], new double[0], 0);
  }

  /**
   * As quantiles, because it is the rare overestimate that lets a small crater pass for a landmark.
   */
  private static double[] sizeRatios(List<Trial> found, int sizeClass) {
    return quantiles(
        found.stream()
            .filter(trial -> DetectionProfile.sizeClass(trial.view().pit()) == sizeClass)
            .mapToDouble(
                trial ->
                    Math.min(
                        DetectionProfile.UNSIZED,
                        trial.arc().orElseThrow().diameter() / trial.view().pit().diameter())));
  }

  /** All 1 if there are no values. */
  private static double[] quantiles(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return IntStream.range(0, DetectionProfile.QUANTILES)
        .mapToDouble(
            i ->
                sorted.length == 0
                    ? 1
                    : sorted[(int) ((i + 0.5) * sorted.length / DetectionProfile.QUANTILES)])
        .toArray();
  }

  private static LeastSquares ridged() {
    LeastSquares fit = new LeastSquares(CraterView.TRAITS);
    for (int i = 1; i < CraterView.TRAITS; i++) {
      double[] unit = new double[CraterView.TRAITS];
      unit[i] = 1;
      fit.add(unit, 0, RIDGE);
    }
    return fit;
  }

  /** By iteratively reweighted least squares. */
  private static double[] logistic(List<Trial> trials) {
    double[] weights = new double[CraterView.TRAITS];
    for (int round = 0; round < 15; round++) {
      LeastSquares fit = ridged();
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

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  private static double rootMeanSquare(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElse(0));
  }
}
