package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shadownav.api.Frame;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.localization.estimator.Aid;
import org.shadownav.localization.estimator.Hypotheses;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.Vector2;

/**
 * Holds rim edges against mapped craters. Each object that the rover sees is one piece of evidence:
 * its apparent motion measures the drift, and its arc, if it has one, may be a mapped rim.
 */
public final class CraterAid implements Aid {
  /** Its fitted constants. */
  public static final List<Parameter> PARAMETERS =
      Stream.of(
              ArcMatcher.PARAMETERS,
              MapModel.PARAMETERS,
              RimTracker.PARAMETERS,
              EdgeScatter.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** Assumed: the edge of a crater with a greater radius, in metres, recedes no faster. */
  private static final double LARGEST_RECEDING = 12;

  private final StuckCheck motion = new StuckCheck();
  private final RimTracker tracker;
  private final ArcMatcher matcher;

  /** With other values for some {@link Parameter}s, if it is on trial. */
  public CraterAid(Prior prior, OrbitalMap map, Map<String, Double> trial) {

    tracker = new RimTracker(trial);
    matcher = new ArcMatcher(new LocalMap(map, prior.position()), prior.mapError(), trial);
  }

  @Override
  public Frame checked(Frame frame) {
    return motion.checked(frame);
  }

  @Override
  public boolean isStuck() {
    return motion.isStuck();
  }

  @Override
  public boolean add(Frame frame, PathPoint rover) {
    return tracker.add(frame, rover);
  }

  @Override
  public Findings find(PathPoint rover, Vector2 drift) {
    RimTracker.Found found = tracker.find(rover.driven(), drift);
    return new Findings(evidence(found.complete()), evidence(found.growing()));
  }

  private List<Evidence> evidence(List<Sighting> sightings) {
    List<Evidence> evidence = new ArrayList<>();
    for (Sighting sighting : sightings) {
      evidence.add(new Seen(sighting, matcher));
    }
    return evidence;
  }

  private record Seen(Sighting sighting, ArcMatcher matcher) implements Evidence {
    @Override
    public double driven() {
      return sighting.driven();
    }

    @Override
    public void update(Hypotheses hypotheses) {
      if (sighting.drift().isPresent()) {
        // An even spread of distances reaches √3 standard deviations to each side.
        double half = Math.sqrt(3) * sighting.spread();
        hypotheses.measureDrift(
            driven() - half, driven() + half, sighting.drift().get(), towardsCentre());
      }
      if (sighting.arc().isPresent()) {
        matcher.update(hypotheses, sighting.arc().get(), driven());
      }
    }

    private Vector2 towardsCentre() {
      if (sighting.arc().isEmpty()) {
        return Vector2.ZERO;
      }
      LocalCircle curve = sighting.arc().get().curve();
      double radius = 1 / Math.max(1 / LARGEST_RECEDING, curve.curvature());
      return new Vector2(radius * curve.normalX(), radius * curve.normalY());
    }
  }
}
