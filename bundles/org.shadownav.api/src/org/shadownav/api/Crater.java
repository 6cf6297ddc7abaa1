package org.shadownav.api;

import java.util.OptionalDouble;

/**
 * A crater's rim crest.
 *
 * @param centre on the map plane
 * @param diameter metres from rim to rim
 * @param depth metres from the rim to the floor, where known
 */
public record Crater(MapPoint centre, double diameter, OptionalDouble depth) {
  /**
   * Rejects a size that is not positive.
   *
   * @param centre on the map plane
   * @param diameter metres from rim to rim
   * @param depth metres from the rim to the floor, where known
   */
  public Crater {
    Require.positive(diameter, "diameter");
    depth.ifPresent(metres -> Require.positive(metres, "depth"));
  }

  /**
   * A crater of unknown depth.
   *
   * @param centre on the map plane
   * @param diameter metres from rim to rim
   */
  public Crater(MapPoint centre, double diameter) {
    this(centre, diameter, OptionalDouble.empty());
  }

  /**
   * Metres from a point to the rim: the same inside and outside.
   *
   * @param point on the map plane
   * @return metres, never negative
   */
  public double distanceToRim(MapPoint point) {
    return Math.abs(centre.distanceTo(point) - diameter / 2);
  }
}
