package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.text.Text;
import org.shadownav.world.SurfaceFeature;

/**
 * How the arcs that a chain finds differ from the true edges. The errors have long tails, and go
 * together with the estimated diameter and the confidence, so an arc takes them all from one that
 * was measured on a crater of like size.
 *
 * @param towardsCrest how far from a worn crater's true edge towards its crest an arc is put, as a
 *     share of the way
 * @param towardsCircle the share of a rim's unevenness that an arc smooths away
 * @param scale the logarithm of the metres by which an arc errs, by the traits of its {@link
 *     CraterView}
 * @param persistence the chance that a frame repeats the last one's errors
 * @param samples from the narrowest crater to the widest; at least one
 */
public record ArcErrors(
    double towardsCrest,
    double towardsCircle,
    double[] scale,
    double persistence,
    List<ArcErrors.Sample> samples) {
  /** An arc is drawn from so many samples. */
  static final int CHOICES = 60;

  /** Metres, added to an error before its logarithm is taken. */
  private static final double LEAST_ERROR = 0.02;

  /**
   * One measured arc.
   *
   * @param diameter of its crater, in metres
   * @param sizeRatio the estimated over the true diameter
   * @param errors its offset, turn, bend and scatter, as multiples of the scale
   */
  public record Sample(double diameter, double sizeRatio, double confidence, double[] errors) {}

  /**
   * The shapes of an arc's smooth errors at a place from -1 to 1 along it: an offset, a turn and a
   * bend.
   */
  static double[] shapes(double along) {
    return new double[] {1, along, 1.5 * along * along - 0.5};
  }

  /** The places from -1 to 1 of an arc's angles. */
  static double[] along(double[] angles) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (double angle : angles) {
      first = Math.min(first, angle);
      last = Math.max(last, angle);
    }
    double[] places = new double[angles.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = (2 * angles[i] - first - last) / (last - first + 1e-9);
    }
    return places;
  }

  /** The root mean square along an arc. */
  private static double size(double[] errors) {
    return Math.sqrt(
        errors[0] * errors[0]
            + errors[1] * errors[1] / 3
            + errors[2] * errors[2] / 5
            + errors[3] * errors[3]);
  }

  /** From the arcs of each scene, whose frames follow one another. */
  static ArcErrors fit(List<List<MeasuredArc>> scenes) {
    List<MeasuredArc> arcs = scenes.stream().flatMap(List::stream).toList();
    if (arcs.isEmpty()) {
      return new ArcErrors(
          0, 0, new double[CraterView.TRAITS], 0, List.of(new Sample(1, 1, 1, new double[4])));
    }
    LeastSquares shares = new LeastSquares(2);
    shares.add(new double[] {1, 0}, 0, 1e-4);
    shares.add(new double[] {0, 1}, 0, 1e-4);
    for (MeasuredArc arc : arcs) {
      // Each arc counts alike, whatever its size.
      double weight = 1 / (arc.points().size() * Math.pow(arc.view().pit().diameter(), 2));
      arc.points()
          .forEach(
              point ->
                  shares.add(
                      new double[] {point.toCrest(), point.toCircle()}, point.miss(), weight));
    }
    double[] towards = shares.solve();
    LeastSquares sizes = CraterView.regression();
    arcs.forEach(
        arc ->
            sizes.add(
                arc.view().traits(),
                Math.log(LEAST_ERROR + size(arc.errors(towards[0], towards[1]))),
                1));
    double[] scale = sizes.solve();
    Function<MeasuredArc, double[]> scaled =
        arc ->
            Arrays.stream(arc.errors(towards[0], towards[1]))
                .map(metres -> metres / Math.exp(LeastSquares.dot(scale, arc.view().traits())))
                .toArray();
    return new ArcErrors(
        towards[0],
        towards[1],
        scale,
        persistence(scenes, scaled),
        arcs.stream()
            .map(
                arc ->
                    new Sample(
                        arc.view().pit().diameter(),
                        Math.min(
                            DetectionProfile.UNSIZED,
                            arc.arc().diameter() / arc.view().pit().diameter()),
                        arc.arc().confidence(),
                        scaled.apply(arc)))
            .sorted(Comparator.comparingDouble(Sample::diameter))
            .toList());
  }

  /** The correlation between the smooth errors of one crater's arcs. */
  private static double persistence(
      List<List<MeasuredArc>> scenes, Function<MeasuredArc, double[]> scaled) {
    double both = 0;
    double each = 1e-9;
    for (List<MeasuredArc> scene : scenes) {
      for (int i = 0; i < scene.size(); i++) {
        for (MeasuredArc later : scene.subList(i + 1, scene.size())) {
          if (later.view().pit() == scene.get(i).view().pit()) {
            double[] first = Arrays.copyOf(scaled.apply(scene.get(i)), 3);
            double[] second = Arrays.copyOf(scaled.apply(later), 3);
            double squares =
                (LeastSquares.dot(first, first) + LeastSquares.dot(second, second)) / 2;
            // A gross misfit counts for no more than a few others.
            both += LeastSquares.dot(first, second) / (1 + squares / 4);
            each += squares / (1 + squares / 4);
          }
        }
      }
    }
    return Math.max(0, both / each);
  }

  /** One of the {@link #CHOICES} samples for a crater, counted from 0. */
  Sample sample(SurfaceFeature.Pit pit, int choice) {
    int narrower = 0;
    for (int wider = samples.size(); narrower < wider; ) {
      int middle = (narrower + wider) / 2;
      if (samples.get(middle).diameter() < pit.diameter()) {
        narrower = middle + 1;
      } else {
        wider = middle;
      }
    }
    int count = Math.min(CHOICES, samples.size());
    return samples.get(
        Math.max(0, Math.min(samples.size() - count, narrower - count / 2))
            + choice * count / CHOICES);
  }

  /** The chance that a crater's diameter is estimated as so many metres or more. */
  double chanceOfSeeming(SurfaceFeature.Pit pit, double diameter) {
    return IntStream.range(0, CHOICES)
            .filter(choice -> pit.diameter() * sample(pit, choice).sizeRatio() >= diameter)
            .count()
        / (double) CHOICES;
  }

  /** The least true diameter whose estimate can reach so many metres. */
  double narrowestTakenFor(double diameter) {
    double narrowest = diameter;
    for (int i = 0; i < samples.size(); i++) {
      // A sample is drawn only for craters that are nearly as wide as its own, or wider.
      double drawnFrom = i < CHOICES ? 0 : samples.get(i - CHOICES / 2).diameter();
      narrowest = Math.min(narrowest, Math.max(drawnFrom, diameter / samples.get(i).sizeRatio()));
    }
    return narrowest;
  }

  /**
   * Where the points at some sections of a rim are put, with a sample's errors or their mirror
   * image.
   */
  List<MapPoint> place(
      CraterView view,
      List<RimGeometry.Section> sections,
      Sample sample,
      boolean mirrored,
      RandomGenerator random) {
    double metres = Math.exp(LeastSquares.dot(scale, view.traits()));
    double[] smooth = Arrays.copyOf(sample.errors(), 3);
    double[] angles = new double[sections.size()];
    Arrays.setAll(angles, i -> sections.get(i).angle());
    double[] along = along(angles);
    List<MapPoint> points = new ArrayList<>(angles.length);
    for (int i = 0; i < angles.length; i++) {
      RimGeometry.Section section = sections.get(i);
      double outwards =
          towardsCrest * (section.crest() - section.edge())
              + towardsCircle * (view.pit().diameter() / 2 - section.crest())
              + metres
                  * (LeastSquares.dot(smooth, shapes(mirrored ? -along[i] : along[i]))
                      + sample.errors()[3] * random.nextGaussian());
      points.add(view.rim().point(section, section.edge() + outwards));
    }
    return points;
  }

  JsonObject toJson() {
    return new JsonObject()
        .put("towardsCrest", towardsCrest, 4)
        .put("towardsCircle", towardsCircle, 4)
        .put("scale", DetectionProfile.rounded(scale))
        .put("persistence", persistence, 4)
        .put(
            "samples",
            samples.stream()
                .map(
                    sample ->
                        DoubleStream.concat(
                                DoubleStream.of(
                                    sample.diameter(), sample.sizeRatio(), sample.confidence()),
                                Arrays.stream(sample.errors()))
                            .mapToObj(value -> Text.round(value, 3))
                            .toList())
                .toList());
  }

  static ArcErrors of(LocatedJson json) {
    return new ArcErrors(
        json.get("towardsCrest").number(),
        json.get("towardsCircle").number(),
        DetectionProfile.numbers(json.get("scale"), CraterView.TRAITS),
        json.get("persistence").number(),
        json.get("samples").items().stream()
            .map(list -> DetectionProfile.numbers(list, 7))
            .map(
                values ->
                    new Sample(values[0], values[1], values[2], Arrays.copyOfRange(values, 3, 7)))
            .toList());
  }
}
