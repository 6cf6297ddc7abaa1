package org.shadownav.localization.robust;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Estimate;
import org.shadownav.localization.Frame;
import org.shadownav.localization.Localizer;
import org.shadownav.localization.Offset;
import org.shadownav.localization.OrbitalMap;
import org.shadownav.localization.Prior;

/** The robust filter at work on one drive. */
final class RobustLocalizer implements Localizer {
  /** The edges are sorted into arcs again after so many metres, or so many frames. */
  private static final double LOOK_METRES = 2.5;

  private static final int LOOK_FRAMES = 10;

  private static final double DOUBT_METRES = 20;

  /** Lighter hypotheses are dropped for good, or left out of one frame's estimate. */
  private static final double DROPPED = 1e-9;

  private static final double UNSHOWN = 2e-4;
  private static final int MOST_SHOWN = 40;

  private final OrbitalMap map;
  private final List<NoiseModel> noiseModels;
  private final int particles;
  private final UnaryOperator<Hypotheses> resample;
  private final RimTracker finder = new RimTracker();
  private MapPoint reckoned;
  private double driven;
  private double heading;
  private double lookedAt;
  private double lookedAlong;
  private double doubtedAt;
  private int framesSinceLook = LOOK_FRAMES;

  /** By the complete arcs, as they stood at the last look. */
  private Hypotheses settled;

  /** By the growing arcs too, as they stand now. These are made anew at each look. */
  private Hypotheses shown;

  RobustLocalizer(
      Prior prior,
      OrbitalMap map,
      double mapError,
      int particles,
      UnaryOperator<Hypotheses> resample) {
    this.map = map;
    this.particles = particles;
    this.resample = resample;
    noiseModels = NoiseModel.all(prior.odometryDrift(), mapError);
    reckoned = prior.position();
    settled = Hypotheses.start(noiseModels, prior.sigma());
    shown = settled;
  }

  @Override
  public Estimate update(Frame frame) {
    reckoned = frame.odometry().from(reckoned, frame.heading());
    driven += frame.odometry().length();
    frame.edges().stream()
        .sorted(Comparator.comparingDouble(Offset::left).thenComparingDouble(Offset::forward))
        .forEach(
            edge ->
                finder.add(EdgePoint.of(reckoned, edge.from(reckoned, frame.heading()), driven)));
    double turn = frame.heading() - heading;
    heading = frame.heading();
    if (++framesSinceLook >= LOOK_FRAMES || driven - lookedAt > LOOK_METRES) {
      look();
    } else {
      shown = shown.after(turn, frame.odometry().length());
    }
    return GaussianMixture.estimate(shown, reckoned);
  }

  private void look() {
    RimTracker.Found found = finder.find(driven);
    settled = settled.after(heading - lookedAlong, driven - lookedAt);
    lookedAlong = heading;
    lookedAt = driven;
    framesSinceLook = 0;
    for (RimTrack rim : found.complete()) {
      List<CraterAssociation> matches = settled.matches(rim, map);
      if (!matches.isEmpty()) {
        settled = resample.apply(settled.split(matches, driven, DROPPED).merged(2 * particles));
      }
    }
    if (driven - doubtedAt > DOUBT_METRES) {
      settled = settled.merged(particles).doubted(noiseModels, driven - doubtedAt);
      doubtedAt = driven;
    }
    shown = settled;
    for (RimTrack rim : found.growing()) {
      shown =
          shown
              .split(shown.matches(rim, map), driven, 0)
              .heaviest(particles, UNSHOWN * UNSHOWN * 25);
    }
    shown = shown.heaviest(particles, UNSHOWN).merged(MOST_SHOWN);
  }

  @Override
  public List<MapPoint> particles(int most) {
    return GaussianMixture.sample(shown, reckoned, most);
  }
}
