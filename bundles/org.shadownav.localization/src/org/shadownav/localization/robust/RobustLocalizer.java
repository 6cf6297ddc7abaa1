package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.localization.tracking.PathPoint;
import org.shadownav.localization.tracking.ReckonedPath;
import org.shadownav.localization.tracking.RimTracker;
import org.shadownav.localization.tracking.Sighting;
import org.shadownav.localization.tracking.Vector2;

/**
 * The robust filter at work on one drive. The full set of hypotheses lags behind the rover, and
 * takes in each object once, when it is out of view. A summary of them is carried on to the rover
 * through the objects that are still in view, and gives the estimate.
 */
final class RobustLocalizer implements Localizer {
  /** New edges are looked at after so many metres, or so many frames. */
  private static final double LOOK_METRES = 5;

  private static final int LOOK_FRAMES = 10;

  /** Metres: the longest leg, and so the furthest that an estimate is carried on without a look. */
  private static final double LONGEST_LEG = 20;

  /** Objects that were seen within so many metres of driving share one leg. */
  private static final double SHORTEST_LEG = 3;

  /** Metres between the times at which the filter doubts its place and its noise model. */
  private static final double DOUBT_METRES = 40;

  /** Lighter hypotheses are dropped for good, or left out of the estimate. */
  private static final double DROPPED = 1e-7;

  private static final double UNSHOWN = 1e-5;
  private static final int MOST_SHOWN = 10;

  private final LocalMap map;
  private final List<NoiseModel> noiseModels;
  private final int particles;
  private final Consumer<Hypotheses> resample;
  private final RimTracker tracker = new RimTracker();
  private final ReckonedPath path;

  /** Complete objects that wait for an earlier one which is still in view. */
  private final List<Sighting> waiting = new ArrayList<>();

  private final Hypotheses settled;
  private Optional<Hypotheses> summary = Optional.empty();
  private GaussianMixture shown;
  private double lookedAt;
  private double doubtedAt;
  private int framesSinceLook = LOOK_FRAMES;
  private boolean hasNews;

  RobustLocalizer(
      Prior prior, OrbitalMap map, double mapError, int particles, Consumer<Hypotheses> resample) {
    this.map = new LocalMap(map, mapError);
    this.particles = particles;
    this.resample = resample;
    noiseModels = NoiseModel.all(prior.odometryDrift());
    path = new ReckonedPath(prior.position());
    settled = Hypotheses.start(noiseModels, prior.sigma(), path.end());
    shown = new GaussianMixture(settled, new Vector2(0, 0));
  }

  @Override
  public Estimate update(Frame frame) {
    path.add(frame);
    hasNews |= tracker.add(frame, path.end());
    framesSinceLook++;
    double metres = path.end().driven() - lookedAt;
    if (metres >= LONGEST_LEG
        || hasNews && (metres > LOOK_METRES || framesSinceLook >= LOOK_FRAMES)) {
      look();
    }
    return shown.estimate(path.end());
  }

  private void look() {
    PathPoint rover = path.end();
    lookedAt = rover.driven();
    framesSinceLook = 0;
    hasNews = false;
    RimTracker.Found found =
        tracker.find(lookedAt, shown.drift(path.at(lookedAt - SHORTEST_LEG), rover));
    waiting.addAll(found.complete());
    waiting.sort(Comparator.comparingDouble(Sighting::driven));
    double until = found.growing().stream().mapToDouble(Sighting::driven).min().orElse(lookedAt);
    while (!waiting.isEmpty() && waiting.get(0).driven() <= until) {
      settle(waiting.remove(0));
    }
    if (until - settled.at().driven() >= LONGEST_LEG) {
      settleAt(until);
      settled.merge(particles);
    }
    if (summary.isEmpty()) {
      summary = Optional.of(settled.copy());
      summary.get().summarise(MOST_SHOWN);
    }
    Hypotheses ahead = summary.get().copy();
    List<Sighting> pending = new ArrayList<>(waiting);
    pending.addAll(found.growing());
    pending.sort(Comparator.comparingDouble(Sighting::driven));
    for (Sighting sighting : pending) {
      advance(ahead, sighting.driven());
      observe(ahead, sighting, UNSHOWN);
      ahead.summarise(MOST_SHOWN);
    }
    advance(ahead, lookedAt);
    shown = new GaussianMixture(ahead, shown.correction());
  }

  private void settle(Sighting sighting) {
    settleAt(sighting.driven());
    boolean split = observe(settled, sighting, DROPPED);
    settled.merge(split ? 2 * particles : particles);
    if (split) {
      resample.accept(settled);
    }
  }

  private void settleAt(double driven) {
    summary = Optional.empty();
    if (driven - doubtedAt > DOUBT_METRES) {
      settled.doubt(noiseModels, driven - doubtedAt);
      doubtedAt = driven;
    }
    advance(settled, driven);
  }

  private void advance(Hypotheses hypotheses, double driven) {
    if (driven - hypotheses.at().driven() >= SHORTEST_LEG) {
      hypotheses.advance(path.at(driven));
    }
  }

  /** Takes in an object, and says whether it may be a mapped crater. */
  private boolean observe(Hypotheses hypotheses, Sighting sighting, double least) {
    // An even spread of distances reaches √3 standard deviations to each side.
    PathPoint from = path.at(sighting.driven() - Math.sqrt(3) * sighting.spread());
    PathPoint to = path.at(sighting.driven() + Math.sqrt(3) * sighting.spread());
    if (sighting.drift().isPresent() && to.driven() > from.driven()) {
      hypotheses.measureDrift(from, to, sighting.drift().get(), sighting.arc());
    }
    if (sighting.arc().isEmpty()) {
      return false;
    }
    Candidates candidates = map.candidates(sighting.arc().get(), hypotheses);
    hypotheses.split(sighting.arc().get(), path.at(sighting.driven()), candidates, least);
    return !candidates.matches().isEmpty();
  }

  @Override
  public List<MapPoint> particles(int most) {
    return most == 0 ? List.of() : shown.sample(shown.estimate(path.end()).mean(), most);
  }
}
