package org.shadownav.finder.network;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.shadownav.api.Crater;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;

/**
 * Turns a tile so that its light comes from the left, and runs the network on ever smaller copies
 * of it. Each crater is seen at several scales, which then vote.
 */
@Component
public final class NetworkFinder implements CraterFinder {
  private static final Setting<Double> SMALLEST =
      Setting.number("smallest", "Smallest crater", 6, 5, 100)
          .unit("pixels")
          .advice("Narrower craters are left out.");
  private static final Setting<Double> ENLARGE_FROM =
      Setting.number("enlargeFrom", "Enlarge pictures from", 1.2, 0, 1000)
          .unit("m")
          .advice(
              "Pictures with pixels this wide or wider are also searched enlarged, which takes"
                  + " twice as long and measures small craters better.");

  private static final Setting<Double> BOWL_WEIGHT =
      Setting.number("bowlWeight", "Weight of the bowl", 3, 0, 10)
          .advice("How much the correlation with a plain bowl adds to the network's log-odds.");
  private static final Setting<Double> WIDENING =
      Setting.number("widening", "Widening of deep craters", 0.2, 0, 0.5)
          .advice(
              "Diameters are multiplied by this power of relative depth, since people mark deep"
                  + " craters wider than the network does.");

  /**
   * The default is the geometric mean of the classes of depth that are reported for NASA's DSNE.
   */
  private static final Setting<Double> TYPICAL_DEPTH =
      Setting.number("typicalDepth", "Typical depth over diameter", 0.066, 0.01, 0.2)
          .advice(
              "A picture shows which craters are deeper than others, but not how deep they are."
                  + " Their mean is assumed to be this; raise it for a field of fresh craters.");

  /** The confidence from which a crater counts towards that mean. */
  private static final double LIKELY = 0.5;

  /** A correlation with the bowl that leaves the network's confidence as it is. */
  private static final double USUAL_CORRELATION = 0.72;

  /** Measured with {@code benchmark tiles}, against craters that people marked in NAC tiles. */
  private static final FinderAccuracy ACCURACY = new FinderAccuracy(8, 0.82, 0.09, 0.13);

  private static final double LEVEL_RATIO = Math.sqrt(2);
  private static final int SMALLEST_LEVEL = 12;
  private static final double LEAST_CONFIDENCE = 0.2;
  private static final double MOST_CONFIDENCE = 0.99;

  private @Nullable CraterNetwork network;

  @Override
  public String id() {
    return "network";
  }

  @Override
  public String label() {
    return "Network trained on synthetic pictures";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SMALLEST, ENLARGE_FROM, BOWL_WEIGHT, WIDENING, TYPICAL_DEPTH);
  }

  @Override
  public Optional<FinderAccuracy> accuracy() {
    return Optional.of(ACCURACY);
  }

  @Override
  public List<FoundCrater> find(OrbitalImage image, Settings settings) {
    FloatImage tile = image.brightness();
    double angle = Math.toRadians(image.lightAzimuth() + 90);
    double zoom = image.resolution() >= settings.get(ENLARGE_FROM) ? LEVEL_RATIO : 1;
    Plane turned = new Plane(tile.width(), tile.height(), tile.toArray()).turned(angle, zoom);
    List<FoundCrater> craters = new ArrayList<>();
    List<Candidate> candidates =
        search(turned, image, angle, zoom, settings).stream()
            .filter(
                one ->
                    one.probability() >= LEAST_CONFIDENCE
                        && one.diameter() / zoom >= settings.get(SMALLEST))
            .toList();
    double deepening = deepening(candidates, settings.get(TYPICAL_DEPTH));
    for (Candidate found : candidates) {
      double u = (found.x() - turned.width() / 2.0) / zoom;
      double v = (found.y() - turned.height() / 2.0) / zoom;
      double column = tile.width() / 2.0 + u * Math.cos(angle) - v * Math.sin(angle);
      double row = tile.height() / 2.0 + u * Math.sin(angle) + v * Math.cos(angle);
      if (!Float.isNaN(tile.get((int) Math.floor(column), (int) Math.floor(row)))) {
        double diameter = found.diameter() / zoom * image.resolution();
        craters.add(
            new FoundCrater(
                new Crater(
                    image.pointAt(column, row),
                    diameter,
                    OptionalDouble.of(diameter * deepening * found.depthRatio())),
                found.probability()));
      }
    }
    return craters;
  }

  /**
   * The factor that brings a tile's depths to the assumed mean. The network divides the contrast
   * out, as it must with an unknown stretch, so it gives ground of half the relief the same depths.
   * Its own scale counts as one more crater, which matters only where there are few.
   */
  private static double deepening(List<Candidate> candidates, double typical) {
    DoubleSummaryStatistics shortfalls =
        candidates.stream()
            .filter(one -> one.probability() >= LIKELY)
            .mapToDouble(one -> Math.log(typical / one.depthRatio()))
            .summaryStatistics();
    return Math.exp(shortfalls.getSum() / (shortfalls.getCount() + 1));
  }

  private List<Candidate> search(
      Plane turned, OrbitalImage image, double angle, double zoom, Settings settings) {
    List<Candidate> candidates = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    List<Plane> levels = new ArrayList<>();
    for (double scale = 1;
        Math.min(turned.width(), turned.height()) / scale >= SMALLEST_LEVEL;
        scale *= LEVEL_RATIO) {
      int level = levels.size();
      // Halving blurs less than two reductions by the ratio would.
      levels.add(
          level >= 2
              ? levels.get(level - 2).reduced(2)
              : level == 1 ? turned.reduced(scale) : turned);
      scales.add(scale);
      FoldedPlane folded =
          new FoldedPlane(
              levels.get(level),
              angle,
              image.brightness().width() * zoom / scale,
              image.brightness().height() * zoom / scale);
      for (Candidate one :
          folded.search(plane -> network().search(plane, image.lightElevation(), level))) {
        if (one.diameter() < CandidateVote.WIDEST
            && (level == 0 || one.diameter() > CandidateVote.NARROWEST)) {
          candidates.add(
              new Candidate(
                  one.x() * scale,
                  one.y() * scale,
                  one.diameter() * scale,
                  one.depthRatio(),
                  one.probability(),
                  level));
        }
      }
    }
    return CandidateVote.withoutNested(
        CandidateVote.of(candidates, scales).stream()
            .filter(one -> one.probability() > LEAST_CONFIDENCE / 2)
            .map(one -> adjusted(one, levels, scales, settings))
            .toList());
  }

  private static Candidate adjusted(
      Candidate found, List<Plane> levels, List<Double> scales, Settings settings) {
    int level =
        (int)
            Math.max(
                0,
                Math.min(
                    levels.size() - 1,
                    Math.log(found.diameter() / BowlCorrelation.BEST_DIAMETER)
                        / Math.log(LEVEL_RATIO)));
    double scale = scales.get(level);
    double correlation =
        BowlCorrelation.of(
            levels.get(level), found.x() / scale, found.y() / scale, found.diameter() / scale);
    double gain = Math.exp(settings.get(BOWL_WEIGHT) * (correlation - USUAL_CORRELATION));
    double widening =
        Math.pow(found.depthRatio() / CraterNetwork.USUAL_DEPTH_RATIO, settings.get(WIDENING));
    return new Candidate(
        found.x(),
        found.y(),
        found.diameter() * widening,
        found.depthRatio(),
        Math.min(
            MOST_CONFIDENCE, gain * found.probability() / (1 + (gain - 1) * found.probability())),
        0);
  }

  /** Loaded on first use, so that other commands do not pay for ONNX Runtime. */
  private synchronized CraterNetwork network() {
    CraterNetwork loaded = network;
    if (loaded == null) {
      loaded = new CraterNetwork();
      network = loaded;
    }
    return loaded;
  }

  @Deactivate
  synchronized void close() {
    CraterNetwork loaded = network;
    if (loaded != null) {
      loaded.close();
    }
  }
}
