package org.shadownav.simulation.drive;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.ReliefMatch;
import org.shadownav.localization.StoredRelief;

/**
 * What is kept of one frame for display, beside its step.
 *
 * @param particles some of the filter's
 * @param relief what the rover saw in this frame, if relief is an aid
 * @param match the filter's latest match of relief
 */
public record Snapshot(
    List<MapPoint> particles, Optional<StoredRelief> relief, Optional<ReliefMatch> match) {
  /** Of a filter that has just taken in a frame. With no particles, it keeps no match either. */
  static Snapshot of(Localizer filter, Optional<StoredRelief> relief, int mostParticles) {
    return mostParticles == 0
        ? new Snapshot(List.of(), relief, Optional.empty())
        : new Snapshot(filter.particles(mostParticles), relief, filter.reliefMatch());
  }
}
