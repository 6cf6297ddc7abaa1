package org.shadownav.world;

import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.landmarks.LandmarkOrigin;

/**
 * A crater of the simulated world, or a false entry of its map.
 *
 * @param shape what is really there; empty for a false entry
 * @param mapped where the orbital map has it, if it does
 */
public record Landmark(
    Crater truth,
    Optional<SurfaceFeature.Pit> shape,
    LandmarkOrigin origin,
    Optional<Crater> mapped) {
  static Landmark of(SurfaceFeature.Pit shape, LandmarkOrigin origin, Optional<Crater> mapped) {
    return new Landmark(
        new Crater(shape.centre(), shape.diameter()), Optional.of(shape), origin, mapped);
  }

  static Landmark falseEntry(Crater entry, LandmarkOrigin origin) {
    return new Landmark(entry, Optional.empty(), origin, Optional.of(entry));
  }
}
