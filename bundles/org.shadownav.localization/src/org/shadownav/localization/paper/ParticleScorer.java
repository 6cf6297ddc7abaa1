package org.shadownav.localization.paper;

import java.util.Arrays;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.OrbitalMap;

/** Scores every particle by laying a frame's edges on the map from where that particle stands. */
final class ParticleScorer {
  /** Metres. Where no rim lies within this of what is seen, all particles score alike. */
  private static final double FARTHEST = 2000;

  private ParticleScorer() {}

  /** The logarithm of each particle's score. The frame must have edges. */
  static double[] logScores(Particles particles, Frame frame, OrbitalMap map, RimScore score) {
    MapPoint centre = particles.estimate().mean();
    double spread = particles.radiusAbout(centre);
    double range = frame.edges().stream().mapToDouble(Offset::length).max().orElse(0);
    List<Crater> nearby = nearby(map, centre, spread + range);
    double[] sums = new double[particles.count()];
    if (nearby.isEmpty()) {
      return sums;
    }
    double[] distances = new double[sums.length];
    for (Offset edge : frame.edges()) {
      MapPoint seen = edge.from(centre, frame.heading());
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      double worthTrying = nearest(nearby, seen) + 2 * spread;
      for (Crater crater : nearby) {
        if (crater.distanceToRim(seen) <= worthTrying) {
          particles.lowerToRim(distances, crater, seen.x() - centre.x(), seen.y() - centre.y());
        }
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += score.term(distances[i]);
      }
    }
    Arrays.setAll(sums, i -> Math.log(score.of(sums[i], frame.edges().size())));
    return sums;
  }

  /** Every crater that can be the nearest to some point within a radius of a centre. */
  private static List<Crater> nearby(OrbitalMap map, MapPoint centre, double radius) {
    for (double distance = Math.min(FARTHEST, radius + 1); distance < 2 * FARTHEST; distance *= 2) {
      List<Crater> found = map.near(centre, distance);
      if (!found.isEmpty()) {
        return map.near(centre, nearest(found, centre) + 2 * radius);
      }
    }
    return List.of();
  }

  private static double nearest(List<Crater> craters, MapPoint point) {
    double least = Double.POSITIVE_INFINITY;
    for (Crater crater : craters) {
      least = Math.min(least, crater.distanceToRim(point));
    }
    return least;
  }
}
