package org.shadownav.localization;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;

/**
 * Our particle filter. Unlike the paper's, it expects edges that are on no mapped rim, knows that
 * neighbouring frames repeat one map error, and learns the odometer's bias.
 */
final class RobustFilter implements Filter {
  private static final Setting<Integer> PARTICLES =
      Setting.integer(PaperFilter.PARTICLES.key(), "Particles", 300, 2, 1_000_000)
          .advice("More are slower, and find the rover again from further off.");
  private static final Setting<Double> MAP_ERROR =
      Setting.number("mapError", "Expected map error", 0.5, 0, 20)
          .unit("m")
          .advice(
              "On each axis. No number of frames averages it away, so it is added to the ellipse.");

  /** More edges of one frame tell no more. */
  private static final int MOST_EDGES = 16;

  /** The most that one frame adds to a log weight. */
  private static final double FRAME_WORTH = 2.5;

  /** Metres at which an edge half fits; and the share of the cloud's width, if that is more. */
  private static final double RIM_WIDTH = 1;

  private static final double CLOUD_SHARE = 0.35;

  @Override
  public String id() {
    return "robust";
  }

  @Override
  public String label() {
    return "Robust particle filter";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARTICLES, MAP_ERROR);
  }

  @Override
  public Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random) {
    Particles particles = new Particles(prior, settings.get(PARTICLES), random);
    Biases biases = new Biases(particles.count(), prior.odometryDrift());
    double floor = Math.pow(settings.get(MAP_ERROR), 2);
    return new Localizer() {
      @Override
      public Estimate update(Frame frame) {
        biases.move(particles, frame, random);
        if (!frame.edges().isEmpty()) {
          double width = Math.max(RIM_WIDTH, CLOUD_SHARE * particles.estimate().uncertainty());
          // A cloud that is wide has few particles near any one place, so it is thinned gently.
          particles.weigh(
              RimMatch.logScores(
                  particles,
                  thinned(frame),
                  map,
                  new RimScore.Bounded(width, FRAME_WORTH / Math.sqrt(width) / MOST_EDGES)));
        }
        Estimate cloud = particles.estimate();
        if (particles.effectiveCount() <= particles.count() / 2.0) {
          biases.pick(particles.resample(resampler, random));
        }
        return new Estimate(
            cloud.mean(), cloud.varX() + floor, cloud.covXY(), cloud.varY() + floor);
      }

      @Override
      public List<MapPoint> particles(int most) {
        return particles.sample(most);
      }
    };
  }

  /** Evenly from left to right, since edges come in no order. */
  private static Frame thinned(Frame frame) {
    List<Offset> edges =
        frame.edges().stream()
            .sorted(Comparator.comparingDouble(Offset::left).thenComparingDouble(Offset::forward))
            .toList();
    int kept = Math.min(MOST_EDGES, edges.size());
    return new Frame(
        frame.odometry(),
        frame.heading(),
        IntStream.range(0, kept)
            .mapToObj(i -> edges.get((2 * i + 1) * edges.size() / (2 * kept)))
            .toList());
  }
}
