package org.shadownav.localization.paper;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;

/** The particle filter of Cauligi et al. (2023), as published. */
@Component
public final class PaperFilter implements LocalizationFilter {
  public static final Setting<Integer> PARTICLES =
      Setting.integer("particles", "Particles", 100, 2, 1_000_000)
          .advice("The paper uses 100. More are steadier, and slower.");
  static final Setting<Double> PROCESS_NOISE =
      Setting.number("processNoise", "Process noise", 0.25, 0, 5)
          .unit("m/√m")
          .advice(
              "How fast the particles spread. It must outrun a biased odometer, so it is far wider"
                  + " than the drift.");
  static final Setting<Double> RESAMPLE_AT =
      Setting.number("resampleAt", "Resample at", 0.5, 0, 1)
          .advice("Resample when the effective sample size falls to this share of the particles.");
  static final Setting<String> SCORE =
      Setting.choice("score", "Rim score", "q-score", List.of("q-score", "gaussian"))
          .advice(
              "The Q-Score, or the paper's alternative: a Gaussian laid along each mapped rim.");
  static final Setting<Double> RIM_WIDTH =
      Setting.number("rimWidth", "Gaussian rim width", 1, 0.05, 20)
          .unit("m")
          .advice("The standard deviation of the gaussian score.");

  @Override
  public String id() {
    return "shadownav";
  }

  @Override
  public String label() {
    return "ShadowNav particle filter, as published";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARTICLES, PROCESS_NOISE, RESAMPLE_AT, SCORE, RIM_WIDTH);
  }

  @Override
  public Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random) {
    Particles particles = new Particles(prior, settings.get(PARTICLES), random);
    RimScore score =
        settings.get(SCORE).equals("gaussian")
            ? new RimScore.Gaussian(settings.get(RIM_WIDTH))
            : new RimScore.QScore();
    double noise = settings.get(PROCESS_NOISE);
    double threshold = settings.get(RESAMPLE_AT) * settings.get(PARTICLES);
    return new Localizer() {
      @Override
      public Estimate update(Frame frame) {
        particles.move(frame.odometry(), frame.heading(), noise, random);
        // The score divides by the number of edges, so a frame with none tells nothing.
        if (!frame.edges().isEmpty()) {
          particles.weigh(ParticleScorer.logScores(particles, frame, map, score));
        }
        Estimate estimate = particles.estimate();
        if (particles.effectiveCount() <= threshold) {
          particles.resample(resampler, random);
        }
        return estimate;
      }

      @Override
      public List<MapPoint> particles(int most) {
        return particles.sample(most);
      }
    };
  }
}
